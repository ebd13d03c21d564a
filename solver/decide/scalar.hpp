// Elements of any prime field as integers between -p/2 and p/2. The coefficients of circuits are
// mostly small in that form, and FLINT keeps a small integer in one word.
#pragma once

#include <gmpxx.h>

#include <utility>

// FLINT's headers define macros with common names, so they come last.
#include <flint/fmpz.h>

namespace gbcert::solver::decision {

class Scalar {
 public:
  Scalar(int small = 0) : value_(small) {}
  Scalar(const Scalar& other) { fmpz_init_set(&value_, &other.value_); }
  Scalar(Scalar&& other) noexcept : value_(std::exchange(other.value_, 0)) {}
  Scalar& operator=(Scalar other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Scalar() { fmpz_clear(&value_); }

  fmpz* get() { return &value_; }
  const fmpz* get() const { return &value_; }
  mpz_class integer() const {
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), get());
    return result;
  }
  bool is_zero() const { return value_ == 0; }
  bool operator==(const Scalar& other) const { return fmpz_equal(get(), other.get()) != 0; }

 private:
  fmpz value_ = 0;
};

class ScalarField {
 public:
  explicit ScalarField(const mpz_class& prime) {
    fmpz_set_mpz(prime_.get(), prime.get_mpz_t());
    fmpz_fdiv_q_2exp(half_.get(), prime_.get(), 1);
  }

  const fmpz* prime() const { return prime_.get(); }

  Scalar reduced(Scalar a) const {
    if (fmpz_cmpabs(a.get(), half_.get()) >= 0) fmpz_smod(a.get(), a.get(), prime());
    return a;
  }
  Scalar element(const mpz_class& integer) const {
    Scalar a;
    fmpz_set_mpz(a.get(), integer.get_mpz_t());
    return reduced(std::move(a));
  }
  /// In 0..p-1.
  Scalar natural(Scalar a) const {
    fmpz_mod(a.get(), a.get(), prime());
    return a;
  }
  mpz_class residue(const Scalar& a) const { return natural(a).integer(); }

  Scalar add(Scalar a, const Scalar& b) const {
    fmpz_add(a.get(), a.get(), b.get());
    return reduced(std::move(a));
  }
  Scalar negate(Scalar a) const {
    fmpz_neg(a.get(), a.get());
    return reduced(std::move(a));
  }
  Scalar multiply(const Scalar& a, const Scalar& b) const {
    Scalar product;
    fmpz_mul(product.get(), a.get(), b.get());
    return reduced(std::move(product));
  }
  Scalar power(const Scalar& a, unsigned exponent) const {
    if (exponent == 1) return a;
    Scalar result;
    fmpz_powm_ui(result.get(), natural(a).get(), exponent, prime());
    return reduced(std::move(result));
  }
  /// -a/b, for b that is not zero.
  Scalar minus_quotient(const Scalar& a, const Scalar& b) const {
    if (fmpz_is_pm1(b.get()) != 0) return negate(multiply(a, b));
    Scalar inverse;
    fmpz_invmod(inverse.get(), b.get(), prime());
    return negate(multiply(a, inverse));
  }

 private:
  Scalar prime_;
  Scalar half_;
};

}  // namespace gbcert::solver::decision
