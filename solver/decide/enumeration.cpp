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
constexpr unsigned kWordsPerUnit = 64;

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
      for (const std::uint32_t k : users[x]) {
        urgency += 1.0 / static_cast<double>(missing[k] * missing[k]);
      }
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
      // Few parts of a fact are out of date at any one point.
      const double parts = std::min(static_cast<double>(facts[k]->terms.size()), 16.0);
      plan.work += points * (std::min(values, 1.0) * 4 * parts + 3 * values) / kWordsPerUnit;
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
      std::ranges::stable_sort(stage.tests, {},
                               [](const Test& test) { return test.fact->terms.size(); });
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
      stage.value = stage.candidates[stage.next++];
      stage.version = ++versions_;
      if (++depth == stages_.size()) break;
      sift(stages_[depth]);
    }
    std::vector<std::uint32_t> values;
    for (const Stage& stage : stages_) values.push_back(stage.value);
    return {std::move(values), {}, {}};
  }

 private:
  /// A power of a variable times a polynomial in earlier ones, whose value is kept while they keep
  /// theirs. That polynomial is a constant, or the sum of the parts from `first` to `last`.
  struct Part {
    const Residue* power;     // By residue.
    std::uint32_t stage = 0;  // Of the polynomial's last variable.
    std::uint32_t first = 0;
    std::uint32_t last = 0;
    Residue value = 0;
    std::uint64_t version = 0;  // Of that stage, when the value was computed.
  };
  struct Test {
    FactPointer fact;
    Part whole;
    bool has_pruned = false;
  };
  struct Stage {
    std::vector<Test> tests;
    std::vector<Residue> candidates;
    std::size_t next = 0;
    std::size_t end = 0;
    Residue value = 0;
    std::uint64_t version = 0;
  };
  /// A term, with ascending stages for its variables.
  struct Product {
    Residue coefficient;
    std::vector<Power> powers;
  };

  const Residue* table_of(Exponent exponent) {
    std::vector<Residue>& table = tables_[exponent];
    if (table.empty()) workspace_.spend(field_.prime() / 4);
    for (Residue value = table.size(); value < field_.prime(); ++value) {
      table.push_back(n_powmod2(value, exponent, field_.prime()));
    }
    return table.data();
  }

  void add(const FactPointer& fact) {
    workspace_.spend(4 * fact->terms.size());
    std::vector<Product> products;
    for (const auto& [monomial, coefficient] : fact->terms) {
      std::vector<Power> powers;
      for (const auto [x, exponent] : workspace_.powers(monomial)) {
        powers.push_back({stage_of_.at(x), exponent});
      }
      std::ranges::sort(powers, {}, &Power::variable);
      products.push_back({static_cast<Residue>(fmpz_fdiv_ui(coefficient.get(), field_.prime())),
                          std::move(powers)});
    }
    const Part whole = part_of(0, std::move(products));
    stages_[whole.stage].tests.push_back({fact, whole});
  }

  Part part_of(Exponent exponent, std::vector<Product> products) {
    Part part{table_of(exponent)};
    if (products.size() == 1 && products.front().powers.empty()) {
      part.value = products.front().coefficient;
      return part;
    }
    for (const Product& product : products) {
      if (!product.powers.empty()) {
        part.stage = std::max(part.stage, product.powers.back().variable);
      }
    }
    std::map<Exponent, std::vector<Product>> groups;
    for (Product& product : std::exchange(products, {})) {
      const bool has_it = !product.powers.empty() && product.powers.back().variable == part.stage;
      std::vector<Product>& group = groups[has_it ? product.powers.back().exponent : 0];
      if (has_it) product.powers.pop_back();
      group.push_back(std::move(product));
    }
    std::vector<Part> own;
    own.reserve(groups.size());
    for (auto& [power, group] : groups) own.push_back(part_of(power, std::move(group)));
    part.first = parts_.size();
    parts_.insert(parts_.end(), own.begin(), own.end());
    part.last = parts_.size();
    return part;
  }

  std::span<Part> parts_of(const Part& whole) {
    return {parts_.data() + whole.first, parts_.data() + whole.last};
  }

  void refresh(std::span<Part> parts) {
    words_ += 4 * parts.size();
    for (Part& part : parts) {
      const Stage& stage = stages_[part.stage];
      if (part.first == part.last || part.version == stage.version) continue;
      refresh(parts_of(part));
      part.value = total(parts_of(part), stage.value);
      part.version = stage.version;
    }
  }

  Residue total(std::span<const Part> parts, Residue x) const {
    WordField::Sum sum = 0;
    for (const Part& part : parts) sum += WordField::Sum{part.value} * part.power[x];
    return field_.settle(sum);
  }

  /// Leaves the candidates that pass the stage's tests.
  void sift(Stage& stage) {
    words_ += 8 + field_.prime();
    stage.next = 0;
    stage.end = field_.prime();
    for (Residue value = 0; value < stage.end; ++value) stage.candidates[value] = value;
    for (auto test = stage.tests.begin(); test != stage.tests.end() && stage.end > 0; ++test) {
      const std::span<Part> parts = parts_of(test->whole);
      refresh(parts);
      std::size_t kept = 0;
      for (std::size_t j = 0; j < stage.end; ++j) {
        stage.candidates[kept] = stage.candidates[j];
        kept += total(parts, stage.candidates[j]) == 0 ? 1 : 0;
      }
      words_ += stage.end * (parts.size() + 1);
      test->has_pruned |= kept < stage.end;
      stage.end = kept;
    }
    if (words_ < 64 * kWordsPerUnit) return;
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
  std::unordered_map<Variable, std::uint32_t> stage_of_;
  std::map<Exponent, std::vector<Residue>> tables_;
  std::vector<Part> parts_;
  std::uint64_t versions_ = 0;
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
