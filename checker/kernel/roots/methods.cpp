#include "checker/kernel/roots/methods.hpp"

#include <algorithm>
#include <numeric>

namespace gbcert::checker {
namespace {

Univariate schoolbook_product(const Univariate& a, const Univariate& b, const Poll& poll) {
  if (a.empty() || b.empty()) return {};
  Univariate product(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] == 0) continue;
    poll();
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] += a[i] * b[j];
  }
  return product;
}

// By Gauss's lemma the quotient by a primitive polynomial has integer coefficients.
bool divides_by_long_division(const Univariate& primitive, const Univariate& p, const Poll& poll) {
  Univariate rest = p;
  for (; rest.size() >= primitive.size(); rest.pop_back()) {
    if (rest.back() == 0) continue;
    poll();
    const Integer factor = rest.back() / primitive.back();
    const std::size_t shift = rest.size() - primitive.size();
    for (std::size_t k = 0; k < primitive.size(); ++k) rest[shift + k] -= factor * primitive[k];
    if (rest.back() != 0) return false;
  }
  return settled(Field(), std::move(rest)).empty();
}

Remainder remainder_by_long_division(const Field& field, const Univariate& divisor) {
  return [field, divisor](Univariate p) { return long_remainder(field, std::move(p), divisor); };
}

std::size_t degree_of_gcd_by_euclid(const Field& field, Univariate a, Univariate b,
                                    const Poll& poll) {
  while (!b.empty()) {
    poll();
    a = long_remainder(field, std::move(a), b);
    a.swap(b);
  }
  return a.size() - 1;
}

Rational exact_value(const Univariate& p, const Rational& t) {
  Integer value = 0, scale = 1;
  for (auto c = p.rbegin(); c != p.rend(); ++c) {
    scale *= denominator(t);
    value = value * numerator(t) + *c * scale;
  }
  return Rational(value) / scale;
}

int exact_sign_at(const Univariate& p, const Rational& t) { return exact_value(p, t).sign(); }

// By the mean value theorem.
Range exact_enclosure(const Univariate& p, const Range& t) {
  Univariate steepest = derivative(p);
  for (Integer& c : steepest) c = abs(c);
  const Rational farthest = std::max<Rational>(abs(t.low), abs(t.high));
  const Rational radius = (t.high - t.low) * exact_value(steepest, farthest);
  const Rational centre = exact_value(p, t.low);
  return {centre - radius, centre + radius};
}

// For s = a/b, a positive multiple of p((a + t) / b).
Univariate moved_to(Univariate p, const Rational& s, const Poll& poll) {
  const Integer a = numerator(s);
  Integer power = 1;
  for (auto c = p.rbegin(); c != p.rend(); ++c, power *= denominator(s)) *c *= power;
  for (std::size_t done = 0; done < p.size(); ++done) {
    poll();
    for (std::size_t k = p.size() - 1; k > done; --k) p[k - 1] += a * p[k];
  }
  return p;
}

// The roots between the ends become the positive roots, which the changes of sign bound.
std::size_t descartes_bound(const Univariate& p, const Rational& low, const Rational* high,
                            const Poll& poll) {
  Univariate moved = moved_to(p, low, poll);
  if (high != nullptr) {
    const Rational end = (*high - low) * denominator(low);
    std::ranges::reverse(moved);  // Its roots between 0 and `end` are now those above 1 / end.
    moved = moved_to(std::move(moved), 1 / end, poll);
  }
  std::erase(moved, 0);
  std::size_t changes = 0;
  for (std::size_t k = 1; k < moved.size(); ++k) {
    if (moved[k - 1].sign() != moved[k].sign()) ++changes;
  }
  return changes;
}

std::size_t bound_gap_by_gap(const Univariate& p, const std::vector<Rational>& cuts,
                             const Context& context) {
  std::vector<std::size_t> shares(cuts.size() + 1);
  context.for_each("real-count", shares.size(), [&](std::size_t k, auto, const Poll& poll) {
    shares[k] = bound_for_gap(p, cuts, k, poll);
  });
  return std::accumulate(shares.begin(), shares.end(), std::size_t{0});
}

}  // namespace

std::size_t bound_for_gap(const Univariate& p, const std::vector<Rational>& cuts, std::size_t k,
                          const Poll& poll) {
  if (k == cuts.size()) return descartes_bound(p, cuts.back(), nullptr, poll);
  const std::size_t at_cut = exact_sign_at(p, cuts[k]) == 0 ? 1 : 0;
  if (k == 0) return at_cut + descartes_bound(mirrored(p), -cuts[0], nullptr, poll);
  return at_cut + descartes_bound(p, cuts[k - 1], &cuts[k], poll);
}

// They are those of gcd(f, t^p - t), each once.
std::size_t count_roots_in_field(const Field& field, const Univariate& f,
                                 const RootMethods& methods, const Poll& poll) {
  const Remainder remainder = methods.remainder(field, f);
  const auto product = [&](const Univariate& a, const Univariate& b) {
    return remainder(settled(field, methods.product(a, b, poll)));
  };
  const Univariate t{0, 1};
  Univariate raised{1};
  for (unsigned bit = msb(field.characteristic) + 1; bit-- > 0;) {
    raised = product(raised, raised);
    if (bit_test(field.characteristic, bit)) raised = product(raised, t);
  }
  return methods.degree_of_gcd(field, f, settled(field, plus(raised, times(t, -1))), poll);
}

const RootMethods& plain_root_methods() {
  static const RootMethods methods{.product = schoolbook_product,
                                   .divides = divides_by_long_division,
                                   .remainder = remainder_by_long_division,
                                   .degree_of_gcd = degree_of_gcd_by_euclid,
                                   .sign_at = exact_sign_at,
                                   .enclose = exact_enclosure,
                                   .root_bound = bound_gap_by_gap};
  return methods;
}

}  // namespace gbcert::checker
