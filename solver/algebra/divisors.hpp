// Finds, in a growing list of monomials, those that divide a given one.
//
// The masks are stored transposed, a few words for each bit and each group of monomials, so that a
// few ORs rule out a whole group at once.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <vector>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

class DivisorList {
 public:
  explicit DivisorList(const MonomialTable& table) : table_(&table) {}

  std::size_t size() const { return monomials_.size(); }

  void add(Monomial m) {
    if (size() % kGroup == 0) slices_.emplace_back();
    for (DivisorMask bits = table_->mask(m); bits != 0; bits &= bits - 1) {
      slices_.back()[std::countr_zero(bits)][size() % kGroup / 64] |= std::uint64_t{1}
                                                                      << size() % 64;
    }
    monomials_.push_back(m);
  }

  /// The first index from `from` on whose monomial divides m and that `accept` takes.
  template <class Accept>
  std::optional<std::size_t> find(Monomial m, Accept accept, std::size_t from = 0) const {
    const DivisorMask excluded = table_->excluded_bits(m);
    for (std::size_t group = from / kGroup; group < slices_.size(); ++group) {
      Slice ruled_out{};
      for (DivisorMask bits = excluded; bits != 0; bits &= bits - 1) {
        const Slice& slice = slices_[group][std::countr_zero(bits)];
        for (std::size_t word = 0; word < kWords; ++word) ruled_out[word] |= slice[word];
      }
      const std::size_t end = std::min(size(), (group + 1) * kGroup);
      for (std::size_t first = std::max(group * kGroup, from / 64 * 64); first < end; first += 64) {
        for (std::uint64_t left = ~ruled_out[first % kGroup / 64]; left != 0; left &= left - 1) {
          const std::size_t k = first + std::countr_zero(left);
          if (k >= end) break;
          if (k >= from && table_->divides(monomials_[k], m) && accept(k)) return k;
        }
      }
    }
    return std::nullopt;
  }

  template <class Visit>
  void for_each(Monomial m, Visit visit, std::size_t from = 0) const {
    const auto visit_and_go_on = [&](std::size_t k) {
      visit(k);
      return false;
    };
    find(m, visit_and_go_on, from);
  }

  auto first_divisor(Monomial m) const {
    return find(m, [](std::size_t) { return true; });
  }
  bool has_divisor(Monomial m) const { return first_divisor(m).has_value(); }

  /// Whether a power of each variable is among them: as leads, they leave finitely many solutions.
  bool is_zero_dimensional() const {
    for (std::size_t v = 0; v < table_->variables(); ++v) {
      const auto is_power = [&](Monomial m) {
        return table_->exponents(m)[v] == table_->degree(m);
      };
      if (std::ranges::none_of(monomials_, is_power)) return false;
    }
    return true;
  }

 private:
  static constexpr std::size_t kWords = 4;
  static constexpr std::size_t kGroup = 64 * kWords;
  using Slice = std::array<std::uint64_t, kWords>;

  const MonomialTable* table_;
  std::vector<Monomial> monomials_;
  std::vector<std::array<Slice, 64>> slices_;
};

/// Remembers the best divisor of each monomial, and looks only at newer ones when asked again.
class BestDivisors {
 public:
  explicit BestDivisors(const MonomialTable& table) : table_(&table), list_(table) {}

  void add(Monomial m) { list_.add(m); }

  /// `better(newer, best)` must give the same answer whenever it is asked about two indices.
  template <class Better>
  std::optional<std::uint32_t> find(Monomial m, Better better) {
    if (known_.size() < table_->size()) known_.resize(table_->size());
    Known& known = known_[index_of(m)];
    if (known.searched < list_.size()) {
      const auto consider = [&](std::size_t k) {
        if (known.best == kNone || better(k, known.best)) known.best = k;
      };
      list_.for_each(m, consider, known.searched);
      known.searched = list_.size();
    }
    return known.best == kNone ? std::nullopt : std::optional(known.best);
  }

 private:
  static constexpr std::uint32_t kNone = UINT32_MAX;

  struct Known {
    std::uint32_t searched = 0;
    std::uint32_t best = kNone;
  };

  const MonomialTable* table_;
  DivisorList list_;
  std::vector<Known> known_;
};

}  // namespace gbcert::solver
