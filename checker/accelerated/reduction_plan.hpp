// Symbolic preprocessing, shared by all dividends. When each monomial has one fixed reducer, taking
// the remainder is linear. So the remainder of each monomial follows from those of the smaller ones
// in its reducer, and a sum reduces to zero if each of its multiples does.
#pragma once

#include "checker/accelerated/monomials/multiples.hpp"
#include "checker/accelerated/slice.hpp"
#include "checker/kernel/division.hpp"

namespace gbcert::checker::accelerated {

class ReductionPlan {
 public:
  // A multiple: either the reducer of its leading monomial, or a claim that it reduces to zero.
  struct Row {
    const Polynomial* polynomial;
    Handle multiplier;
    Handle lead;             // kNone for a claim
    std::size_t sum;         // the first that needs it
    const Handle* products;  // by the ring's handle; or null, and then `listed` has them by term
    std::size_t listed;

    bool is_claim() const { return lead == kNone; }
  };

  // What is known of a monomial: the number of its reducer's row, or its own among the irreducible.
  // One of those that lies outside the slice has a number far above `irreducible_count()`.
  struct Place {
    std::uint32_t number : 31;
    bool is_reducible : 1;
  };

  // Gives up if the job has cofactors, or if the plan would take more than `memory` bytes.
  ReductionPlan(const Certificate& certificate, const Division& job, std::size_t memory,
                const Spend& spend, Slice slice = {});
  ReductionPlan(const ReductionPlan&) = delete;
  ReductionPlan& operator=(const ReductionPlan&) = delete;

  const char* phase() const { return phase_; }
  // By ascending `sum`. Each comes after the reducers of its terms.
  const std::vector<Row>& rows() const { return rows_; }
  std::size_t irreducible_count() const { return irreducible_count_; }
  std::size_t reducer_count() const { return reducer_count_; }
  bool is_sliced() const { return slice_.count > 1; }
  std::size_t bytes() const;

  // Shows `visit` the number and the place of each term of a claim, or of a reducer's tail.
  template <class Visit>
  void for_each_term(const Row& row, const Visit& visit) const {
    const std::vector<Term>& terms = row.polynomial->terms;
    const Place* places = places_.data();
    const std::size_t first = row.is_claim() ? 0 : 1, size = terms.size();
    if (const Handle* products = row.products; products != nullptr) {
      for (std::size_t k = first; k < size; ++k) visit(k, places[products[terms[k].monomial]]);
    } else {
      const Handle* handles = listed_.data() + row.listed;
      for (std::size_t k = first; k < size; ++k) visit(k, places[handles[k]]);
    }
  }

 private:
  void build(const Division& job, std::size_t memory, const Spend& spend);
  void meet(Handle handle, std::size_t sum);
  void expand(std::size_t row);

  const char* phase_;
  const Slice slice_;
  const DivisorTrie divisors_;
  Multiples multiples_;
  std::vector<Row> rows_;
  std::vector<Handle> listed_;
  std::vector<Place> places_;  // by handle
  std::size_t irreducible_count_ = 0, reducer_count_ = 0;
};

}  // namespace gbcert::checker::accelerated
