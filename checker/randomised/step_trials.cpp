#include "checker/randomised/point_trial.hpp"
#include "checker/randomised/trials.hpp"

namespace gbcert::checker {
namespace {

// Of any product of two monomials, and at least 1.
double degree_bound(const MonomialTable& monomials) {
  double degree = 1;
  for (Handle handle = 0; handle < monomials.size(); ++handle) {
    degree = std::max(degree, 2 * static_cast<double>(monomials[handle].degree()));
  }
  return degree;
}

// In a small field a point has many entries, and short steps are multiplied out sooner.
bool exact_is_quicker(const Certificate& certificate, std::size_t width) {
  const MonomialTable& monomials = certificate.ring.monomials;
  std::size_t products = 0, convolutions = 0;
  for (Handle handle = 0; handle < monomials.size(); ++handle) {
    convolutions += monomials[handle].powers().size();
  }
  std::vector<const Line*> last_use(monomials.size());
  for (const Line& line : certificate.lines) {
    products += line.polynomial.terms.size();
    for (const Term& term : line.cofactors.terms) {
      products += certificate.polynomial(term.id).terms.size();
      convolutions += std::exchange(last_use[term.monomial], &line) != &line;
    }
  }
  const std::size_t trial_products = width * (certificate.term_count + (width + 16) * convolutions);
  return 3 * products < trial_products;
}

}  // namespace

std::size_t steps_passed(const Certificate& certificate, const Context& context) {
  constexpr std::size_t kNarrow = 5;  // Such a trial costs less than reading the steps did.
  const Integer& p = certificate.ring.field.characteristic;
  const double degree = degree_bound(certificate.ring.monomials);
  const std::size_t width = p == 0 ? 1 : point_width(p, degree);
  Entropy entropy;
  const auto trial = [&](const auto& field) {
    return PointTrial(certificate, field, width).steps_passed(context, entropy);
  };
  if (p == 0) {
    double height = 0;
    for (const Line& line : certificate.lines) {
      height = std::max({height, height_of(line.polynomial), height_of(line.cofactors)});
    }
    const auto lines = static_cast<double>(certificate.lines.size());
    return least_over_primes(degree, (lines + 5) * height, entropy, trial);
  }
  if (p > UINT32_MAX) return with_wide_residues(p, trial);
  if (width > kNarrow && exact_is_quicker(certificate, width)) throw accelerated::GiveUp();
  return p > UINT16_MAX ? trial(HalfWordResidues(p)) : trial(SmallResidues(p));
}

}  // namespace gbcert::checker
