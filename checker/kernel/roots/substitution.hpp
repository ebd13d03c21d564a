// Puts the coordinates of a component into polynomials, and tells where the result is zero.
#pragma once

#include <map>
#include <span>

#include "checker/kernel/roots/methods.hpp"
#include "checker/kernel/roots/solutions.hpp"

namespace gbcert::checker {

// For one thread, and for a component whose eliminant is squarefree. The variable after the last
// stands for t itself.
class Substitution {
 public:
  Substitution(const Field& field, const Component& component, const RootMethods& methods,
               const Poll& poll);

  // Whether p is zero at every point of the component.
  bool vanishes(const PlainPolynomial& p);

  // Over GF(p): at how many of its points p is zero.
  std::size_t zeros(const PlainPolynomial& p);

 private:
  // A numerator over a power of the component's denominator.
  struct Value {
    Univariate numerator;
    std::uint64_t poles = 0;
  };
  struct IntegerTerm {
    std::span<const Power> powers;  // those still to be multiplied in
    Integer coefficient;
  };

  Univariate numerator_of(const PlainPolynomial& p);
  Value horner(std::span<IntegerTerm> terms);
  Value sum(Value a, Value b);
  Value times_power(const Value& value, std::uint32_t variable, std::uint32_t exponent);
  const Univariate& power(const Univariate& base, std::uint64_t exponent);
  Univariate product(const Univariate& a, const Univariate& b) const;

  const Field& field_;
  const Component& component_;
  const RootMethods& methods_;
  const Poll& poll_;
  const Univariate t_{0, 1};
  const Univariate denominator_ = component_.denominator(field_);
  Remainder remainder_;  // over GF(p)
  std::map<std::pair<const Univariate*, std::uint64_t>, Univariate> powers_;
};

}  // namespace gbcert::checker
