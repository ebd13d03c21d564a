// Finds divisors in a list of monomials, 64 at a time. For each power of a variable that occurs in
// the list, a mask marks the monomials that it divides. None of those divides a monomial that falls
// short of that power.
#include <bit>

#include "checker/accelerated/accelerators.hpp"

namespace gbcert::checker {
namespace {

class DivisorMasks {
 public:
  explicit DivisorMasks(const std::vector<Monomial>& list)
      : size_(list.size()), words_((size_ + 63) / 64) {
    for (const Monomial& m : list) {
      for (const auto [variable, exponent] : m.powers()) {
        if (variable >= columns_.size()) columns_.resize(variable + 1);
        columns_[variable].exponents.push_back(exponent);
      }
    }
    for (Column& column : columns_) {
      std::ranges::sort(column.exponents);
      const auto end = std::unique(column.exponents.begin(), column.exponents.end());
      column.exponents.erase(end, column.exponents.end());
      column.first_mask = std::exchange(mask_count_, mask_count_ + column.exponents.size());
    }
  }

  std::size_t bytes() const { return 8 * words_ * mask_count_; }

  void fill(const std::vector<Monomial>& list) {
    masks_.resize(words_ * mask_count_);
    for (std::size_t k = 0; k < size_; ++k) {
      for (const auto [variable, exponent] : list[k].powers()) {
        const Column& column = columns_[variable];
        for (std::size_t step = column.steps_up_to(exponent); step-- > 0;) {
          masks_[(column.first_mask + step) * words_ + k / 64] |= std::uint64_t{1} << k % 64;
        }
      }
    }
  }

  Ids operator()(const Monomial& m) const {
    std::vector<std::uint64_t> ruled_out(words_);
    auto power = m.powers().begin();
    for (std::uint32_t variable = 0; variable < columns_.size(); ++variable) {
      const Column& column = columns_[variable];
      const bool occurs = power != m.powers().end() && power->variable == variable;
      const std::size_t step = occurs ? column.steps_up_to((power++)->exponent) : 0;
      if (step == column.exponents.size()) continue;
      const std::uint64_t* mask = &masks_[(column.first_mask + step) * words_];
      for (std::uint64_t& word : ruled_out) word |= *mask++;
    }

    Ids places;
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::uint64_t left = ~ruled_out[word]; left != 0; left &= left - 1) {
        const std::size_t place = 64 * word + std::countr_zero(left);
        if (place < size_) places.push_back(place);
      }
    }
    return places;
  }

 private:
  struct Column {
    std::vector<std::uint32_t> exponents;  // ascending, each with a mask
    std::size_t first_mask = 0;

    std::size_t steps_up_to(std::uint32_t exponent) const {
      return std::ranges::upper_bound(exponents, exponent) - exponents.begin();
    }
  };

  std::size_t size_, words_, mask_count_ = 0;
  std::vector<Column> columns_;  // by variable
  std::vector<std::uint64_t> masks_;
};

}  // namespace

DivisorSearch search_by_masks(const std::vector<Monomial>& list) {
  constexpr std::size_t kMaxBytes = 1 << 25;
  DivisorMasks masks(list);
  if (masks.bytes() > kMaxBytes) return search_plainly(list);
  masks.fill(list);
  return masks;
}

}  // namespace gbcert::checker
