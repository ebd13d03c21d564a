// The algorithm of Faugère, Gianni, Lazard and Mora, written as elimination within the ideal.
//
// Monomials are visited from the least up. The relation m - NF(m) of each joins an echelon form
// under the wanted order, and m leads a new basis polynomial just if a row of that form leads at m.
// An ideal in shape position needs no elimination, unless the steps are to be replayed.
#pragma once

#include <map>
#include <string>

#include "solver/derivation/draft.hpp"
#include "solver/engines/order_change/shape_position.hpp"

namespace gbcert::solver {

template <class AnyField>
class FglmSearch final : public Search<AnyField> {
 public:
  /// The graded problem must be solved, and have finitely many solutions.
  explicit FglmSearch(GradedProblem<AnyField>& graded)
      : graded_(graded),
        task_(graded.wanted),
        table_(task_.table),
        is_replayed_(task_.is_replayable()),
        needs_relations_(task_.options.certify && !task_.options.compact),
        relations_(graded.task, graded.outcome.draft, is_replayed_ || needs_relations_),
        echelon_(task_.field, table_, rows_, is_replayed_, task_.context),
        new_leads_(table_),
        waiting_(Ascending{&table_}) {
    echelon_.columns().restart([](Monomial) { return std::nullopt; });
    if (!is_replayed_) {
      for (auto& polynomial : basis_in_shape_position(graded_, relations_)) {
        new_basis_.push_back(rows_.add({std::move(polynomial), {}, {}}));
      }
    }
    is_in_shape_ = !new_basis_.empty();
    if (!is_in_shape_ || needs_relations_) waiting_[Monomial::kOne] = Monomial::kAbsent;
    if (is_in_shape_) {
      for (const Id id : new_basis_) pivot_of_[rows_.steps[id].polynomial.lead()] = id;
    }
  }

  bool advance() override {
    if (waiting_.empty()) return false;
    const auto node = waiting_.extract(waiting_.begin());
    if (!new_leads_.has_divisor(node.key())) visit(node.key(), node.mapped());
    return true;
  }

  std::uint64_t work() const override { return relations_.work() + echelon_.work(); }

  Outcome<AnyField> conclude() override {
    Outcome<AnyField> outcome = graded_.carry_back();
    Draft<AnyField>& draft = outcome.draft;
    std::vector<Id> place_of(rows_.steps.size());
    for (Id row = 0; row < place_of.size(); ++row) {
      if (const auto copy = original_of_.find(row); copy != original_of_.end()) {
        place_of[row] = copy->second;
        continue;
      }
      for (Multiple& multiple : rows_.steps[row].multiples) multiple.id = place_of[multiple.id];
      place_of[row] = draft.add(std::move(rows_.steps[row]));
    }
    draft.claims.members = needs_relations_ ? visited_relations_ : graded_.basis();
    draft.claims.basis = picked(place_of, new_basis_);
    draft.claims.reduced = true;
    outcome.statistics.used_fglm = true;
    return outcome;
  }

 private:
  struct Ascending {
    const MonomialTable* table;
    bool operator()(Monomial a, Monomial b) const { return table->less(a, b); }
  };

  void visit(Monomial m, Monomial parent) {
    task_.context.report("changing the order: " + std::to_string(visited_relations_.size()) +
                         " rows");
    const Monomial graded_parent = m == Monomial::kOne ? parent : graded_.to_graded(parent);
    if (const auto relation = relations_.derive(graded_.to_graded(m), graded_parent)) {
      visited_relations_.push_back(*relation);
      if (!is_in_shape_) add_row(*relation);
    }

    if (const auto pivot = pivot_of_.find(m); pivot != pivot_of_.end()) {
      new_leads_.add(m);
      if (is_in_shape_) return;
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
    auto copy = graded_.polynomial(relation);
    graded_.from_graded.apply(copy.monomials);
    const Id seed = rows_.add({std::move(copy), {}, {}});
    original_of_[seed] = relation;
    const Id row = rows_.add(echelon_.reduce({seed, Monomial::kOne}, admit_all));
    echelon_.columns().set_reducer(row);
    pivot_of_[rows_.steps[row].polynomial.lead()] = row;
  }

  GradedProblem<AnyField>& graded_;
  const Task<AnyField>& task_;
  MonomialTable& table_;
  bool is_replayed_;
  bool needs_relations_;      // For a proof with cofactors.
  bool is_in_shape_ = false;  // Then the basis is known, and the visits only derive relations.
  Relations<AnyField> relations_;
  std::vector<Id> visited_relations_;

  // Under the wanted order.
  Draft<AnyField> rows_;
  Matrix<AnyField> echelon_;
  std::unordered_map<Id, Id> original_of_;  // Of each row that is a copy of a relation.
  std::unordered_map<Monomial, Id> pivot_of_;
  DivisorList new_leads_;
  std::vector<Id> new_basis_;
  std::map<Monomial, Monomial, Ascending> waiting_;  // Each with a parent.
};

}  // namespace gbcert::solver
