// The relations m - NF(m) of monomials modulo a reduced basis, each derived as one more step.
#pragma once

#include <optional>
#include <unordered_map>

#include "solver/algebra/divisors.hpp"
#include "solver/engines/search.hpp"
#include "solver/matrix/matrix.hpp"

namespace gbcert::solver {

template <class AnyField>
class Relations {
 public:
  /// The draft claims the reduced basis under the task's order.
  Relations(const Task<AnyField>& task, Draft<AnyField>& draft, bool record)
      : table_(task.table),
        draft_(draft),
        basis_(draft.claims.basis.value()),
        leads_(table_),
        matrix_(task.field, table_, draft, record, task.context) {
    for (const Id id : basis_) {
      leads_.add(lead_of(id));
      relation_of_[lead_of(id)] = id;
    }
    // The monomial in hand may be of high degree, and its reducers would be countless.
    matrix_.columns().restart(
        [this](Monomial column) { return column == in_hand_ ? std::nullopt : divisor_of(column); });
  }

  bool is_standard(Monomial m) const { return !leads_.has_divisor(m); }

  /// The relation of m, unless m is its own normal form. `parent` is m over one variable, and is
  /// standard or has been asked about before.
  std::optional<Id> derive(Monomial m, Monomial parent) {
    if (const auto known = relation_of_.find(m); known != relation_of_.end()) return known->second;
    const auto inherited = relation_of_.find(parent);
    const auto source = inherited != relation_of_.end() ? inherited->second : divisor_of(m);
    if (!source) return std::nullopt;

    in_hand_ = m;
    const Multiple seed{*source, table_.quotient(m, lead_of(*source))};
    const Id id = draft_.add(
        matrix_.reduce(seed, [m](Id, Monomial column, std::size_t) { return column != m; }));
    matrix_.columns().set_reducer(id);
    return relation_of_[m] = id;
  }

  std::uint64_t work() const { return matrix_.work(); }

 private:
  Monomial lead_of(Id id) const { return draft_.steps[id].polynomial.lead(); }

  std::optional<Id> divisor_of(Monomial m) const {
    std::optional<Id> largest;
    leads_.for_each(m, [&](std::size_t k) { largest = basis_[k]; });
    return largest;
  }

  MonomialTable& table_;
  Draft<AnyField>& draft_;
  std::vector<Id> basis_;
  DivisorList leads_;
  Matrix<AnyField> matrix_;
  std::unordered_map<Monomial, Id> relation_of_;
  Monomial in_hand_ = Monomial::kAbsent;
};

}  // namespace gbcert::solver
