#include "solver/decide/simplification.hpp"

#include <cmath>
#include <map>

#include "solver/decide/factoring.hpp"
#include "solver/decide/shortcuts.hpp"

namespace gbcert::solver::decision {

Simplifier::Simplifier(Workspace& workspace)
    : workspace_(workspace), users_(workspace.table.variables()) {}

FactPointer Simplifier::simplify(Facts& facts, const Facts& news, std::vector<Solved>& solved) {
  std::uint64_t first_new = 0;
  for (const FactPointer& fact : facts) first_new = std::max(first_new, fact->serial + 1);
  start(facts);
  for (const FactPointer& fact : news) add(fact);
  do {
    if (FactPointer constant = propagate(solved)) return constant;
    set_definitions_aside(solved);
  } while (take_shortcuts(first_new));
  std::erase(slots_, nullptr);
  facts = std::move(slots_);
  return nullptr;
}

void Simplifier::start(const Facts& facts) {
  workspace_.spend(users_.size() / 16 + facts.size());
  for (std::vector<Slot>& list : users_) list.clear();
  counts_.assign(users_.size(), 0);
  domains_.assign(users_.size(), kNoSlot);
  slots_ = facts;
  waiting_.clear();
  waiting_sums_.clear();
  is_waiting_.assign(facts.size(), false);
  for (Slot slot = 0; slot < facts.size(); ++slot) {
    for (const Fact::Occurrence& x : facts[slot]->variables) {
      users_[x.variable].push_back(slot);
      ++counts_[x.variable];
      if (facts[slot]->is_univariate()) domains_[x.variable] = slot;
    }
  }
}

/// Null and zero empty the slot. Any other fact waits for its turn.
void Simplifier::put(Slot slot, FactPointer fact) {
  const FactPointer old = std::exchange(slots_[slot], nullptr);
  if (old) {
    for (const Fact::Occurrence& x : old->variables) {
      --counts_[x.variable];
      if (domains_[x.variable] == slot) domains_[x.variable] = kNoSlot;
    }
  }
  if (!fact || fact->is_zero()) return;
  for (const Fact::Occurrence& x : fact->variables) {
    ++counts_[x.variable];
    if (!old || old->find(x.variable) == nullptr) users_[x.variable].push_back(slot);
  }
  if (!is_waiting_[slot]) (fact->is_long_sum() ? waiting_sums_ : waiting_).push_back(slot);
  is_waiting_[slot] = true;
  slots_[slot] = std::move(fact);
}

void Simplifier::add(FactPointer fact) {
  slots_.emplace_back();
  is_waiting_.push_back(false);
  put(slots_.size() - 1, std::move(fact));
}

const std::vector<Simplifier::Slot>& Simplifier::users(Variable x) {
  std::vector<Slot>& list = users_[x];
  workspace_.spend(list.size() / 4);
  if (list.size() == counts_[x]) return list;
  std::erase_if(list, [&](Slot slot) { return !slots_[slot] || slots_[slot]->find(x) == nullptr; });
  std::ranges::sort(list);
  list.erase(std::unique(list.begin(), list.end()), list.end());
  return list;
}

FactPointer Simplifier::propagate(std::vector<Solved>& solved) {
  while (is_anything_waiting()) {
    std::deque<Slot>& queue = waiting_.empty() ? waiting_sums_ : waiting_;
    const Slot slot = queue.front();
    queue.pop_front();
    is_waiting_[slot] = false;
    FactPointer fact = slots_[slot];
    if (!fact) continue;
    if (fact->degree == 0) return fact;
    if (FactPointer lower = lowered(fact, slot); lower != fact) {
      put(slot, std::move(lower));
    } else if (fact->degree == 1) {
      if (const std::optional<Variable> pivot = pivot_of(*fact)) {
        put(slot, nullptr);
        solved.push_back({*pivot, fact});
        divide_others(fact, *pivot);
      } else if (FactPointer shorter = shortened(fact)) {
        put(slot, std::move(shorter));
      }
    } else if (fact->is_univariate()) {
      divide_others(fact, fact->variables.front().variable);
      domains_[fact->variables.front().variable] = slot;
    } else if (FactPointer difference = without_twin(fact)) {
      put(slot, std::move(difference));
    }
  }
  return nullptr;
}

/// Its remainder by the univariate facts and the field equations.
FactPointer Simplifier::lowered(FactPointer fact, Slot slot) {
  const FactPointer original = fact;
  for (const Fact::Occurrence& x : original->variables) {
    if (x.degree == 1) continue;
    if (workspace_.small_prime != 0 && x.degree >= workspace_.small_prime) {
      fact = workspace_.remainder(fact, workspace_.field_equation(x.variable), x.variable);
    }
    const Slot domain = domains_[x.variable];
    if (domain == kNoSlot || domain == slot) continue;
    fact = workspace_.remainder(fact, slots_[domain], x.variable);
  }
  return fact;
}

/// The variable whose elimination brings in the fewest terms, unless that is too many. A long sum
/// never takes the place of a variable that has few values, which would then be hidden.
std::optional<Variable> Simplifier::pivot_of(const Fact& linear) {
  constexpr double kMostNewTerms = 1U << 13U;
  const bool is_short = !linear.is_long_sum();
  const auto others = static_cast<double>(linear.terms.size() - 1);
  std::optional<Variable> best;
  double least = is_short ? HUGE_VAL : kMostNewTerms;
  for (const Fact::Occurrence& x : linear.variables) {
    if (!is_short && domains_[x.variable] != kNoSlot) continue;
    double growth = 0;
    for (const Slot slot : users(x.variable)) {
      const Fact::Occurrence& use = *slots_[slot]->find(x.variable);
      if (slots_[slot].get() == &linear) continue;
      // In a product, a sum makes a fact harder to read than its count of terms says.
      growth +=
          use.terms * std::pow(others, std::min(use.degree, Exponent{8})) * (use.is_lone ? 1 : 2);
    }
    if (growth < least) best = x.variable;
    least = std::min(least, growth);
  }
  return best;
}

void Simplifier::divide_others(const FactPointer& divisor, Variable x) {
  for (const Slot slot : std::vector(users(x))) {
    if (slots_[slot] == divisor) continue;
    FactPointer rest = workspace_.remainder(slots_[slot], divisor, x);
    if (rest != slots_[slot]) put(slot, std::move(rest));
  }
}

/// Its difference from another sum, if that has fewer terms; or else null.
FactPointer Simplifier::shortened(const FactPointer& linear) {
  std::map<Slot, std::vector<Variable>> shared;
  for (const Fact::Occurrence& x : linear->variables) {
    for (const Slot slot : users(x.variable)) {
      if (slots_[slot]->degree == 1 && slots_[slot] != linear) shared[slot].push_back(x.variable);
    }
  }
  for (const auto& [slot, variables] : shared) {
    if (2 * variables.size() <= slots_[slot]->variables.size()) continue;
    FactPointer rest = workspace_.remainder(linear, slots_[slot], variables.front());
    if (rest->terms.size() < linear->terms.size()) return rest;
  }
  return nullptr;
}

/// The linear difference from a fact with the same products, or null if there is no such fact.
FactPointer Simplifier::without_twin(const FactPointer& fact) {
  const Term& product = *std::ranges::find_if(
      fact->terms, [&](const Term& term) { return workspace_.table.degree(term.monomial) > 1; });
  const Power rarest = std::ranges::min(workspace_.powers(product.monomial), {},
                                        [&](Power power) { return counts_[power.variable]; });
  for (const Slot slot : users(rarest.variable)) {
    const FactPointer& other = slots_[slot];
    if (other->shape != fact->shape || other == fact) continue;
    const Scalar* coefficient = other->coefficient(product.monomial);
    if (coefficient == nullptr) continue;
    const Scalar scale = workspace_.field.minus_quotient(product.coefficient, *coefficient);
    FactPointer difference =
        workspace_.sum({{fact, Monomial::kOne, 1}, {other, Monomial::kOne, scale}});
    if (difference->degree <= 1) return difference;
  }
  return nullptr;
}

/// A way to satisfy the fact by the choice of x alone, or null. It need not follow from the fact.
FactPointer Simplifier::definition_in(const FactPointer& fact, Variable x) {
  if (fact->find(x)->is_lone) return fact;
  if (!fact->is_univariate() || !has_modest_degree(*fact)) return nullptr;
  const std::vector<Terms>& roots = cases_of(*fact, workspace_);
  return roots.empty() ? nullptr : workspace_.state(roots.front());
}

void Simplifier::set_definitions_aside(std::vector<Solved>& solved) {
  std::vector<Variable> candidates;
  for (Variable x = 0; x < counts_.size(); ++x) {
    if (counts_[x] == 1) candidates.push_back(x);
  }
  while (!candidates.empty()) {
    const Variable x = candidates.back();
    candidates.pop_back();
    if (counts_[x] != 1) continue;
    const Slot slot = users(x).front();
    const FactPointer fact = slots_[slot];
    FactPointer definition = definition_in(fact, x);
    if (!definition) continue;
    put(slot, nullptr);
    solved.push_back({x, std::move(definition)});
    for (const Fact::Occurrence& y : fact->variables) {
      if (counts_[y.variable] == 1) candidates.push_back(y.variable);
    }
  }
}

/// Returns whether it has found anything. Pairs of facts below `first_new` have been tried.
bool Simplifier::take_shortcuts(std::uint64_t& first_new) {
  for (auto& [slot, simpler] : eliminations(slots_, workspace_)) put(slot, std::move(simpler));
  if (is_anything_waiting()) return true;

  const std::uint64_t tried = first_new;
  for (const FactPointer& fact : slots_) {
    if (fact) first_new = std::max(first_new, fact->serial + 1);
  }
  for (FactPointer& found : short_overlaps(slots_, tried, workspace_)) add(std::move(found));
  return is_anything_waiting();
}

}  // namespace gbcert::solver::decision
