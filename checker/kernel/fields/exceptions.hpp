// The scalars that a proof with parameters takes to be non-zero, kept as a list of factors. Those
// that the certificate offers are tried by division, so a wrong offer only makes the list longer.
#pragma once

#include "checker/kernel/fields/scalars.hpp"

namespace gbcert::checker {

class Exceptions {
 public:
  using Exponents = std::map<std::size_t, std::uint64_t>;  // by the number of a factor
  struct Factored {
    Rational constant;
    Exponents exponents;
  };

  explicit Exceptions(const Certificate& certificate);

  // Notes that a scalar, which is not zero, must not vanish.
  Factored add(Scalar s);
  const Scalar& factor(std::size_t number) const { return factors_[number]; }
  // Every scalar that was added is a constant times a product of these.
  std::vector<Scalar> list() const;

 private:
  ScalarArithmetic scalars_;
  std::vector<Scalar> factors_;  // none of them constant
  std::vector<bool> is_used_;
};

}  // namespace gbcert::checker
