#include "solver/decide/enumeration.hpp"

#include <cmath>
#include <map>
#include <unordered_map>

#include "solver/algebra/word_field.hpp"

// FLINT's headers define macros with common names, so they come last.
#include <flint/ulong_extras.h>

namespace gbcert::solver::decision {
namespace {

/// Operations on machine words that count as one unit of work.
constexpr unsigned kWordsPerUnit = 24;

/// Completes one fact after the other, each time one that lacks the fewest variables.
EnumerationPlan greedy_plan(const Facts& facts, Workspace& workspace) {
  const double p = workspace.small_prime;
  std::vector<std::vector<std::uint32_t>> users(workspace.table.variables());
  std::vector<std::size_t> missing;
  for (const FactPointer& fact : facts) {
    for (const Fact::Occurrence& x : fact->variables) users[x.variable].push_back(missing.size());
    missing.push_back(fact->variables.size());
  }
  EnumerationPlan plan{{}, 0};
  double points = 1;
  for (;;) {
    std::optional<Variable> next;
    double best = 0;
    for (Variable x = 0; x < users.size(); ++x) {
      if (users[x].empty()) continue;
      workspace.spend(1 + users[x].size() / 8);
      double urgency = 0;
      for (const std::uint32_t k : users[x])
        urgency += 1.0 / static_cast<double>(missing[k] * missing[k]);
      urgency *= static_cast<double>(64 + workspace.random() % 64);
      if (urgency > best) next = x;
      best = std::max(best, urgency);
    }
    if (!next) return plan;
    plan.order.push_back(*next);
    double values = p;
    plan.work += points * (p + 8) / kWordsPerUnit;
    for (const std::uint32_t k : std::exchange(users[*next], {})) {
      if (--missing[k] > 0) continue;
      const auto terms = static_cast<double>(facts[k]->terms.size());
      plan.work += points * (std::min(values, 1.0) * 4 * terms + 2 * values) / kWordsPerUnit;
      values /= p;
    }
    points = std::min(points * values, 1e100);
  }
}

class Enumerator {
 public:
  Enumerator(const Facts& facts, const std::vector<Variable>& order, Workspace& workspace)
      : workspace_(workspace), field_(workspace.small_prime), order_(order), stages_(order.size()) {
    for (const Variable x : order) stage_of_.emplace(x, stage_of_.size());
    for (const FactPointer& fact : facts) add(fact);
    for (Stage& stage : stages_) {
      workspace.spend(field_.prime() / kWordsPerUnit);
      stage.candidates.resize(field_.prime());
      std::ranges::stable_sort(stage.tests, {}, [](const Test& test) { return test.size; });
    }
  }

  Enumerated run() {
    std::size_t depth = 0;
    for (sift(stages_[0]);;) {
      Stage& stage = stages_[depth];
      if (stage.next == stage.end) {
        if (depth-- == 0) return evidence();
        continue;
      }
      const Residue value = stage.candidates[stage.next++];
      for (const auto& [place, table] : stage.needed_powers) powers_[place] = table[value];
      if (++depth == stages_.size()) break;
      sift(stages_[depth]);
    }
    std::vector<std::uint32_t> values;
    for (const Stage& stage : stages_) values.push_back(stage.candidates[stage.next - 1]);
    return {std::move(values), {}, {}};
  }

 private:
  /// A fact as a polynomial in its last variable.
  struct Test {
    FactPointer fact;
    std::vector<const Residue*> tables;  // For each power of that variable, its value by residue.
    /// For each power, its number of terms; and for each of those the coefficient, the number of
    /// other factors, and their places in `powers_`.
    std::vector<std::uint32_t> code;
    std::size_t size = 0;
    bool has_pruned = false;
  };
  struct Stage {
    std::vector<Test> tests;
    std::vector<std::pair<std::uint32_t, const Residue*>> needed_powers;
    std::vector<Residue> candidates;
    std::size_t next = 0;
    std::size_t end = 0;
  };

  const Residue* table_of(Exponent exponent) {
    std::vector<Residue>& table = tables_[exponent];
    if (table.empty()) workspace_.spend(field_.prime() / 4);
    for (Residue value = table.size(); value < field_.prime(); ++value) {
      table.push_back(n_powmod2(value, exponent, field_.prime()));
    }
    return table.data();
  }

  std::uint32_t place_of(Power power) {
    const auto [entry, is_new] =
        places_.emplace(std::pair(power.variable, power.exponent), powers_.size());
    if (is_new) {
      powers_.push_back(0);
      stages_[stage_of_.at(power.variable)].needed_powers.emplace_back(entry->second,
                                                                       table_of(power.exponent));
    }
    return entry->second;
  }

