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

  void update(std::uint64_t work, std::size_t elements, std::size_t zeros, std::size_t essential) {
    // The peak counts, because a fall in degree makes many earlier elements redundant at once.
    peak_ = std::max(peak_, essential);
    const std::uint64_t spent = work - std::exchange(work_, work);
    if (work > kTrifle) sixteenths_ += spent * share((4 * elements + zeros) / peak_);
  }

 private:
  static constexpr std::uint64_t kTrifle = 5'000'000;
  static constexpr std::uint64_t kLong = std::uint64_t{1} << 32;

  /// In sixteenths, for a redundancy in quarters.
  std::uint64_t share(std::size_t redundancy) const {
    if (redundancy >= 40) return 32;
    if (redundancy >= 24) return 8;
    if (redundancy >= 13) return 4;
    return work_ > kLong ? 1 : 0;
  }

  std::size_t peak_ = 1;
  std::uint64_t work_ = 0;
  std::uint64_t sixteenths_ = 0;
};

}  // namespace gbcert::solver
