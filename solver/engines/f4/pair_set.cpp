#include "solver/engines/f4/pair_set.hpp"

#include <algorithm>

#include "solver/engines/minimal_pairs.hpp"

namespace gbcert::solver {

void PairSet::start(const HeadStart& head_start, const Columns::MonomialsOf& monomials_of) {
  const auto degree_of = [&](Id id) {
    std::uint64_t degree = 0;
    for (const Monomial term : monomials_of(id)) degree = std::max(degree, table_.degree(term));
    return degree;
  };
  for (const Id id : head_start.waiting) {
    if (!monomials_of(id).empty()) inputs_.push_back({id, monomials_of(id).front(), degree_of(id)});
  }
  for (const Id id : head_start.basis) {
    add_element(id, monomials_of(id).front(), degree_of(id));
    const auto newest = static_cast<Index>(elements_.size() - 1);
    const auto own = std::partition_point(pairs_.begin(), pairs_.end(),
                                          [&](const Pair& pair) { return pair.second < newest; });
    const auto is_settled = [&](const Pair& pair) {
      return head_start.is_settled(pair.first, pair.lcm) && head_start.is_settled(newest, pair.lcm);
    };
    pairs_.erase(std::remove_if(own, pairs_.end(), is_settled), pairs_.end());
  }
}

/// Whether the pair follows from its two halves' pairs with `lead`, both of smaller lcm.
bool PairSet::is_chained(const Pair& pair, Monomial lead) const {
  if (!table_.divides(lead, pair.lcm)) return false;
  return !table_.is_lcm(pair.lcm, elements_[pair.first].lead, lead) &&
         !table_.is_lcm(pair.lcm, elements_[pair.second].lead, lead);
}

void PairSet::add_element(Id id, Monomial lead, std::uint64_t sugar) {
  const auto added = static_cast<Index>(elements_.size());
  const std::uint64_t degree = table_.degree(lead);
  const bool uses_sugar = !table_.order().is_graded() && sugar > degree;
  elements_.push_back({id, lead, uses_sugar ? sugar - degree : 0});
  leads_.add(lead);

  const DivisorMask mask = table_.mask(lead);
  std::erase_if(
      pairs_, [&](const Pair& pair) { return (mask & ~pair.mask) == 0 && is_chained(pair, lead); });

  // A coprime pair reduces to zero, and cannot stand in for another while no lead divides another.
  MinimalPairs minimal(lead);
  for (const Index other : active_) {
    const Monomial other_lead = elements_[other].lead;
    if (!table_.coprime(lead, other_lead)) minimal.add(table_, other_lead, other);
  }
  for (const auto& pair : minimal.pairs()) {
    const Element& other = elements_[pair.partner];
    const Monomial lcm = table_.lcm(lead, other.lead);
    const std::uint64_t excess = std::max(other.excess_sugar, elements_[added].excess_sugar);
    pairs_.push_back({table_.mask(lcm), lcm, pair.partner, added, table_.degree(lcm) + excess});
  }

  std::erase_if(active_, [&](Index other) { return table_.divides(lead, elements_[other].lead); });
  active_.push_back(added);
  work_ += 3 * pairs_.size() + 20 * active_.size();
}

std::uint64_t PairSet::least_degree() const {
  std::uint64_t degree = UINT64_MAX;
  for (const Pair& pair : pairs_) degree = std::min(degree, pair.degree);
  for (const Input& input : inputs_) degree = std::min(degree, input.degree);
  return degree;
}

auto PairSet::select() -> Selection {
  const std::uint64_t degree = least_degree();
  std::vector<std::pair<Monomial, Multiple>> rows;
  std::erase_if(inputs_, [&](const Input& input) {
    if (input.degree == degree) rows.push_back({input.lead, {input.id, Monomial::kOne}});
    return input.degree == degree;
  });
  std::erase_if(pairs_, [&](const Pair& pair) {
    if (pair.degree != degree) return false;
    for (const Element& half : {elements_[pair.first], elements_[pair.second]}) {
      // The column's reducer is subtracted from each row, so it need not be one itself.
      if (reducer(pair.lcm) == half.id) continue;
      rows.push_back({pair.lcm, {half.id, table_.quotient(pair.lcm, half.lead)}});
    }
    return true;
  });
  std::sort(rows.begin(), rows.end(), [&](const auto& a, const auto& b) {
    return a.first != b.first ? table_.less(a.first, b.first) : a.second.id < b.second.id;
  });
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());

  Selection selection{degree, {}};
  for (const auto& row : rows) selection.seeds.push_back(row.second);
  return selection;
}

std::optional<Id> PairSet::reducer(Monomial column) {
  const auto element = leads_.find(column, [&](Index newer, Index best) {
    return table_.less(elements_[newer].lead, elements_[best].lead);
  });
  return element ? std::optional(elements_[*element].id) : std::nullopt;
}

std::vector<Id> PairSet::basis() const {
  std::vector<Id> ids;
  ids.reserve(active_.size());
  for (const Index element : active_) ids.push_back(elements_[element].id);
  return ids;
}

std::vector<Monomial> PairSet::leads() const {
  std::vector<Monomial> leads;
  leads.reserve(active_.size());
  for (const Index element : active_) leads.push_back(elements_[element].lead);
  return leads;
}

}  // namespace gbcert::solver
