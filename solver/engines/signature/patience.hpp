// When a signature search hands over to F4. Its work is well spent while most elements have leading
// monomials that the reduced basis needs, and may be without end once few do.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

namespace gbcert::solver {

class Patience {
 public:
  struct Counts {
    std::size_t elements;
    std::size_t essential;  // Of those, with a leading monomial that no other's divides.
    std::size_t zeros;
    std::size_t pairs;
    std::uint64_t degree = 0;  // Of the signatures in hand.
  };

  Patience(bool wants_rewrite_basis, bool f4_may_combine)
      : wants_rewrite_basis_(wants_rewrite_basis), f4_may_combine_(f4_may_combine) {}

  bool is_spent() const { return is_spent_; }

  void update(std::uint64_t work, Counts counts) {
    peak_ = std::max(peak_, counts.essential);
    // With many variables most pairs are coprime. Each costs us a signature, and F4 nothing.
    const std::size_t idle = counts.pairs - std::min(counts.pairs, kUsualPairs * counts.elements);
    const std::size_t load = counts.elements + counts.zeros / 4 + idle / 16;
    if (!wants_rewrite_basis_) {
      // Redundancy that comes late and stays mild costs less than the pairs that F4 would take on.
      const std::size_t halves_allowed = work > kEstablished ? 6 : 3;
      is_spent_ = work > kTrifle && 2 * load > halves_allowed * counts.essential;
      is_spent_ |= f4_may_combine_ && has_stalled(work, counts);
    } else if (work > kLong) {
      is_spent_ = load > 4 * counts.essential;
    } else {
      // A fall in degree makes many elements redundant at once, and the search repeats its climb.
      // A short run can afford that, so it is held against its peak.
      is_spent_ = work > 4 * kTrifle && load > 12 * peak_;
    }
  }

 private:
  /// Whether a degree has just ended in which rows were dear and few gave an essential element.
  /// Where rows are dear, F4 combines them, and pays little for those that vanish.
  bool has_stalled(std::uint64_t work, Counts counts) {
    if (counts.degree == marked_.degree) return false;
    const Counts before = std::exchange(marked_, counts);
    const std::uint64_t spent = work - std::exchange(marked_work_, work);
    const std::size_t found = counts.elements - std::min(counts.elements, before.elements);
    return spent > kEstablished && spent > kDearRow * found &&
           3 * counts.essential < 3 * before.essential + found;
  }

  static constexpr std::uint64_t kDearRow = 500'000;
  static constexpr std::size_t kUsualPairs = 32;  // For each element.
  static constexpr std::uint64_t kTrifle = 2'000'000;
  static constexpr std::uint64_t kEstablished = 10 * kTrifle;
  static constexpr std::uint64_t kLong = 3'000'000'000;

  bool wants_rewrite_basis_;
  bool f4_may_combine_;
  Counts marked_{};
  std::uint64_t marked_work_ = 0;
  bool is_spent_ = false;
  std::size_t peak_ = 1;
};

}  // namespace gbcert::solver
