#include "solver/problem/evaluation.hpp"

#include <algorithm>
#include <charconv>
#include <memory>

#include "common/limits.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/problem/size_guard.hpp"

namespace gbcert::solver {
namespace {

Field make_field(const common::Characteristic& characteristic) {
  constexpr unsigned kMaxCharacteristicBits = 4096;
  constexpr int kBailliePswRounds = 25;  // GMP's name for that test and one round of Miller-Rabin.
  const mpz_class p(characteristic.digits, 10);
  if (p > mpz_class(1) << kMaxCharacteristicBits) {
    throw common::LimitError(characteristic.position, "the characteristic is above 2^4096");
  }
  if (p != 0 && mpz_probab_prime_p(p.get_mpz_t(), kBailliePswRounds) == 0) {
    throw common::InputError(characteristic.position,
                             "the characteristic is not a prime; it must be a prime, or 0 for Q");
  }
  return Field(p);
}

MonomialOrder::Ties ties_of(common::NamedOrder order) {
  using Ties = MonomialOrder::Ties;
  if (order == common::NamedOrder::kLex) return Ties::kLex;
  return order == common::NamedOrder::kDeglex ? Ties::kDeglex : Ties::kGrevlex;
}

/// Every term of a sum waits on the stack until the sum is closed, and a file may have millions.
/// So a term with a small coefficient is kept as it stands, and allocates nothing.
struct Operand {
  Monomial monomial = Monomial::kOne;
  long coefficient = 0;
  std::unique_ptr<Polynomial> polynomial;  // If there is one, it is the value.
};

/// The operations that `common::evaluate` asks for.
class RingAlgebra {
 public:
  using Value = Operand;

  explicit RingAlgebra(Ring& ring) : ring_(ring) {}

  Polynomial opened(Value value) const {
    if (value.polynomial) return std::move(*value.polynomial);
    return solver::term(ring_.field.settle(value.coefficient), value.monomial);
  }

  Value term(std::string_view digits, std::span<const common::VariablePower> powers) {
    Value value{monomial(powers), 0, nullptr};
    if (std::from_chars(digits.begin(), digits.end(), value.coefficient).ec == std::errc()) {
      return value;
    }
    const mpz_class coefficient(std::string(digits), 10);
    return boxed(solver::term(ring_.field.settle(coefficient), value.monomial));
  }

  Value sum(std::span<Value> summands) const {
    std::size_t count = 0;
    for (const Value& value : summands) count += value.polynomial ? value.polynomial->size() : 1;
    Polynomial terms;
    terms.coefficients.reserve(count);
    for (Value& value : summands) {
      Polynomial p = opened(std::move(value));
      terms.monomials.insert(terms.monomials.end(), p.monomials.begin(), p.monomials.end());
      for (Number& coefficient : p.coefficients) {
        terms.coefficients.push_back(std::move(coefficient));
      }
    }
    return boxed(collected(ring_, std::move(terms)));
  }

  Value negate(Value a) const {
    if (a.polynomial) return boxed(negated(ring_, opened(std::move(a))));
    return {a.monomial, -a.coefficient, nullptr};
  }

  Value multiply(Value a, Value b) {
    const Polynomial left = opened(std::move(a));
    const Polynomial right = opened(std::move(b));
    require_feasible_product(ring_, left, right);
    return boxed(product(ring_, left, right));
  }

  Value invert(Value a) const {
    const Polynomial p = opened(std::move(a));
    if (p.is_zero()) {
      throw common::InputError(ring_.field.is_rational()
                                   ? "division by zero"
                                   : "division by zero: the characteristic divides a denominator");
    }
    if (p.lead() != Monomial::kOne) {
      throw common::InputError("division by a polynomial; only a number can be a denominator");
    }
    return boxed(solver::term(ring_.field.invert(p.coefficients.front())));
  }

  Value power(Value a, std::uint32_t exponent) {
    const Polynomial base = opened(std::move(a));
    require_feasible_power(ring_, base, exponent);
    return boxed(solver::power(ring_, base, exponent));
  }

 private:
  static Value boxed(Polynomial p) {
    return {Monomial::kOne, 0, std::make_unique<Polynomial>(std::move(p))};
  }

  Monomial monomial(std::span<const common::VariablePower> powers) {
    if (powers.empty()) return Monomial::kOne;
    powers_.clear();
    for (const auto& [variable, exponent] : powers) {
      if (exponent == 0) continue;
      auto place =
          std::lower_bound(powers_.begin(), powers_.end(), variable,
                           [](Power power, std::uint32_t v) { return power.variable < v; });
      if (place == powers_.end() || place->variable != variable) {
        place = powers_.insert(place, {variable, 0});
      }
      place->exponent += exponent;
      if (place->exponent > common::kMaxExponent) {
        throw common::LimitError("the exponent of " + ring_.variables[variable] + " is above 2^24");
      }
    }
    return ring_.monomials.intern_powers(powers_);
  }

  Ring& ring_;
  std::vector<Power> powers_;
};

}  // namespace

Ring make_ring(const common::Variables& variables, const common::Characteristic& characteristic,
               const common::Order& order) {
  return {variables.names(), make_field(characteristic),
          MonomialTable(variables.size(), {order.weights, ties_of(order.ties)})};
}

Polynomial evaluate(Ring& ring, const common::Expression& expression) {
  RingAlgebra algebra(ring);
  return algebra.opened(common::evaluate(expression, algebra));
}

std::vector<Polynomial> evaluate(Ring& ring, std::span<const common::Expression> expressions) {
  std::vector<Polynomial> polynomials;
  polynomials.reserve(expressions.size());
  for (const common::Expression& e : expressions) polynomials.push_back(evaluate(ring, e));
  return polynomials;
}

Problem make_problem(const common::Problem& text, const common::Order& order) {
  Problem problem{make_ring(text.variables, text.characteristic, order), {}};
  problem.inputs = evaluate(problem.ring, text.polynomials);
  return problem;
}

common::Order spelled_order(const Ring& ring) {
  using Named = common::NamedOrder;
  const MonomialOrder& order = ring.monomials.order();
  for (const Named ties : {Named::kLex, Named::kDeglex}) {
    if (ties_of(ties) == order.ties) return {order.weights, ties};
  }
  return {order.weights, Named::kGrevlex};
}

}  // namespace gbcert::solver
