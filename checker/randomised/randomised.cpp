#include "checker/randomised/randomised.hpp"

#include "checker/randomised/bounds.hpp"
#include "checker/randomised/point_trial.hpp"
#include "checker/randomised/remainder_trial.hpp"

namespace gbcert::checker {
namespace {

using FirstFalse = std::optional<std::size_t>;

// What the error bounds depend on.
struct Sizes {
  Sizes(const Certificate& certificate, bool with_cofactors) {
    const MonomialTable& monomials = certificate.ring.monomials;
    for (Handle handle = 0; handle < monomials.size(); ++handle) {
      degree = std::max(degree, 2 * static_cast<double>(monomials[handle].degree()));
    }
    for (const Line& line : certificate.lines) {
      measure(line.polynomial);
      if (with_cofactors) measure(line.cofactors);
    }
  }

  void measure(const Polynomial& p) {
    terms += p.terms.size();
    std::size_t limbs = limbs_of(p.denominator).size();
    for (const Integer& value : p.numerators) limbs = std::max(limbs, limbs_of(value).size());
    bits = std::max(bits, 64 * static_cast<double>(limbs) + 33);
  }

  double degree = 1;  // of any product of two monomials
  double bits = 0;    // of twice any denominator, or sum of the sizes of a polynomial's numerators
  std::size_t terms = 0;
};

class Trials {
 public:
  Trials(const Certificate& certificate, const Division& job, const Context& context)
      : certificate_(certificate), job_(job), context_(context) {}

  FirstFalse run() {
    const Integer& p = certificate_.ring.field.characteristic;
    if (p == 0) return over_rationals();
    const std::size_t width = is_identity_ ? point_width(p, sizes_.degree) : remainder_width(p);
    if (p <= UINT16_MAX) return trial(SmallResidues(p), width);
    if (p <= UINT32_MAX) return trial(HalfWordResidues(p), width);
    if (p <= UINT64_MAX) return trial(WordResidues(p), width);
    return trial(LargeResidues(p), width);
  }

 private:
  FirstFalse over_rationals() {
    for (double safety = 0; safety < kWantedSafety;) {
      if (const FirstFalse first = trial(WordResidues(entropy_.prime()), 1)) return first;
      const double gain =
          rational_safety(sizes_.degree, static_cast<double>(factors_ + 5) * sizes_.bits);
      if (gain < 8) throw Inconclusive();
      safety += gain;
    }
    return std::nullopt;
  }

  template <class Arithmetic>
  FirstFalse trial(const Arithmetic& field, std::size_t width) {
    if (is_identity_) {
      factors_ = certificate_.lines.size();
      return PointTrial(certificate_, field, width).first_false(context_, entropy_);
    }
    // Exact division forgets monomials and stops at zero, so past this it is the better way.
    const std::size_t max_monomials = (1 << 18) + sizes_.terms / 4;
    RemainderTrial remainders(certificate_, job_, field, width, max_monomials);
    const FirstFalse first = remainders.first_false(context_, entropy_);
    factors_ = remainders.monomials_met();
    return first;
  }

  const Certificate& certificate_;
  const Division& job_;
  const Context& context_;
  const bool is_identity_ = job_.phase == std::string_view("identity");
  const Sizes sizes_{certificate_, is_identity_};
  std::size_t factors_ = 0;  // how many denominators the last trial would have cleared over Q
  Entropy entropy_;
};

}  // namespace

void divide_at_random(const Certificate& certificate, const Division& job, const Context& context,
                      const Found& found) {
  if (job.count == 0) return;
  try {
    const FirstFalse first = Trials(certificate, job, context).run();
    if (!first) return;
    const Division one{job.phase, 1, [&](std::size_t) { return job.sum(*first); }, job.divisors};
    divide(certificate, one, context, [&](auto, const auto& rest) { found(*first, rest); });
  } catch (const Inconclusive&) {
    context.report(job.phase, 0, job.count);
  }
  divide(certificate, job, context, found);
}

}  // namespace gbcert::checker
