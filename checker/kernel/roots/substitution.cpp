// The denominator is not zero at any root of a squarefree eliminant, so a value is zero just where
// its numerator is. Over GF(p) numerators are kept modulo the eliminant. Over Q that would make
// their coefficients far larger, so there they are divided only once, at the end.
#include "checker/kernel/roots/substitution.hpp"

namespace gbcert::checker {

Substitution::Substitution(const Field& field, const Component& component,
                           const RootMethods& methods, const Poll& poll)
    : field_(field), component_(component), methods_(methods), poll_(poll) {
  if (!field.is_rational()) remainder_ = methods.remainder(field, component.eliminant);
}

bool Substitution::vanishes(const PlainPolynomial& p) {
  if (!field_.is_rational()) return numerator_of(p).empty();
  return methods_.divides(primitive_part(component_.eliminant), numerator_of(p), poll_);
}

std::size_t Substitution::zeros(const PlainPolynomial& p) {
  return methods_.degree_of_gcd(field_, component_.eliminant, numerator_of(p), poll_);
}

// Up to a factor that is not zero.
Univariate Substitution::numerator_of(const PlainPolynomial& p) {
  Integer common = 1;
  for (const PlainTerm& term : p) common = lcm(common, Integer(denominator(term.coefficient)));
  std::vector<IntegerTerm> terms;
  for (const auto& [monomial, c] : p) {
    terms.push_back({monomial.powers(), common / denominator(c) * numerator(c)});
  }
  return horner(terms).numerator;
}

// Horner's scheme in the first variable that occurs. Its coefficients are polynomials in the later
// variables, and the terms without it are the work of the next round.
auto Substitution::horner(std::span<IntegerTerm> terms) -> Value {
  const auto first_power = [](const IntegerTerm& term) {
    return term.powers.empty() ? Power{kNone, 0} : term.powers.front();
  };
  std::ranges::sort(terms, {}, [&](const IntegerTerm& term) {
    return std::pair(first_power(term).variable, ~first_power(term).exponent);
  });

  Value total;
  Value part;  // of the terms so far that begin with the variable in hand
  while (!terms.empty() && !terms.front().powers.empty()) {
    const Power head = first_power(terms.front());
    std::size_t count = 0;
    for (; count < terms.size() && first_power(terms[count]) == head; ++count) {
      terms[count].powers = terms[count].powers.subspan(1);
    }
    part = sum(std::move(part), horner(terms.first(count)));
    terms = terms.subspan(count);

    const bool goes_on = !terms.empty() && first_power(terms.front()).variable == head.variable;
    const std::uint32_t next = goes_on ? first_power(terms.front()).exponent : 0;
    part = times_power(part, head.variable, head.exponent - next);
    if (!goes_on) total = sum(std::move(total), std::exchange(part, {}));
  }
  for (const IntegerTerm& constant : terms) {
    total = sum(std::move(total), {settled(field_, {constant.coefficient})});
  }
  return total;
}

auto Substitution::sum(Value a, Value b) -> Value {
  if (a.poles < b.poles) std::swap(a, b);
  if (b.numerator.empty()) return a;
  if (a.poles > b.poles) b.numerator = product(b.numerator, power(denominator_, a.poles - b.poles));
  return {settled(field_, plus(std::move(a.numerator), b.numerator)), a.poles};
}

auto Substitution::times_power(const Value& value, std::uint32_t variable, std::uint32_t exponent)
    -> Value {
  const bool is_t = variable == component_.numerators.size();
  const Univariate& base = is_t ? t_ : component_.numerators[variable];
  return {product(value.numerator, power(base, exponent)), value.poles + (is_t ? 0 : exponent)};
}

const Univariate& Substitution::power(const Univariate& base, std::uint64_t exponent) {
  if (exponent == 1) return base;
  if (const auto known = powers_.find({&base, exponent}); known != powers_.end()) {
    return known->second;
  }
  Univariate result = product(power(base, exponent / 2), power(base, exponent - exponent / 2));
  return powers_[{&base, exponent}] = std::move(result);
}

Univariate Substitution::product(const Univariate& a, const Univariate& b) const {
  Univariate result = settled(field_, methods_.product(a, b, poll_));
  return remainder_ ? remainder_(std::move(result)) : result;
}

}  // namespace gbcert::checker
