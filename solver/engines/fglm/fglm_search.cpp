// The algorithm of Faugère, Gianni, Lazard and Mora, written as elimination within the ideal.
//
// Monomials are visited from the least up. The relation m - NF(m) of each joins an echelon form
// under the wanted order, and m leads a new basis polynomial just if a row of that form leads at m.
#include "solver/engines/fglm/fglm_search.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>

#include "solver/engines/fglm/relations.hpp"
#include "solver/engines/fglm/renaming.hpp"

namespace gbcert::solver {
namespace {

/// The places of the monomials, from the largest down.
std::vector<std::uint32_t> descending_places(const std::vector<Monomial>& monomials,
                                             const MonomialTable& table) {
  std::vector<std::uint32_t> places(monomials.size());
  std::iota(places.begin(), places.end(), 0);
  std::sort(places.begin(), places.end(),
            [&](auto a, auto b) { return table.less(monomials[b], monomials[a]); });
  return places;
}

template <class AnyField>
Draft<AnyField> carried_inputs(Draft<AnyField> draft, Renaming& rename, const MonomialTable& to) {
  for (auto& step : draft.steps) {
    auto& [monomials, coefficients] = step.polynomial;
    rename.apply(monomials);
    const std::vector<std::uint32_t> places = descending_places(monomials, to);
    monomials = picked(monomials, places);
    coefficients = picked(coefficients, places);
  }
  return draft;
}

template <class AnyField>
class FglmSearch final : public Search<AnyField> {
 public:
  FglmSearch(const Task<AnyField>& task, const SearchMaker<AnyField>& graded_search, bool concedes)
      : task_(task),
        table_(task.table),
        concedes_(concedes),
        graded_table_(table_.variables(), {}),
        to_graded_(table_, graded_table_),
        from_graded_(graded_table_, table_),
        graded_start_(carried_inputs<AnyField>(task.start, to_graded_, graded_table_)),
        graded_task_{task.field,   graded_table_, graded_start_,   task.options,
                     task.context, task.record,   task.may_combine},
        graded_search_(graded_search(graded_task_)),
        echelon_(task.field, table_, rows_, task.record, task.context),
        new_leads_(table_),
        waiting_(Ascending{&table_}) {
    echelon_.columns().restart([](Monomial) { return std::nullopt; });
    waiting_[Monomial::kOne] = Monomial::kAbsent;
  }

  bool advance() override {
    if (graded_search_) {
      if (!graded_search_->advance()) take_graded_basis();
      return true;
    }
    if (waiting_.empty()) return false;
    const auto node = waiting_.extract(waiting_.begin());
    if (!new_leads_.has_divisor(node.key())) visit(node.key(), node.mapped());
    return true;
  }

  std::uint64_t work() const override {
    return graded_search_ ? graded_search_->work()
                          : graded_work_ + relations_->work() + echelon_.work();
  }

  /// Inputs close to the wanted basis, such as triangular ones, are best solved directly. So they
  /// get a short try first, and a share once this way has proved long.
  std::uint64_t concession() const override {
    constexpr std::uint64_t kFirstTry = 200'000;
    constexpr std::uint64_t kLong = std::uint64_t{1} << 32;
    if (is_stuck_) return UINT64_MAX;
    return !concedes_ ? 0 : kFirstTry + (std::max(work(), kLong) - kLong) / 16;
  }

  Outcome<AnyField> conclude() override {
    Draft<AnyField> draft = task_.start;
    for (std::size_t id = draft.input_count; id < graded_.draft.steps.size(); ++id) {
      auto& step = graded_.draft.steps[id];
      from_graded_.apply(step.polynomial.monomials);
      for (Multiple& multiple : step.multiples) multiple.factor = from_graded_(multiple.factor);
      draft.add(std::move(step));
    }
    std::vector<Id> place_of(rows_.steps.size());
    for (Id row = 0; row < place_of.size(); ++row) {
      if (const auto copy = original_of_.find(row); copy != original_of_.end()) {
        draft.claims.members.push_back(place_of[row] = copy->second);
        continue;
      }
      for (Multiple& multiple : rows_.steps[row].multiples) multiple.id = place_of[multiple.id];
      place_of[row] = draft.add(std::move(rows_.steps[row]));
    }
    draft.claims.basis = picked(place_of, new_basis_);
    draft.claims.reduced = true;
    graded_.statistics.changed_order = true;
    graded_.statistics.rewrite_basis_size = 0;
    return {std::move(draft), graded_.statistics};
  }

