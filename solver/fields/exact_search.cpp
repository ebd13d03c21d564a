#include "solver/fields/exact_search.hpp"

#include <numeric>
#include <unordered_map>

#include "solver/fields/f4_driver.hpp"

namespace gbcert::solver {
namespace {

class ExactRows final : public RowReducer {
 public:
  ExactRows(FieldRing& ring, FieldProof& proof, const Context& context)
      : ring_(ring), proof_(proof), context_(context) {}

  std::span<const Monomial> monomials(Id id) const override {
    return proof_.steps[id].polynomial.monomials;
  }

  void start(std::span<const Multiple> /*seeds*/, Columns::ChooseReducer choose) override {
    choose_ = std::move(choose);
    pivots_.clear();
  }

  std::optional<Id> reduce(Multiple seed, bool keep_lead) override {
    const Monomial kept = keep_lead ? monomials(seed.id).front() : Monomial::kAbsent;
    const auto choose = [&](Monomial column) -> std::optional<Id> {
      if (column == kept) return std::nullopt;
      const auto pivot = pivots_.find(column);
      return pivot == pivots_.end() ? choose_(column) : pivot->second;
    };
    FieldStep step = reduce_exactly(ring_, proof_, seed, choose, context_);
    if (step.polynomial.is_zero()) return std::nullopt;
    if (keep_lead && step.multiples.size() == 1) return seed.id;
    normalise(ring_.field, step);
    const Id id = proof_.add(std::move(step));
    return pivots_[monomials(id).front()] = id;
  }

 private:
  FieldRing& ring_;
  FieldProof& proof_;
  const Context& context_;
  Columns::ChooseReducer choose_;
  std::unordered_map<Monomial, Id> pivots_;
};

}  // namespace

void complete_exactly(FieldRing& ring, FieldProof& proof, const Context& context) {
  ExactRows rows(ring, proof, context);
  std::vector<Id> inputs(proof.input_count);
  std::iota(inputs.begin(), inputs.end(), 0);
  proof.claims.basis = run_f4(rows, ring.table(), proof.claims.basis.value_or(std::vector<Id>()),
                              std::move(inputs), context);
  proof.claims.reduced = true;
}

}  // namespace gbcert::solver
