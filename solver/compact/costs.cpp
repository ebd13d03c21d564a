#include "solver/compact/costs.hpp"

#include <algorithm>

namespace gbcert::solver {
namespace {

constexpr double kPerModularProduct = 1;
constexpr double kPerModularCoefficient = 60;

/// The checker multiplies integers digit by digit, and a digit holds about two primes' worth.
double digits(std::size_t primes) { return static_cast<double>(primes) / 2; }

double cost_of_replaying(double products, std::size_t primes) {
  return products * 0.15 * static_cast<double>(primes);
}

/// To reconstruct, write and read them.
double cost_of_coefficients(std::size_t count, std::size_t primes) {
  return static_cast<double>(count) * digits(primes) * (40 + 0.5 * digits(primes));
}

double cost_of_identity(double products, std::size_t cofactor_primes, std::size_t primes) {
  return cofactor_primes == 0 ? 0 : products * (5 + 0.1 * digits(cofactor_primes) * digits(primes));
}

double products_in(const DraftStep<WordField>& step, const Draft<WordField>& draft) {
  std::size_t count = 0;
  for (const Multiple& multiple : step.multiples) {
    count += draft.steps[multiple.id].polynomial.size();
  }
  return static_cast<double>(count);
}

/// `primes_of` gives the height of each list.
template <class Heights>
double cost_of_lists(const Draft<WordField>& draft, Heights primes_of) {
  double cost = 0;
  std::vector<std::size_t> replays(draft.steps.size());
  for (auto id = static_cast<Id>(draft.steps.size()); id-- > 0;) {
    const DraftStep<WordField>& step = draft.steps[id];
    const std::size_t of_polynomial = primes_of(polynomial_list(id));
    const std::size_t of_multipliers = primes_of(multiplier_list(id));
    replays[id] = std::max({replays[id], of_polynomial, of_multipliers});
    for (const Multiple& multiple : step.multiples) {
      replays[multiple.id] = std::max(replays[multiple.id], replays[id]);
    }
    const double products = products_in(step, draft);
    cost += cost_of_replaying(products, replays[id]) +
            cost_of_identity(products, of_multipliers, of_polynomial) +
            cost_of_coefficients(step.polynomial.size(), of_polynomial) +
            cost_of_coefficients(step.multiples.size(), of_multipliers);
  }
  return cost;
}

}  // namespace

double cost_so_far(const Lifting& lifting) {
  return cost_of_lists(lifting.shape(), [&](std::size_t list) { return lifting.primes_of(list); });
}

double cost_of_basis_so_far(const Lifting& lifting) {
  std::vector<bool> in_basis(2 * lifting.shape().steps.size());
  for (const Id id : *lifting.shape().claims.basis) in_basis[polynomial_list(id)] = true;
  return cost_of_lists(lifting.shape(), [&](std::size_t list) {
    return in_basis[list] ? lifting.primes_of(list) : 0;
  });
}

bool proof_is_dear(const Lifting& lifting) {
  constexpr double kNoticeable = 5e8;
  if (lifting.primes() < 3 * lifting.primes_of_basis()) return false;
  const double cost = cost_so_far(lifting);
  return cost > kNoticeable && cost > 4 * cost_of_basis_so_far(lifting);
}

double cost_of_buchberger(const Draft<WordField>& draft, std::span<const Id> ids,
                          std::size_t variables, std::size_t primes) {
  // A polynomial is in a pair for most variables, and a pair takes a reducer for each of its terms.
  const double pairs_each = 0.7 * static_cast<double>(std::min(variables, ids.size() - 1));
  const double square = digits(primes) * digits(primes);
  double cost = 0;
  for (const Id id : ids) {
    const auto terms = static_cast<double>(draft.steps[id].polynomial.size());
    cost += pairs_each * terms * (terms * (3.5 + 0.04 * square) + 300 + 8 * square);
  }
  return cost;
}

double cost_modulo_a_prime(const Draft<WordField>& draft) {
  double cost = 0;
  for (const DraftStep<WordField>& step : draft.steps) {
    const auto coefficients = static_cast<double>(step.polynomial.size() + step.multiples.size());
    cost += kPerModularProduct * products_in(step, draft) + kPerModularCoefficient * coefficients;
  }
  return cost;
}

}  // namespace gbcert::solver
