// Symbolic preprocessing: the columns of a matrix, and the reducer that clears each.
//
// The columns are closed under their reducers' monomials, and grow as rows are added.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "solver/matrix/frames.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// A multiple of a polynomial. It shares that polynomial's coefficients.
struct Reducer {
  Multiple multiple;
  std::uint32_t bundle = Frames::kNone;  // If the polynomial has a frame.
  std::vector<Monomial> own_tail = {};   // If not.
};

/// The reducers with one frame and one factor.
struct Bundle {
  Frames::Place longest;
  Monomial factor;
  std::uint32_t shortest_tail;
  std::uint32_t members = 0;
  std::vector<Monomial> columns = {};  // The factor times the longest tail.
};

class Columns {
 public:
  using MonomialsOf = Frames::MonomialsOf;
  /// Names the polynomial whose multiple is to clear a column, if any. Once it has seen the table
  /// at its present size, it may be asked about different columns on several threads at once.
  using ChooseReducer = std::function<std::optional<Id>(Monomial)>;

  static constexpr std::uint32_t kNone = Frames::kNone;

  Columns(MonomialTable& table, MonomialsOf monomials_of, const Context* context = nullptr)
      : table_(table), monomials_of_(std::move(monomials_of)), context_(context), frames_(table) {}

  Frames& frames() { return frames_; }
  const MonomialsOf& monomials_of() const { return monomials_of_; }

  /// Starts again with no column.
  void restart(ChooseReducer choose);
  /// Returns the monomials of a multiple, which are columns after the next `close`.
  std::vector<Monomial> include(Multiple multiple);
  /// The same for a multiple that is kept like a reducer, but clears no column. Returns its number.
  std::uint32_t include_as_reducer(Multiple multiple);
  /// Chooses reducers for the new columns, includes those in turn, and renumbers the slots.
  void close();
  /// From now on this polynomial, whose monomials are columns, clears its leading one.
  void set_reducer(Id id);

  std::size_t size() const { return descending_.size(); }
  /// Slots number the columns from the largest monomial down.
  Monomial monomial_at(std::size_t slot) const { return descending_[slot]; }
  const std::uint32_t* slots() const { return slot_of_.data(); }
  std::uint32_t slot_of(Monomial column) const { return slot_of_[index_of(column)]; }

  /// A reducer keeps its number until the next restart, even if another takes over its column.
  std::uint32_t reducer_of(Monomial column) const { return reducer_of_[index_of(column)]; }
  const Reducer& reducer(std::uint32_t number) const { return reducers_[number]; }
  /// The columns below its leading one, with those where its frame has it hold a zero.
  std::span<const Monomial> tail(const Reducer& reducer) const {
    if (reducer.bundle == kNone) return reducer.own_tail;
    return std::span(bundles_[reducer.bundle].columns)
        .last(frames_.place_of(reducer.multiple.id).tail_size);
  }
  std::size_t bundle_count() const { return bundles_.size(); }
  const Bundle& bundle(std::uint32_t number) const { return bundles_[number]; }
  std::uint32_t slot_cleared_by(std::uint32_t number) const { return slot_of(cleared_[number]); }
  /// How often `set_reducer` has been called.
  std::size_t pivots() const { return pivots_; }

  /// The number of terms in the reducers.
  std::uint64_t entries() const { return entries_; }
  std::uint64_t work() const { return work_; }

 private:
  /// The latest product in which a monomial took part. Reducers with one factor follow each other
  /// and have most monomials in common, so this saves most of the hashing.
  struct Product {
    Monomial factor = Monomial::kAbsent;
    Monomial result = Monomial::kAbsent;
  };

  void make_room();
  void find_products(std::span<const Monomial> monomials, Monomial factor);
  void merge_added();
  void include(Monomial column);
  std::vector<Monomial> include_products(std::span<const Monomial> monomials, Monomial factor);
  std::uint32_t enlist(Multiple multiple, Monomial lead);
  std::uint32_t join_bundle(Frames::Place place, Monomial factor);
  bool reuse_reducer(Id id, Monomial column);
  std::vector<std::optional<Id>> choose_reducers(std::span<const Monomial> columns) const;
  void add_reducer(Monomial column, std::optional<Id> id);
  void expand_reducers();

  MonomialTable& table_;
  MonomialsOf monomials_of_;
  const Context* context_;
  ChooseReducer choose_;
  Frames frames_;

  std::vector<Monomial> descending_;
  std::vector<Monomial> added_;  // Since the last `close`.
  std::vector<Reducer> reducers_;
  std::vector<Monomial> cleared_;          // Their leading monomials, close together for the cache.
  std::vector<Reducer> earlier_reducers_;  // From before the restart: many are chosen again.
  std::vector<Monomial> earlier_cleared_;
  std::vector<Bundle> bundles_;
  std::unordered_map<std::uint64_t, std::uint32_t> bundle_of_;  // By frame and factor.
  std::vector<std::uint32_t> unexpanded_;  // Reducers whose tails are not yet included.
  std::vector<Monomial> unknown_;          // Scratch space of `find_products`, as is the next.
  std::vector<Monomial> found_;
  std::size_t pivots_ = 0;
  std::uint64_t entries_ = 0;
  std::uint64_t work_ = 0;

  // By monomial.
  std::vector<std::uint32_t> slot_of_;
  std::vector<std::uint32_t> reducer_of_;
  std::vector<Product> products_;
};

}  // namespace gbcert::solver
