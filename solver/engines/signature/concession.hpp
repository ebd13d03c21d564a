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
    const bool has_fallen = counts.elements > 4 * counts.essential;
    if (work > kTrifle) sixteenths_ += spent * share(redundancy, has_fallen);
  }

 private:
  static constexpr std::size_t kUsualPairs = 32;  // For each element.
  static constexpr std::uint64_t kTrifle = 5'000'000;
  static constexpr std::uint64_t kLong = std::uint64_t{1} << 32;

  /// In sixteenths, for a redundancy in quarters.
  std::uint64_t share(std::size_t redundancy, bool has_fallen) const {
    const bool is_long = work_ > kLong;
    // After a fall in degree the search repeats its climb, which a long run cannot afford.
    if (redundancy >= 40 || (has_fallen && is_long)) return 32;
    if (redundancy >= 24) return 8;
    if (redundancy >= 13) return 4;
    return is_long ? 1 : 0;
  }

  std::size_t peak_ = 1;
  std::uint64_t work_ = 0;
  std::uint64_t sixteenths_ = 0;
};

}  // namespace gbcert::solver
