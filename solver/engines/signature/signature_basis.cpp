#include "solver/engines/signature/signature_basis.hpp"

#include <algorithm>

namespace gbcert::solver {

SignatureBasis::SignatureBasis(MonomialTable& table, std::vector<Generator> generators,
                               ModuleOrder module_order, RewriteOrder rewrite_order)
    : table_(table),
      generators_(std::move(generators)),
      module_order_(module_order),
      rewrite_order_(rewrite_order),
      order_(table, module_order),
      leads_(table),
      positions_(generators_.size(), {DivisorList(table), {}, DivisorList(table)}),
      open_(order_) {
  for (std::uint32_t i = 0; i < generators_.size(); ++i) open_[unit_vector(i)];
}

WeightedSignature SignatureBasis::unit_vector(std::uint32_t position) const {
  return {order_.weighs_generators() ? generators_[position].lead : Monomial::kOne, position};
}

std::optional<WeightedSignature> SignatureBasis::least_open() const {
  return open_.empty() ? std::nullopt : std::optional(open_.begin()->first);
}

bool SignatureBasis::outranks(Index a, Index b) const {
  if (rewrite_order_ == RewriteOrder::kRat && ratio_rank_[a] != ratio_rank_[b]) {
    return ratio_rank_[a] > ratio_rank_[b];
  }
  return a > b;
}

auto SignatureBasis::take_least() -> std::optional<Candidate> {
  const auto node = open_.extract(open_.begin());
  const WeightedSignature signature = node.key();
  const std::vector<Index>& owners = node.mapped();
  if (owners.empty()) {
    return Candidate{signature, {generators_[signature.position].id, Monomial::kOne}};
  }
  const Position& position = positions_[signature.position];
  work_ += 500 + 50 * table_.variables() + position.elements.size() / 2;
  if (position.syzygy_weights.has_divisor(signature.weight)) return std::nullopt;

  std::vector<Index> rewriters;
  position.element_weights.for_each(
      signature.weight, [&](std::size_t k) { rewriters.push_back(position.elements[k]); });
  const Index canonical = *std::min_element(rewriters.begin(), rewriters.end(),
                                            [&](Index a, Index b) { return outranks(a, b); });
  if (std::find(owners.begin(), owners.end(), canonical) == owners.end()) return std::nullopt;
  if (find_koszul_syzygy(signature, rewriters)) return std::nullopt;
  const Element& element = elements_[canonical];
  return Candidate{signature,
                   {element.id, table_.quotient(signature.weight, element.signature.weight)}};
}

/// The Koszul syzygy of a and b has the signature lm(b)·sig(a) if a's ratio is the larger. There
/// are too many to list, so one is looked for only when it would settle a signature.
bool SignatureBasis::find_koszul_syzygy(WeightedSignature signature,
                                        const std::vector<Index>& rewriters) {
  for (const Index a : rewriters) {
    const Monomial weight = elements_[a].signature.weight;
    const auto b = least_ratio_divisor(table_.quotient(signature.weight, weight));
    if (!b || ratio_rank_[*b] >= ratio_rank_[a]) continue;
    add_syzygy({table_.product(weight, elements_[*b].lead), signature.position},
               {elements_[a].id, elements_[*b].id});
    return true;
  }
  return false;
}

auto SignatureBasis::least_ratio_divisor(Monomial monomial) -> std::optional<Index> {
  return leads_.find(monomial, [&](Index a, Index b) { return ratio_rank_[a] <= ratio_rank_[b]; });
}

std::optional<Id> SignatureBasis::best_reducer(Monomial column) {
  const auto element = least_ratio_divisor(column);
  return element ? std::optional(elements_[*element].id) : std::nullopt;
}

void SignatureBasis::add_syzygy(WeightedSignature signature, std::vector<Id> witnesses) {
  positions_[signature.position].syzygy_weights.add(signature.weight);
  syzygies_.push_back({signature, std::move(witnesses)});
}

void SignatureBasis::enlist(const Element& element) {
  if (element_of_.size() <= element.id) element_of_.resize(element.id + 1);
  element_of_[element.id] = static_cast<Index>(elements_.size());
  elements_.push_back(element);
  leads_.add(element.lead);
}

void SignatureBasis::add_element(WeightedSignature signature, Id id, Monomial lead) {
  const auto added = static_cast<Index>(elements_.size());
  claimed_.push_back({id, lead, signature});
  enlist(claimed_.back());
  positions_[signature.position].element_weights.add(signature.weight);
  positions_[signature.position].elements.push_back(added);
  rank_by_ratio(added);
  open_pairs(added);
  note_lead(lead);
  work_ += 15 * elements_.size();
}

void SignatureBasis::rank_by_ratio(Index added) {
  const auto compare_with = [&](Index other) {
    const Element& a = elements_[other];
    const Element& b = elements_[added];
    return order_.compare(b.lead, a.signature, a.lead, b.signature);
  };
  const auto place = std::partition_point(by_ratio_.begin(), by_ratio_.end(),
                                          [&](Index other) { return compare_with(other) < 0; });
  const auto rank = static_cast<std::uint32_t>(place - by_ratio_.begin());
  if (place == by_ratio_.end() || compare_with(*place) != 0) {
    by_ratio_.insert(place, added);
    for (std::uint32_t& other : ratio_rank_) other += other >= rank ? 1 : 0;
  }
  ratio_rank_.push_back(rank);
}

void SignatureBasis::open_pair(Index element, Monomial partner_lead) {
  const Element& owner = elements_[element];
  const Monomial factor = table_.zip(partner_lead, owner.lead, [](Exponent theirs, Exponent ours) {
    return theirs > ours ? theirs - ours : 0;
  });
  const WeightedSignature signature{table_.product(factor, owner.signature.weight),
                                    owner.signature.position};
  open_[signature].push_back(element);
  ++pair_count_;
  work_ += 20 * table_.variables();
}

/// A regular S-pair has the signature of its half with the larger ratio, and belongs to that.
void SignatureBasis::open_pairs(Index added) {
  const Monomial lead = elements_[added].lead;
  MinimalPairs own(lead);
  for (Index other = 0; other < added; ++other) {
    if (ratio_rank_[other] < ratio_rank_[added]) {
      own.add(table_, elements_[other].lead, other);
    } else if (ratio_rank_[other] > ratio_rank_[added] && pairs_[other].add(table_, lead, added)) {
      open_pair(other, lead);
    }
  }
  for (const auto& pair : own.pairs()) open_pair(added, elements_[pair.partner].lead);
  pairs_.push_back(std::move(own));
}

void SignatureBasis::note_lead(Monomial lead) {
  const auto divides_lead = [&](Monomial other) { return table_.divides(other, lead); };
  if (std::any_of(essential_leads_.begin(), essential_leads_.end(), divides_lead)) return;
  std::erase_if(essential_leads_, [&](Monomial other) { return table_.divides(lead, other); });
  essential_leads_.push_back(lead);
}

/// The stand-ins may reduce every later row and own no pair. One made-up signature at the latest
/// position says as much, and under it the ratios fall as the leads rise.
void SignatureBasis::start_stage(std::span<const Generator> reduced) {
  const WeightedSignature below{Monomial::kOne, claimed_.back().signature.position};
  elements_.clear();
  ratio_rank_.clear();
  by_ratio_.clear();
  pairs_.clear();
  leads_ = BestDivisors(table_);
  for (const auto& [id, lead] : reduced) {
    const auto rank = static_cast<Index>(reduced.size() - 1 - elements_.size());
    ratio_rank_.push_back(rank);
    by_ratio_.push_back(rank);
    pairs_.emplace_back(lead);
    enlist({id, lead, below});
  }
}

HeadStart SignatureBasis::head_start(WeightedSignature least_open) const {
  const auto is_settled = [order = order_, least_open](const Element& element, Monomial lead) {
    return order.compare(lead, element.signature, element.lead, least_open) < 0;
  };
  std::vector<Element> by_lead = elements_;
  std::ranges::sort(by_lead, [&](auto& a, auto& b) { return table_.less(a.lead, b.lead); });

  HeadStart start;
  std::vector<Element> essential;
  DivisorList smaller(table_);
  for (const Element& element : by_lead) {
    const auto settles = [&](std::size_t k) { return is_settled(by_lead[k], element.lead); };
    if (!smaller.has_divisor(element.lead)) {
      essential.push_back(element);
      start.basis.push_back(element.id);
    } else if (!smaller.find(element.lead, settles)) {
      start.waiting.push_back(element.id);
    }
    smaller.add(element.lead);
  }
  for (std::uint32_t i = 0; i < generators_.size(); ++i) {
    if (!order_(unit_vector(i), least_open)) start.waiting.push_back(generators_[i].id);
  }
  start.is_settled = [is_settled, essential = std::move(essential)](std::size_t k, Monomial lcm) {
    return is_settled(essential[k], lcm);
  };
  return start;
}

std::vector<Id> SignatureBasis::element_ids() const {
  std::vector<Id> ids;
  ids.reserve(size());
  for (const Element& element : elements_) ids.push_back(element.id);
  return ids;
}

RewriteBasis SignatureBasis::claim() {
  const auto unweighted = [&](WeightedSignature s) -> Signature {
    if (!order_.weighs_generators()) return {s.weight, s.position};
    return {table_.quotient(s.weight, generators_[s.position].lead), s.position};
  };
  RewriteBasis basis;
  basis.module_order = module_order_;
  basis.rewrite_order = rewrite_order_;
  basis.minimal = rewrite_order_ == RewriteOrder::kRat;
  for (const Generator& generator : generators_) basis.generators.push_back(generator.id);
  for (const Element& e : claimed_) basis.elements.push_back({e.id, unweighted(e.signature)});
  for (const Syzygy& s : syzygies_) {
    basis.syzygies.push_back({s.witnesses, unweighted(s.signature)});
  }
  return basis;
}

}  // namespace gbcert::solver
