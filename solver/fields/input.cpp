#include "solver/fields/input.hpp"

#include "common/limits.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/fields/text.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/problem/size_guard.hpp"

namespace gbcert::solver {
namespace {

constexpr std::uint64_t kMaxExtensionDegree = 4096;

/// The operations that `common::evaluate` asks for.
class FlatFractions {
 public:
  struct Value {
    Polynomial numerator;  // In the flat ring. In an extension it need not be settled.
    Scalar denominator;
  };

  explicit FlatFractions(FieldRing& ring) : ring_(ring), flat_(ring.flat), field_(ring.field) {}

  Value term(std::string_view digits, std::span<const common::VariablePower> powers) {
    const Number c = flat_.field.settle(mpz_class(std::string(digits), 10));
    Monomial monomial = Monomial::kOne;
    std::uint64_t of_generator = 0;
    for (const auto [variable, exponent] : powers) {
      if (field_.is_extension() && variable + 1 == flat_.variables.size()) {
        of_generator += exponent;
      } else {
        monomial = flat_.monomials.product(monomial, flat_.monomials.power(variable, exponent));
      }
    }
    flat_.monomials.for_each_power(monomial, [](Power p) { require_modest(p.exponent); });
    require_modest(of_generator);
    Value value{solver::term(c, monomial), field_.one};
    if (of_generator == 0) return value;
    const Monomial generator = flat_.monomials.power(flat_.variables.size() - 1);
    return multiply(value, power({solver::term(1, generator), field_.one}, of_generator));
  }

  Value sum(std::span<Value> summands) {
    Scalar common = field_.one;
    for (const Value& value : summands) {
      if (!value.denominator.is_one()) {
        common = common * (value.denominator / gcd(common, value.denominator));
      }
    }
    std::vector<Polynomial> numerators;
    for (Value& value : summands) {
      numerators.push_back(times(std::move(value.numerator), common / value.denominator));
    }
    return {solver::sum(flat_, numerators), common};
  }

  Value negate(Value a) const { return {negated(flat_, std::move(a.numerator)), a.denominator}; }

  Value multiply(const Value& a, const Value& b) {
    require_feasible_product(flat_, a.numerator, b.numerator);
    return {product(flat_, a.numerator, b.numerator), a.denominator * b.denominator};
  }

  Value invert(const Value& a) {
    const FieldPolynomial p = ring_.grouped(a.numerator);
    if (p.is_zero()) throw common::InputError("division by zero in the field");
    if (p.lead() != Monomial::kOne) {
      throw common::InputError(
          "division by a polynomial; only an element of the field can be a denominator");
    }
    const Scalar& divisor = p.coefficients.front();
    if (field_.is_extension()) return {sorted(field_.inverse(divisor)), field_.one};
    if (!divisor.is_constant()) ring_.divisors.push_back(divisor);
    return {sorted(a.denominator / divisor.unit()), divisor / divisor.unit()};
  }

  Value power(const Value& a, std::uint32_t exponent) {
    if (field_.is_extension() && exponent > 1 && is_scalar(a.numerator)) {
      const Value half = power(a, exponent / 2);
      const Value square = multiply(half, half);
      const Value whole = exponent % 2 == 0 ? square : multiply(square, a);
      return {collected(flat_, ring_.flattened(ring_.grouped(whole.numerator))), field_.one};
    }
    require_feasible_power(flat_, a.numerator, exponent);
    require_feasible_power(flat_, sorted(a.denominator), exponent);
    return {solver::power(flat_, a.numerator, exponent), field_.power(a.denominator, exponent)};
  }

 private:
  static void require_modest(std::uint64_t exponent) {
    if (exponent > common::kMaxExponent) throw common::LimitError("an exponent is above 2^24");
  }

  bool is_scalar(const Polynomial& p) const {
    bool found = false;
    for (const Monomial m : p.monomials) {
      flat_.monomials.for_each_power(
          m, [&](Power power) { found |= power.variable < ring_.ordinary.variables.size(); });
    }
    return !found;
  }

  Polynomial sorted(const Scalar& s) { return collected(flat_, ring_.flattened(s)); }

  Polynomial times(Polynomial p, const Scalar& s) {
    return s.is_one() ? p : multiply({std::move(p), field_.one}, {sorted(s), field_.one}).numerator;
  }

  FieldRing& ring_;
  Ring& flat_;
  const CoefficientField& field_;
};

}  // namespace

FieldPolynomial evaluate(FieldRing& ring, const common::Expression& expression) {
  FlatFractions algebra(ring);
  const FlatFractions::Value value = common::evaluate(expression, algebra);
  FieldPolynomial p = ring.grouped(value.numerator);
  if (value.denominator.is_one() || p.is_zero()) return p;
  Scalar common = value.denominator;
  for (const Scalar& c : p.coefficients) common = gcd(common, c);
  common = common / common.unit();
  for (Scalar& c : p.coefficients) c = c / common;
  if (common != value.denominator) p.coefficients.denominator = value.denominator / common;
  return p;
}

FieldPolynomial evaluate_cleared(FieldRing& ring, const common::Expression& expression) {
  FieldPolynomial p = evaluate(ring, expression);
  p.coefficients.denominator = {};
  return p;
}

void set_minpoly(FieldRing& ring, const Polynomial& m) {
  const std::uint64_t degree = m.is_zero() ? 0 : ring.flat.monomials.degree(m.lead());
  if (degree == 0) throw common::InputError("the minimal polynomial is constant");
  if (degree > kMaxExtensionDegree) {
    throw common::LimitError("the degree of the minimal polynomial is above 4,096");
  }
  const Scalar minpoly = ring.grouped(m).coefficients.front();
  const Scalar factor = minpoly.factors().front();
  if (factor.degree() < degree) {
    throw common::InputError("the minimal polynomial is reducible, so it defines no field: it " +
                             ("has the factor " + to_text(ring, factor)));
  }
  ring.field.minpoly = factor;
}

FieldProblem make_field_problem(const common::Problem& text, const common::Order& order) {
  FieldProblem problem{
      {make_ring(text.ordinary_variables(), text.characteristic, order), text.symbol_names()}, {}};
  if (const auto& written = text.coefficients.minpoly) {
    const Polynomial m = evaluate(problem.ring.flat, *written);
    try {
      set_minpoly(problem.ring, m);
    } catch (const common::InputError& error) {
      throw common::InputError(written->position(), error.what());
    } catch (const common::LimitError& error) {
      throw common::LimitError(written->position(), error.what());
    }
  }
  for (const common::Expression& expression : text.polynomials) {
    problem.inputs.push_back(evaluate_cleared(problem.ring, expression));
  }
  return problem;
}

}  // namespace gbcert::solver
