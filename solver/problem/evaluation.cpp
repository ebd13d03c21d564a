#include "solver/problem/evaluation.hpp"

#include <algorithm>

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

/// The operations that `common::evaluate` asks for.
class RingAlgebra {
 public:
  using Value = Polynomial;

  explicit RingAlgebra(Ring& ring) : ring_(ring) {}

  Value term(std::string_view digits, std::span<const common::VariablePower> powers) {
    Number coefficient;
    mpz_set_str(coefficient.get_num_mpz_t(), digits_.assign(digits).c_str(), 10);
    return solver::term(ring_.field.settle(std::move(coefficient)), monomial(powers));
  }

  Value sum(std::span<Value> summands) { return solver::sum(ring_, summands); }
  Value negate(Value a) { return negated(ring_, std::move(a)); }

  Value multiply(const Value& a, const Value& b) {
    require_feasible_product(ring_, a, b);
    return product(ring_, a, b);
  }

  Value invert(const Value& a) {
    if (a.is_zero()) {
      throw common::InputError(ring_.field.is_rational()
                                   ? "division by zero"
                                   : "division by zero: the characteristic divides a denominator");
    }
    if (a.lead() != Monomial::kOne) {
      throw common::InputError("division by a polynomial; only a number can be a denominator");
    }
    return solver::term(ring_.field.invert(a.coefficients.front()));
  }

  Value power(const Value& a, std::uint32_t exponent) {
    require_feasible_power(ring_, a, exponent);
    return solver::power(ring_, a, exponent);
  }

 private:
  Monomial monomial(std::span<const common::VariablePower> powers) {
    if (powers.empty()) return Monomial::kOne;
    exponents_.assign(ring_.variables.size(), 0);
    for (const auto& [variable, exponent] : powers) {
      exponents_[variable] += exponent;
      if (exponents_[variable] > common::kMaxExponent) {
        throw common::LimitError("the exponent of " + ring_.variables[variable] + " is above 2^24");
      }
    }
    return ring_.monomials.intern(exponents_);
  }

  Ring& ring_;
  std::string digits_;
  std::vector<Exponent> exponents_;
};

}  // namespace

Ring make_ring(const common::Variables& variables, const common::Characteristic& characteristic,
               const common::Order& order) {
  return {variables.names(), make_field(characteristic),
          MonomialTable(variables.size(), {order.weights, ties_of(order.ties)})};
}

Polynomial evaluate(Ring& ring, const common::Expression& expression) {
  RingAlgebra algebra(ring);
  return common::evaluate(expression, algebra);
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
