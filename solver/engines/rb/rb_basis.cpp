#include "solver/engines/rb/rb_basis.hpp"

namespace gbcert::solver {

RbBasis::RbBasis(MonomialTable& table, std::vector<Monomial> generator_leads,
                 ModuleOrder module_order, RewriteOrder rewrite_order)
    : table_(table),
      generator_leads_(std::move(generator_leads)),
      module_order_(module_order),
      rewrite_order_(rewrite_order),
      order_(table, module_order),
      positions_(generator_leads_.size(), {{}, DivisorList(table), DivisorList(table)}),
      leads_(table) {}

WeightedSignature RbBasis::unit_vector(std::uint32_t position) const {
  return {order_.weighs_generators() ? generator_leads_[position] : Monomial::kOne, position};
}

Signature RbBasis::unweighted(WeightedSignature signature) const {
  return {table_.quotient(signature.weight, unit_vector(signature.position).weight),
          signature.position};
}

WeightedSignature RbBasis::times(Monomial factor, WeightedSignature signature) const {
  return {table_.product(factor, signature.weight), signature.position};
}

std::strong_ordering RbBasis::compare_ratios(const SigPoly& a, const SigPoly& b) const {
  return order_.compare(b.lead, a.signature, a.lead, b.signature);
}

void RbBasis::add_element(const SigPoly& element) {
  Position& position = positions_[element.signature.position];
  position.elements.push_back(static_cast<Index>(elements_.size()));
  position.element_signatures.add(element.signature.weight);
  leads_.add(element.lead);
  elements_.push_back(element);
}

void RbBasis::add_syzygy(WeightedSignature signature, std::vector<Id> witnesses) {
  if (is_syzygy_signature(signature)) return;
  positions_[signature.position].syzygy_signatures.add(signature.weight);
  syzygies_.push_back({std::move(witnesses), unweighted(signature)});
}

void RbBasis::add_koszul_syzygy(const SigPoly& a, const SigPoly& b) {
  const std::strong_ordering side = compare_ratios(a, b);
  if (side == 0) return;
  add_syzygy(side > 0 ? times(b.lead, a.signature) : times(a.lead, b.signature), {a.id, b.id});
}

bool RbBasis::is_syzygy_signature(WeightedSignature signature) const {
  return positions_[signature.position].syzygy_signatures.has_divisor(signature.weight);
}

bool RbBasis::outranks(Index a, Index b) const {
  if (rewrite_order_ == RewriteOrder::kRat) {
    const std::strong_ordering by_ratio = compare_ratios(elements_[a], elements_[b]);
    if (by_ratio != 0) return by_ratio > 0;
  }
  return a > b;
}

bool RbBasis::is_canonical_rewriter(Index element, WeightedSignature signature) const {
  const Position& position = positions_[signature.position];
  const auto ranks_higher = [&](std::size_t k) { return outranks(position.elements[k], element); };
  return !position.element_signatures.find(signature.weight, ranks_higher);
}

std::optional<Multiple> RbBasis::regular_reducer(Monomial monomial, WeightedSignature signature) {
  // If any reducer is regular, the one with the least ratio is.
  const auto least = leads_.find(
      monomial, [&](Index a, Index b) { return compare_ratios(elements_[a], elements_[b]) <= 0; });
  if (!least) return std::nullopt;
  const SigPoly& reducer = elements_[*least];
  if (order_.compare(monomial, reducer.signature, reducer.lead, signature) >= 0) {
    return std::nullopt;
  }
  return Multiple{reducer.id, table_.quotient(monomial, reducer.lead)};
}

RewriteBasis RbBasis::claim() const {
  RewriteBasis basis;
  basis.module_order = module_order_;
  basis.rewrite_order = rewrite_order_;
  basis.minimal = rewrite_order_ == RewriteOrder::kRat;
  for (Id id = 0; id < generator_leads_.size(); ++id) basis.generators.push_back(id);
  for (const SigPoly& e : elements_) basis.elements.push_back({e.id, unweighted(e.signature)});
  basis.syzygies = syzygies_;
  return basis;
}

}  // namespace gbcert::solver
