// The operations that `common::evaluate` asks for, over a field with symbols. No gcd is taken: a
// denominator is a product of exceptions, so a common one has the larger of each exponent.
#pragma once

#include "checker/ties/fields/field_values.hpp"
#include "checker/ties/plain_algebra.hpp"

namespace gbcert::checker {

class FractionAlgebra {
 public:
  using Value = Fraction;

  FractionAlgebra(const Certificate& certificate, Exceptions& exceptions)
      : ring_(certificate.ring), exceptions_(exceptions) {
    if (certificate.minpoly) {
      minpoly_ = leading_scalar(ring_, certificate.polynomial(*certificate.minpoly));
    }
  }

  Value term(std::string_view digits, std::span<const common::VariablePower> powers) {
    return {reduced(plain_.term(digits, powers))};
  }

  Value sum(std::span<Value> summands) const {
    Exceptions::Exponents common;
    for (const Value& summand : summands) {
      for (const auto& [k, e] : summand.denominator) common[k] = std::max(common[k], e);
    }
    std::vector<PlainPolynomial> numerators;
    for (Value& summand : summands) {
      Exceptions::Exponents lacking = common;
      for (const auto& [k, e] : summand.denominator) lacking[k] -= e;
      numerators.push_back(times(std::move(summand.numerator), lacking));
    }
    return {plain_.sum(numerators), std::move(common)};
  }

  Value negate(Value a) const {
    return {plain_.negate(std::move(a.numerator)), std::move(a.denominator)};
  }

  Value multiply(Value a, const Value& b) {
    for (const auto& [k, e] : b.denominator) {
      a.denominator[k] = checked_exponent(a.denominator[k] + e);
    }
    return {reduced(plain_.multiply(a.numerator, b.numerator)), std::move(a.denominator)};
  }

  Value invert(const Value& a) {
    if (a.numerator.empty()) throw common::InputError("division by zero in the field");
    if (!is_scalar(a)) throw common::InputError("only elements of the field may divide");
    const Scalar divisor = leading_scalar(ring_, a.numerator);
    if (minpoly_.empty()) {
      auto [constant, exponents] = exceptions_.add(divisor);
      return {times(plain_.invert({{Monomial(), constant}}), a.denominator), std::move(exponents)};
    }
    const std::optional<Scalar> inverse = ScalarArithmetic(ring_.field).inverse(divisor, minpoly_);
    if (inverse) return {reduced(as_plain(*inverse))};
    throw common::InputError(
        "this divisor vanishes at a root of the minimal polynomial, which is "
        "therefore reducible");
  }

  Value power(Value a, std::uint32_t exponent) {
    if (!minpoly_.empty() && exponent > 2 && is_scalar(a)) {
      const Value half = power(a, exponent / 2);
      return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), a);
    }
    for (auto& entry : a.denominator) entry.second = checked_exponent(entry.second * exponent);
    return {reduced(plain_.power(a.numerator, exponent)), std::move(a.denominator)};
  }

  // p times a product of exceptions.
  PlainPolynomial times(PlainPolynomial p, const Exceptions::Exponents& exponents) const {
    for (const auto& [k, e] : exponents) {
      if (e > 0) {
        p = plain_.multiply(p, plain_.power(as_plain(exceptions_.factor(k)), checked_exponent(e)));
      }
    }
    return p;
  }

  // Modulo the minimal polynomial, if there is one.
  PlainPolynomial reduced(PlainPolynomial p) {
    const auto is_high = [&](const PlainTerm& t) { return lead().divides(t.monomial); };
    if (minpoly_.empty() || std::ranges::none_of(p, is_high)) return p;
    PlainPolynomial terms;
    for (const auto& [monomial, c] : p) {
      const Monomial ordinary = ring_.ordinary_part(monomial);
      for (const auto& [m, d] : power_of_generator(monomial.degree() - ordinary.degree())) {
        terms.push_back({ordinary * m, c * d});
      }
    }
    return collect_terms(ring_, std::move(terms));
  }

 private:
  bool is_scalar(const Value& a) const {
    return a.numerator.empty() || ring_.ordinary_part(a.numerator[0].monomial).degree() == 0;
  }

  const Monomial& lead() const { return minpoly_.begin()->first; }

  const Scalar& power_of_generator(std::uint64_t exponent) {
    if (const auto known = powers_.find(exponent); known != powers_.end()) return known->second;
    const ScalarArithmetic scalars(ring_.field);
    Scalar result{{Monomial(), 1}};
    if (exponent == 1) result = {{Monomial({{lead().powers()[0].variable, 1}}), 1}};
    if (exponent > 1) {
      const Scalar& low = power_of_generator(exponent / 2);
      const Scalar& high = power_of_generator(exponent - exponent / 2);
      if (!low.empty() && !high.empty()) {
        require_modest_product(ring_, as_plain(low), as_plain(high));
      }
      result = scalars.product(low, high);
    }
    scalars.cancel_leads(result, minpoly_);
    return powers_[exponent] = std::move(result);
  }

  const Ring& ring_;
  Exceptions& exceptions_;
  PlainAlgebra plain_{ring_};
  Scalar minpoly_;  // zero if there are parameters
  std::map<std::uint64_t, Scalar> powers_;
};

}  // namespace gbcert::checker