  void add(const FactPointer& fact) {
    workspace_.spend(2 * fact->terms.size());
    std::size_t last = 0;
    for (const Fact::Occurrence& x : fact->variables)
      last = std::max(last, stage_of_.at(x.variable));
    std::map<Exponent, std::vector<const Term*>> by_exponent;
    for (const Term& term : fact->terms) {
      by_exponent[workspace_.exponent(term.monomial, order_[last])].push_back(&term);
    }
    Test test{fact, {}, {}};
    for (const auto& [exponent, terms] : by_exponent) {
      test.tables.push_back(table_of(exponent));
      test.code.push_back(terms.size());
      for (const Term* term : terms) {
        const Powers powers = workspace_.powers(term->monomial);
        test.code.push_back(fmpz_fdiv_ui(term->coefficient.get(), field_.prime()));
        test.code.push_back(powers.size() - (exponent > 0 ? 1 : 0));
        for (const Power power : powers) {
          if (power.variable != order_[last]) test.code.push_back(place_of(power));
        }
      }
    }
    test.size = test.code.size();
    coefficients_.resize(std::max(coefficients_.size(), test.tables.size()));
    stages_[last].tests.push_back(std::move(test));
  }

  /// Leaves the candidates that pass the stage's tests.
  void sift(Stage& stage) {
    std::size_t words = 8 + field_.prime();
    stage.next = 0;
    stage.end = field_.prime();
    for (Residue value = 0; value < stage.end; ++value) stage.candidates[value] = value;
    for (auto test = stage.tests.begin(); test != stage.tests.end() && stage.end > 0; ++test) {
      const std::size_t powers = test->tables.size();
      const std::uint32_t* code = test->code.data();
      for (std::size_t k = 0; k < powers; ++k) {
        WordField::Sum sum = 0;
        for (std::uint32_t terms = *code++; terms > 0; --terms) {
          Residue product = *code++;
          for (std::uint32_t n = *code++; n > 0; --n)
            product = field_.multiply(product, powers_[*code++]);
          sum += product;
        }
        coefficients_[k] = field_.settle(sum);
      }
      std::size_t kept = 0;
      for (std::size_t j = 0; j < stage.end; ++j) {
        const Residue value = stage.candidates[kept] = stage.candidates[j];
        WordField::Sum sum = 0;
        for (std::size_t k = 0; k < powers; ++k)
          sum += WordField::Sum{coefficients_[k]} * test->tables[k][value];
        kept += field_.settle(sum) == 0 ? 1 : 0;
      }
      words += test->size + stage.end * powers;
      test->has_pruned |= kept < stage.end;
      stage.end = kept;
    }
    if ((words_ += words) < 64 * kWordsPerUnit) return;
    workspace_.spend(std::exchange(words_, 0) / kWordsPerUnit);
  }

  Enumerated evidence() const {
    Enumerated result;
    for (const Stage& stage : stages_) {
      for (const Test& test : stage.tests) {
        if (test.has_pruned) result.facts.push_back(test.fact);
      }
    }
    for (const Variable x : order_) {
      const auto has_it = [x](const FactPointer& fact) { return fact->find(x) != nullptr; };
      if (std::ranges::any_of(result.facts, has_it)) result.variables.push_back(x);
    }
    return result;
  }

  Workspace& workspace_;
  WordField field_;
  const std::vector<Variable>& order_;
  std::vector<Stage> stages_;
  std::unordered_map<Variable, std::size_t> stage_of_;
  std::map<Exponent, std::vector<Residue>> tables_;
  std::map<std::pair<Variable, Exponent>, std::uint32_t> places_;
  std::vector<Residue> powers_;  // Of the variables that have values.
  std::vector<Residue> coefficients_;
  std::size_t words_ = 0;
};

}  // namespace

EnumerationPlan plan_enumeration(const Facts& facts, Workspace& workspace) {
  const std::uint64_t allowed = workspace.work_left();
  EnumerationPlan best = greedy_plan(facts, workspace);
  const auto pays = [&] {
    const auto spent = static_cast<double>(allowed - workspace.work_left());
    return 50 * spent < std::min(best.work, static_cast<double>(allowed));
  };
  while (pays()) {
    EnumerationPlan other = greedy_plan(facts, workspace);
    if (other.work < best.work) best = std::move(other);
  }
  return best;
}

Enumerated enumerate(const Facts& facts, const std::vector<Variable>& order, Workspace& workspace) {
  return Enumerator(facts, order, workspace).run();
}

}  // namespace gbcert::solver::decision
