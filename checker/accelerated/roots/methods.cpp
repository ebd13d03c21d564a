// The list of the faster methods, and those for prime fields.
#include "checker/accelerated/roots/methods.hpp"

#include <algorithm>

#include "checker/accelerated/words/word_modulus.hpp"

namespace gbcert::checker {
namespace {

// The lowest `size` terms.
Univariate low_product(const Field& field, const Univariate& a, const Univariate& b,
                       std::size_t size) {
  Univariate product = accelerated::kronecker_product(a, b, [] {});
  product.resize(size);
  for (Integer& c : product) field.reduce(c);
  return product;
}

// Newton's iteration, for the lowest `size` terms of 1 / p.
Univariate series_inverse(const Field& field, const Univariate& p, std::size_t size) {
  if (size == 1) return {field.divide(1, p[0])};
  const Univariate half = series_inverse(field, p, (size + 1) / 2);
  const Univariate error = low_product(field, {p.begin(), p.begin() + size}, half, size);
  return low_product(field, half, plus({2}, times(error, -1)), size);
}

// Read from the top, a quotient is a product with the divisor's inverse as a series. Whatever
// multiple of the divisor that gives, the long division that follows ends at the remainder.
Remainder remainder_by_inverse(const Field& field, const Univariate& divisor) {
  constexpr std::size_t kShortQuotient = 16;
  const Univariate inverse =
      series_inverse(field, {divisor.rbegin(), divisor.rend()}, divisor.size());
  return [=](Univariate p) {
    if (p.size() > divisor.size() + kShortQuotient) {
      const std::size_t size = p.size() + 1 - divisor.size();
      Univariate quotient = low_product(field, {p.rbegin(), p.rbegin() + size}, inverse, size);
      std::ranges::reverse(quotient);
      const Univariate multiple = accelerated::kronecker_product(quotient, divisor, [] {});
      p = settled(field, plus(std::move(p), times(multiple, -1)));
    }
    return long_remainder(field, std::move(p), divisor);
  };
}

std::size_t degree_of_gcd_in_words(const Field& field, Univariate first, Univariate second,
                                   const Poll& poll) {
  if (field.word == 0) {
    return plain_root_methods().degree_of_gcd(field, std::move(first), std::move(second), poll);
  }
  const accelerated::WordModulus modulus(field.word);
  std::vector<std::uint32_t> a, b;
  for (const Integer& c : first) a.push_back(c.convert_to<std::uint32_t>());
  for (const Integer& c : second) b.push_back(c.convert_to<std::uint32_t>());
  for (; !b.empty(); a.swap(b)) {
    poll();
    const std::uint64_t inverse = modulus.inverse(b.back());
    while (a.size() >= b.size()) {
      const std::uint64_t factor = field.word - modulus.reduce(inverse * a.back());
      std::uint32_t* top = &a[a.size() - b.size()];
      for (std::size_t k = 0; k < b.size(); ++k) top[k] = modulus.reduce(top[k] + factor * b[k]);
      while (!a.empty() && a.back() == 0) a.pop_back();
    }
  }
  return a.size() - 1;
}

}  // namespace

const RootMethods& accelerated_root_methods() {
  static const RootMethods methods{.product = accelerated::kronecker_product,
                                   .divides = accelerated::kronecker_divides,
                                   .remainder = remainder_by_inverse,
                                   .degree_of_gcd = degree_of_gcd_in_words,
                                   .sign_at = accelerated::rounded_sign_at,
                                   .enclose = accelerated::rounded_enclosure,
                                   .root_bound = accelerated::bound_by_subdivision};
  return methods;
}

}  // namespace gbcert::checker
