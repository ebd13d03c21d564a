// Kronecker's substitution: a polynomial is known by its value at X = 2^(64·width), provided that
// its coefficients are below X/2 in size. One product of long integers then does a polynomial's.
#include "checker/accelerated/roots/methods.hpp"

namespace gbcert::checker::accelerated {
namespace {

constexpr std::size_t kMostPackedLimbs = std::size_t{1} << 29;  // GMP holds 2^31.

bool is_sparse(const Univariate& p) {
  return std::ranges::count_if(p, [](const Integer& c) { return c != 0; }) <= 8;
}

std::int64_t tallest_of(const Univariate& p) {
  std::int64_t height = 0;
  for (const Integer& c : p) height = std::max(height, bit_count(c));
  return height;
}

// No coefficient of the product has more bits.
std::int64_t height_of_product(const Univariate& a, const Univariate& b) {
  return tallest_of(a) + tallest_of(b) + std::bit_width(std::min(a.size(), b.size()));
}

std::size_t width_for(std::int64_t height, std::size_t terms) {
  const std::size_t width = height / 64 + 1;
  if (width > kMostPackedLimbs / terms) limit("a polynomial in one variable would take 4 GB");
  return width;
}

// For a polynomial that is not empty.
Integer value_at_radix(const Univariate& p, std::size_t width) {
  const auto part_with_sign = [&](int sign) {
    Integer part;
    assign_limbs(part, p.size() * width, false, [&](auto* limbs) {
      std::fill_n(limbs, p.size() * width, 0);
      for (std::size_t k = 0; k < p.size(); ++k) {
        if (p[k].sign() == sign) std::ranges::copy(limbs_of(p[k]), limbs + k * width);
      }
    });
    return part;
  };
  return part_with_sign(1) - part_with_sign(-1);
}

// The polynomial that has that value, and coefficients of at most X/2 in size.
Univariate digits_of(const Integer& value, std::size_t width) {
  const auto limbs = limbs_of(value);
  const Integer radix = Integer(1) << 64 * width;
  const Integer half = radix >> 1;
  Univariate p(limbs.size() / width + 2);
  bool borrowed = false;
  for (std::size_t k = 0; k < p.size(); ++k) {
    const auto rest = limbs.subspan(std::min(k * width, limbs.size()));
    const auto digit = rest.first(std::min(width, rest.size()));
    if (!digit.empty()) {
      assign_limbs(p[k], digit.size(), false, [&](auto* own) { std::ranges::copy(digit, own); });
    }
    if (borrowed) ++p[k];
    borrowed = p[k] > half;
    if (borrowed) p[k] -= radix;
    if (value < 0) p[k] = -p[k];
  }
  return settled(Field(), std::move(p));
}

}  // namespace

Univariate kronecker_product(const Univariate& a, const Univariate& b, const Poll& poll) {
  if (is_sparse(a)) return plain_root_methods().product(a, b, poll);
  if (is_sparse(b)) return plain_root_methods().product(b, a, poll);
  poll();
  const std::size_t width = width_for(height_of_product(a, b), a.size() + b.size());
  return digits_of(value_at_radix(a, width) * value_at_radix(b, width), width);
}

// If p is a multiple of the divisor, so is its value. If the quotient of the values has digits so
// small that their product with the divisor is known by its value, then that product is p.
bool kronecker_divides(const Univariate& primitive, const Univariate& p, const Poll& poll) {
  if (p.size() < primitive.size()) return p.empty();
  if (is_sparse(primitive)) return plain_root_methods().divides(primitive, p, poll);
  const std::int64_t height = std::max(tallest_of(p), tallest_of(primitive));
  // A product can be lower than its factors together, by up to about one bit for each term.
  for (const std::size_t margin : {32 + p.size() / 16, 128 + p.size()}) {
    poll();
    const std::size_t width = width_for(height + margin, p.size());
    Integer quotient, rest;
    divide_qr(value_at_radix(p, width), value_at_radix(primitive, width), quotient, rest);
    if (rest != 0) return false;
    const std::int64_t needed = height_of_product(digits_of(quotient, width), primitive);
    if (std::cmp_less(needed, 64 * width)) return true;
  }
  return plain_root_methods().divides(primitive, p, poll);
}

}  // namespace gbcert::checker::accelerated
