// The operations that `common::evaluate` asks for, on plain polynomials.
#pragma once

#include <map>
#include <unordered_map>

#include "checker/ties/growth.hpp"
#include "common/expression.hpp"
#include "common/limits.hpp"

namespace gbcert::checker {

inline std::uint32_t checked_exponent(std::uint64_t exponent) {
  if (exponent > common::kMaxExponent) throw common::LimitError("an exponent is above 2^24");
  return static_cast<std::uint32_t>(exponent);
}

// Every value has distinct, non-zero terms in descending order, and in GF(p) residues.
class PlainAlgebra {
 public:
  using Value = PlainPolynomial;

  explicit PlainAlgebra(const Ring& ring) : ring_(ring) {}

  Value term(std::string_view digits, std::span<const common::VariablePower> written) const {
    std::map<std::uint32_t, std::uint64_t> exponents;
    for (const auto [variable, exponent] : written) exponents[variable] += exponent;
    Powers powers;
    for (const auto& [variable, exponent] : exponents) {
      if (exponent > 0) powers.push_back({variable, checked_exponent(exponent)});
    }
    return single(Monomial(std::move(powers)), parse_integer(digits));
  }

  Value sum(std::span<Value> summands) const {
    Value terms;
    for (Value& summand : summands) {
      for (PlainTerm& t : summand) terms.push_back(std::move(t));
      Value().swap(summand);
    }
    return collect_terms(ring_, std::move(terms));
  }

  Value negate(Value a) const {
    for (PlainTerm& t : a) t.coefficient = ring_.field.element(-t.coefficient);
    return a;
  }

  Value multiply(const Value& a, const Value& b) const {
    if (a.empty() || b.empty()) return {};
    require_modest_product(ring_, a, b);
    Total total;
    add_product(total, a, b);
    return take(total);
  }

  Value invert(const Value& a) const {
    if (a.empty()) {
      throw common::InputError(ring_.field.is_rational()
                                   ? "division by zero"
                                   : "this denominator is zero modulo the characteristic");
    }
    if (a.front().monomial.degree() > 0) throw common::InputError("only numbers may divide");
    return single({}, 1 / a.front().coefficient);
  }

  Value power(const Value& a, std::uint32_t exponent) const {
    if (exponent == 0) return single({}, 1);
    if (a.empty() || exponent == 1) return a;
    if (ring_.field.is_rational() || exponent < ring_.field.characteristic) {
      require_modest_power(ring_, a, exponent);
      return binomial_power(a, exponent);
    }
    // In GF(p), the p-th power of a sum is the sum of the p-th powers.
    const auto p = ring_.field.characteristic.convert_to<std::uint32_t>();
    Value high = power(a, exponent / p);
    for (PlainTerm& t : high) t = raised(t, p);
    return multiply(high, power(a, exponent % p));
  }

 private:
  using Total = std::unordered_map<Monomial, Rational, MonomialHash>;

  Value single(Monomial monomial, const Rational& coefficient) const {
    Value value;
    if (Rational c = ring_.field.element(coefficient); c != 0) {
      value.push_back({std::move(monomial), std::move(c)});
    }
    return value;
  }

  static void add_product(Total& total, const Value& a, const Value& b) {
    for (const PlainTerm& s : a) {
      for (const PlainTerm& t : b) total[s.monomial * t.monomial] += s.coefficient * t.coefficient;
    }
  }

  Value take(Total& total) const {
    Value terms;
    for (auto& [monomial, c] : total) terms.push_back({monomial, std::move(c)});
    total.clear();
    return collect_terms(ring_, std::move(terms));
  }

  PlainTerm raised(const PlainTerm& t, std::uint32_t exponent) const {
    Powers powers = exponent == 0 ? Powers() : t.monomial.powers();
    for (Power& power : powers) {
      power.exponent = checked_exponent(std::uint64_t{power.exponent} * exponent);
    }
    const Integer top = numerator(t.coefficient);
    const Integer bottom = denominator(t.coefficient);
    const Rational c =
        ring_.field.is_rational()
            ? Rational(Integer(pow(top, exponent))) / Integer(pow(bottom, exponent))
            : Rational(Integer(powm(top, Integer(exponent), ring_.field.characteristic)));
    return {Monomial(std::move(powers)), c};
  }

  // (lead + rest)^n is the sum of C(n, k) lead^(n-k) rest^k. In GF(p), n is below p.
  Value binomial_power(const Value& a, std::uint32_t n) const {
    const Value rest(a.begin() + 1, a.end());
    Value rest_power = single({}, 1);
    Rational binomial = 1;
    Total total;
    for (std::uint32_t k = 0;; ++k) {
      PlainTerm factor = raised(a.front(), n - k);
      factor.coefficient *= binomial;
      add_product(total, {factor}, rest_power);
      if (k == n || rest.empty()) return take(total);
      Total next;
      add_product(next, rest_power, rest);
      rest_power = take(next);
      binomial = ring_.field.element(binomial * (n - k) / (k + 1));
    }
  }

  const Ring& ring_;
};

}  // namespace gbcert::checker
