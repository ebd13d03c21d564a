// An integer's digits in base 2^64, the least first: all that depends on the library of integers.
#pragma once

#include <algorithm>
#include <new>
#include <span>

#include "checker/kernel/field.hpp"

namespace gbcert::checker::accelerated {

// Of |value|. The last may be zero.
inline auto limbs_of(const Integer& value) {
#ifdef GBCERT_CPP_INT
  const std::span limbs(value.backend().limbs(), value.backend().size());
#else
  const std::span limbs(value.backend().data()->_mp_d, mpz_size(value.backend().data()));
#endif
  static_assert(sizeof limbs[0] == 8);
  return limbs;
}

// Divides by 2^bits, towards zero. Never use >> or ++ on a negative Integer: in Boost 1.74 they
// lose the sign of a long cpp_int whose lowest limb is 1.
inline void shift_down(Integer& value, std::size_t bits) {
  const bool is_negative = value.sign() < 0;
  if (is_negative) value.backend().negate();
  value >>= bits;
  if (is_negative) value.backend().negate();
}

// `fill` writes each of `size` limbs, at least one.
template <class Fill>
void assign_limbs(Integer& value, std::size_t size, bool negative, const Fill& fill) {
#ifdef GBCERT_CPP_INT
  value.backend().resize(size, size);
  // Else GCC sees a write past the inline limbs, which `resize` has left behind.
  fill(std::launder(value.backend().limbs()));
  value.backend().normalize();
  value.backend().sign(negative);
#else
  const auto count = static_cast<mp_size_t>(size);
  fill(mpz_limbs_write(value.backend().data(), count));
  mpz_limbs_finish(value.backend().data(), negative ? -count : count);
#endif
}

}  // namespace gbcert::checker::accelerated