 private:
  struct Ascending {
    const MonomialTable* table;
    bool operator()(Monomial a, Monomial b) const { return table->less(a, b); }
  };

  void take_graded_basis() {
    graded_work_ = graded_search_->work();
    graded_ = std::exchange(graded_search_, nullptr)->conclude();
    relations_ = std::make_unique<Relations<AnyField>>(graded_task_, graded_.draft);
    is_stuck_ = !relations_->is_zero_dimensional();
  }

  void visit(Monomial m, Monomial parent) {
    task_.context.report(fmt::format("changing the order: {} rows", pivot_of_.size()));
    const Monomial graded_parent = m == Monomial::kOne ? parent : to_graded_(parent);
    if (const auto relation = relations_->derive(to_graded_(m), graded_parent)) add_row(*relation);

    if (const auto pivot = pivot_of_.find(m); pivot != pivot_of_.end()) {
      new_leads_.add(m);
      new_basis_.push_back(rows_.add(
          echelon_.reduce({pivot->second, Monomial::kOne},
                          [m](Id, Monomial column, std::size_t) { return column != m; })));
      return;
    }
    for (std::size_t v = 0; v < table_.variables(); ++v) {
      waiting_.try_emplace(table_.product(m, table_.power(v)), m);
    }
  }

  void add_row(Id relation) {
    auto copy = graded_.draft.steps[relation].polynomial;
    from_graded_.apply(copy.monomials);
    const Id seed = rows_.add({std::move(copy), {}, {}});
    original_of_[seed] = relation;
    const Id row = rows_.add(echelon_.reduce({seed, Monomial::kOne}, admit_all));
    echelon_.columns().set_reducer(row);
    pivot_of_[rows_.steps[row].polynomial.lead()] = row;
  }

  Task<AnyField> task_;
  MonomialTable& table_;
  bool concedes_;
  bool is_stuck_ = false;

  // Under grevlex.
  MonomialTable graded_table_;
  Renaming to_graded_;
  Renaming from_graded_;
  Draft<AnyField> graded_start_;
  Task<AnyField> graded_task_;
  std::unique_ptr<Search<AnyField>> graded_search_;  // Until it has ended.
  std::uint64_t graded_work_ = 0;
  Outcome<AnyField> graded_;
  std::unique_ptr<Relations<AnyField>> relations_;

  // Under the wanted order.
  Draft<AnyField> rows_;
  Matrix<AnyField> echelon_;
  std::unordered_map<Id, Id> original_of_;  // Of each row that is a copy of a relation.
  std::unordered_map<Monomial, Id> pivot_of_;
  DivisorList new_leads_;
  std::vector<Id> new_basis_;
  std::map<Monomial, Monomial, Ascending> waiting_;  // Each with a parent.
};

}  // namespace

template <class AnyField>
std::unique_ptr<Search<AnyField>> fglm_search(const Task<AnyField>& task,
                                              const SearchMaker<AnyField>& graded_search,
                                              bool concedes) {
  return std::make_unique<FglmSearch<AnyField>>(task, graded_search, concedes);
}

#define GBCERT_INSTANTIATE(AnyField)                                            \
  template std::unique_ptr<Search<AnyField>> fglm_search(const Task<AnyField>&, \
                                                         const SearchMaker<AnyField>&, bool);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

void conclude_order_change(Proof& proof, const MonomialTable& table) {
  std::unordered_map<Monomial, Id> relation_of;
  for (const Id id : std::exchange(proof.claims.members, {})) {
    const auto& relation = proof.steps[id].polynomial;
    if (!relation.is_zero()) relation_of[relation.lead()] = id;  // Else it was not lifted.
  }
  // The normal forms of a basis polynomial's terms cancel, so it is the sum of their relations.
  for (const Id id : proof.claims.basis.value()) {
    Step& step = proof.steps[id];
    std::vector<std::uint32_t> places;
    step.multiples.clear();
    for (std::uint32_t k = 0; k < step.polynomial.size(); ++k) {
      const auto relation = relation_of.find(step.polynomial.monomials[k]);
      if (relation == relation_of.end()) continue;
      places.push_back(k);
      step.multiples.push_back({relation->second, Monomial::kOne});
    }
    step.multipliers = step.polynomial.coefficients.picked(places);
  }
  proof.trim();
  for (Step& step : proof.steps) {
    auto& [monomials, coefficients] = step.polynomial;
    const std::vector<std::uint32_t> places = descending_places(monomials, table);
    monomials = picked(monomials, places);
    coefficients = coefficients.picked(places);
  }
}

}  // namespace gbcert::solver
