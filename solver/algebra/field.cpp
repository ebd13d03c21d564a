#include "solver/algebra/field.hpp"

namespace gbcert::solver {

std::optional<Number> Field::image(const mpq_class& fraction) const {
  if (is_rational()) return fraction;
  const Number denominator = settle(fraction.get_den());
  if (denominator == 0) return std::nullopt;
  return multiply(fraction.get_num(), invert(denominator));
}

Number Field::multiply(const Number& a, const Number& b) const {
  return is_rational() ? Number(a * b) : settle(Number(a.get_num() * b.get_num()));
}

Number Field::invert(const Number& a) const {
  if (is_rational()) return 1 / a;
  Number inverse;
  mpz_invert(inverse.get_num_mpz_t(), a.get_num_mpz_t(), characteristic_.get_mpz_t());
  return inverse;
}

void Field::add_product(Sum& sum, const Number& a, const Number& b) const {
  if (is_rational()) {
    sum += a * b;
  } else {
    mpz_addmul(sum.get_num_mpz_t(), a.get_num_mpz_t(), b.get_num_mpz_t());
  }
}

Number Field::settle(Sum sum) const {
  if (!is_rational()) {
    mpz_mod(sum.get_num_mpz_t(), sum.get_num_mpz_t(), characteristic_.get_mpz_t());
  }
  return sum;
}

}  // namespace gbcert::solver
