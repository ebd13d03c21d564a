// The rows of a matrix over GF(p^n), in machine words.
#pragma once

#include "solver/fields/f4_driver.hpp"
#include "solver/fields/finite_arithmetic.hpp"

namespace gbcert::solver {

using FiniteWords = std::vector<FiniteArithmetic::Word>;  // One element after another.
using FiniteDraft = BasicProof<FiniteWords>;

class FiniteRows final : public RowReducer {
 public:
  FiniteRows(FiniteArithmetic& arithmetic, MonomialTable& table, FiniteDraft& draft,
             FiniteWords one, bool record)
      : arithmetic_(arithmetic),
        draft_(draft),
        one_(std::move(one)),
        record_(record),
        columns_(table, [this](Id id) { return monomials(id); }) {}

  std::span<const Monomial> monomials(Id id) const override {
    return draft_.steps[id].polynomial.monomials;
  }

  void start(std::span<const Multiple> seeds, Columns::ChooseReducer choose) override {
    columns_.restart(std::move(choose));
    for (const Multiple seed : seeds) columns_.include(seed);
    columns_.close();
    arithmetic_.resize_row(columns_.size());
  }

  std::optional<Id> reduce(Multiple seed, bool keep_lead) override {
    const std::vector<Monomial> row = columns_.include(seed);
    arithmetic_.add_to_row(one_.data(), row, coefficients(seed.id), columns_.slots());
    BasicStep<FiniteWords> step{{}, {seed}, one_};
    FiniteWords value(one_.size());
    bool is_changed = false;
    for (std::size_t slot = arithmetic_.take_next(columns_.slot_of(row.front()), value.data());
         slot < columns_.size(); slot = arithmetic_.take_next(slot + 1, value.data())) {
      const Monomial column = columns_.monomial_at(slot);
      const std::uint32_t number = columns_.reducer_of(column);
      if (number == Columns::kNone || (keep_lead && column == row.front())) {
        step.polynomial.monomials.push_back(column);
        append(step.polynomial.coefficients, value);
        continue;
      }
      const Reducer& reducer = columns_.reducer(number);
      arithmetic_.negate(value.data());
      arithmetic_.add_to_row(value.data(), columns_.tail(reducer),
                             coefficients(reducer.multiple.id) + value.size(), columns_.slots());
      is_changed = true;
      if (!record_) continue;
      step.multiples.push_back(reducer.multiple);
      append(step.multipliers, value);
    }
    if (step.polynomial.is_zero()) return std::nullopt;
    if (keep_lead && !is_changed && seed.factor == Monomial::kOne) return seed.id;
    if (!record_) step.multiples.clear();
    return add_monic(std::move(step));
  }

 private:
  static void append(FiniteWords& list, const FiniteWords& element) {
    for (const auto word : element) list.push_back(word);
  }

  const FiniteArithmetic::Word* coefficients(Id id) const {
    return draft_.steps[id].polynomial.coefficients.data();
  }

  Id add_monic(BasicStep<FiniteWords> step) {
    FiniteWords inverse(one_.size());
    std::copy_n(step.polynomial.coefficients.begin(), inverse.size(), inverse.begin());
    arithmetic_.invert(inverse.data());
    arithmetic_.scale(step.polynomial.coefficients, inverse.data());
    arithmetic_.scale(step.multipliers, inverse.data());
    const Id id = draft_.add(std::move(step));
    columns_.set_reducer(id);
    return id;
  }

  FiniteArithmetic& arithmetic_;
  FiniteDraft& draft_;
  FiniteWords one_;
  bool record_;
  Columns columns_;
};

}  // namespace gbcert::solver
