// How much work a signature search lets F4 do beside it. Its own work is well spent while most
// elements have leading monomials that the reduced basis needs, and may be without end once few do.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

namespace gbcert::solver {

class Concession {
 public:
  std::uint64_t total() const { return sixteenths_ / 16; }

  struct Counts {
    std::size_t elements;
    std::size_t essential;  // Of those, with a leading monomial that no other's divides.
    std::size_t zeros;
    std::size_t pairs;
  };

  void update(std::uint64_t work, Counts counts) {
    // The peak counts, because a fall in degree makes many earlier elements redundant at once.
    peak_ = std::max(peak_, counts.essential);
    // With many variables most pairs are coprime. Each costs us a signature, and F4 nothing.
    const std::size_t idle = counts.pairs - std::min(counts.pairs, kUsualPairs * counts.elements);
    const std::size_t redundancy = (4 * counts.elements + counts.zeros + idle / 4) / peak_;
    const std::uint64_t spent = work - std::exchange(work_, work);
    // After such a fall the search repeats its climb, which a long run cannot afford.
    const bool has_fallen = work > kLong && counts.elements > 4 * counts.essential;
    if (work > kTrifle) sixteenths_ += spent * (has_fallen ? kMost : share(redundancy));
  }

 private:
  static constexpr std::size_t kUsualPairs = 32;  // For each element.
  static constexpr std::uint64_t kTrifle = 5'000'000;
  static constexpr std::uint64_t kLong = std::uint64_t{1} << 32;
  static constexpr std::uint64_t kMost = 32;  // Sixteenths.

  /// In sixteenths, for a redundancy in quarters.
  std::uint64_t share(std::size_t redundancy) const {
    if (redundancy >= 40) return kMost;
    if (redundancy >= 24) return 8;
    if (redundancy >= 13) return 4;
    return work_ > kLong ? 1 : 0;
  }

  std::size_t peak_ = 1;
  std::uint64_t work_ = 0;
  std::uint64_t sixteenths_ = 0;
};

}  // namespace gbcert::solver
