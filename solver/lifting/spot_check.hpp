// Tests the identities of replayed steps at one random point, under the first prime of a pass.
#pragma once

#include <random>
#include <span>
#include <vector>

#include "solver/derivation/draft.hpp"
#include "solver/lifting/pass.hpp"

namespace gbcert::solver {

class SpotCheck {
 public:
  SpotCheck(const MonomialTable& table, const Pass& pass)
      : table_(table), pass_(pass), field_(pass.primes.front()), monomial_values_(table.size()) {
    std::mt19937_64 random(field_.prime());
    for (std::size_t v = 0; v < table.variables(); ++v) {
      point_.push_back(static_cast<Residue>(1 + random() % (field_.prime() - 1)));
    }
  }

  /// For each step in turn, from the first input on, once the pass has its lists.
  bool next_step_holds(const DraftStep<WordField>& step) {
    const auto id = static_cast<Id>(step_values_.size());
    WordField::Sum sum = 0;
    const LaneResidues* coefficient = pass_.lists[polynomial_list(id)].data();
    for (const Monomial monomial : step.polynomial.monomials) {
      field_.add_product(sum, (coefficient++)->lane.front(), value_of(monomial));
    }
    step_values_.push_back(field_.settle(sum));

    sum = 0;
    const LaneResidues* multiplier = pass_.lists[multiplier_list(id)].data();
    for (const auto& [source, factor] : step.multiples) {
      const Residue multiple = field_.multiply(value_of(factor), step_values_[source]);
      field_.add_product(sum, (multiplier++)->lane.front(), multiple);
    }
    return step.multiples.empty() || field_.settle(sum) == step_values_.back();
  }

 private:
  Residue value_of(Monomial monomial) {
    Residue& value = monomial_values_[index_of(monomial)];
    if (value != 0) return value;
    value = 1;
    table_.for_each_power(monomial, [&](Power power) {
      for (Residue square = point_[power.variable]; power.exponent != 0; power.exponent /= 2) {
        if (power.exponent % 2 != 0) value = field_.multiply(value, square);
        square = field_.multiply(square, square);
      }
    });
    return value;
  }

  const MonomialTable& table_;
  const Pass& pass_;
  WordField field_;
  std::vector<Residue> point_;            // No coordinate is zero.
  std::vector<Residue> monomial_values_;  // Zero until known.
  std::vector<Residue> step_values_;
};

}  // namespace gbcert::solver
