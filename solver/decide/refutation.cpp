#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <map>
#include <unordered_map>

// It includes FLINT, which comes last.
#include "solver/decide/refutation.hpp"
#include "solver/derivation/term_sorting.hpp"

namespace gbcert::solver::decision {
namespace {

template <class Item>
Coefficients coefficients_of(const std::vector<Item>& items, const Workspace& workspace) {
  if (!WordField::can_hold(workspace.ring.field)) {
    std::vector<Number> numbers;
    numbers.reserve(items.size());
    for (const Item& item : items) numbers.emplace_back(workspace.field.residue(item.coefficient));
    return Coefficients(std::move(numbers));
  }
  const ulong prime = fmpz_get_ui(workspace.field.prime());
  std::vector<Residue> residues;
  residues.reserve(items.size());
  for (const Item& item : items) residues.push_back(fmpz_fdiv_ui(item.coefficient.get(), prime));
  return Coefficients(std::move(residues));
}

class RefutationWriter {
 public:
  RefutationWriter(Workspace& workspace, Proof& proof) : workspace_(workspace), proof_(proof) {}

  std::string write(const Facts& equations, const Conflict& root) {
    for (const FactPointer& fact : equations) {
      ids_[fact.get()] = proof_.add(step_of(*fact, workspace_));
    }
    list_conflicts(root);
    add_facts();
    std::string text = fmt::format(R"({{"equations": {}, "refutation": [)", equations.size());
    for (const Conflict* conflict : conflicts_) {
      text += conflict == conflicts_.front() ? "\n" : ",\n";
      text += entry(*conflict);
    }
    return text + "\n]}";
  }

 private:
  /// Each after those of its cases.
  void list_conflicts(const Conflict& root) {
    std::vector<std::pair<const Conflict*, std::size_t>> path{{&root, 0}};
    while (!path.empty()) {
      const Conflict* conflict = path.back().first;
      if (const std::size_t next = path.back().second++; next < conflict->cases.size()) {
        const Conflict* part = conflict->cases[next].conflict.get();
        if (!numbers_.contains(part)) path.emplace_back(part, 0);
        continue;
      }
      conflicts_.push_back(conflict);
      numbers_[conflict] = conflicts_.size();
      path.pop_back();
    }
  }

  std::vector<const Fact*> needed_facts() {
    std::vector<const Fact*> needed;
    const auto need = [&](const FactPointer& fact) {
      if (ids_.try_emplace(fact.get(), 0).second) needed.push_back(fact.get());
    };
    for (const Conflict* conflict : conflicts_) {
      std::ranges::for_each(conflict->facts, need);
      for (const Conflict::Case& part : conflict->cases) need(part.assumption);
    }
    for (std::size_t k = 0; k < needed.size(); ++k) {
      for (const Summand& summand : needed[k]->summands) need(summand.fact);
    }
    std::ranges::sort(needed, {}, &Fact::serial);
    return needed;
  }

  /// An assumption that many branches make is one input.
  void add_facts() {
    const std::vector<const Fact*> needed = needed_facts();
    std::map<std::vector<std::pair<Monomial, mpz_class>>, Id> inputs;
    for (const Fact* fact : needed) {
      if (!fact->summands.empty()) continue;
      std::vector<std::pair<Monomial, mpz_class>> key;
      for (const Term& term : fact->terms) {
        key.emplace_back(term.monomial, workspace_.field.residue(term.coefficient));
      }
      const auto [known, is_new] = inputs.emplace(std::move(key), proof_.steps.size());
      if (is_new) proof_.add(step_of(*fact, workspace_));
      ids_[fact] = known->second;
    }
    proof_.input_count = proof_.steps.size();
    for (const Fact* fact : needed) {
      if (fact->summands.empty()) continue;
      Step step = step_of(*fact, workspace_);
      for (const Summand& summand : fact->summands) {
        step.multiples.push_back({ids_.at(summand.fact.get()), summand.factor});
      }
      step.multipliers = coefficients_of(fact->summands, workspace_);
      ids_[fact] = proof_.add(std::move(step));
    }
  }

  std::string name(const FactPointer& fact) const {
    const Id id = ids_.at(fact.get());
    return id < proof_.input_count ? fmt::format("\"f{}\"", id + 1)
                                   : fmt::format("\"g{}\"", id + 1 - proof_.input_count);
  }

  std::string entry(const Conflict& conflict) const {
    constexpr std::array kRules{"constant", "factors", "roots", "range", "exhaustion"};
    const std::string head =
        fmt::format(R"({{"rule": "{}")", kRules.at(static_cast<int>(conflict.rule)));
    std::vector<std::string> items;
    if (conflict.rule == Conflict::Rule::kExhaustion) {
      std::vector<std::string> variables;
      for (const FactPointer& fact : conflict.facts) items.push_back(name(fact));
      for (const Variable x : conflict.variables) variables.push_back(workspace_.ring.variables[x]);
      return fmt::format(R"({}, "lines": [{}], "variables": ["{}"]}})", head,
                         fmt::join(items, ", "), fmt::join(variables, "\", \""));
    }
    const std::string line = head + ", \"line\": " + name(conflict.facts.front());
    if (conflict.rule == Conflict::Rule::kConstant) return line + "}";
    if (conflict.rule == Conflict::Rule::kRange) {
      for (const FactPointer& fact : std::span(conflict.facts).subspan(1)) {
        items.push_back(name(fact));
      }
      return fmt::format(R"({}, "bits": [{}]}})", line, fmt::join(items, ", "));
    }
    for (const auto& [assumption, part] : conflict.cases) {
      items.push_back(fmt::format("[{}, {}]", name(assumption), numbers_.at(part.get())));
    }
    return fmt::format(R"({}, "cases": [{}]}})", line, fmt::join(items, ", "));
  }

  Workspace& workspace_;
  Proof& proof_;
  std::vector<const Conflict*> conflicts_;
  std::unordered_map<const Conflict*, std::size_t> numbers_;  // From 1.
  std::unordered_map<const Fact*, Id> ids_;
};

}  // namespace

Step step_of(const Fact& fact, Workspace& workspace) {
  Step step;
  for (const Term& term : fact.terms) step.polynomial.monomials.push_back(term.monomial);
  step.polynomial.coefficients = coefficients_of(fact.terms, workspace);
  sort_terms(step.polynomial, workspace.table);
  return step;
}

std::string write_refutation(const Facts& equations, const Conflict& conflict, Workspace& workspace,
                             Proof& proof) {
  return RefutationWriter(workspace, proof).write(equations, conflict);
}

}  // namespace gbcert::solver::decision
