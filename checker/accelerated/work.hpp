// Counted work, by which the quicker of two methods is chosen. No verdict depends on these numbers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <functional>
#include <utility>

namespace gbcert::checker::accelerated {

using Work = std::uint64_t;  // roughly nanoseconds

constexpr Work kRememberedProductWork = 1;
constexpr Work kHashedProductWork = 25;
constexpr Work kMonomialWork = 150;  // to find its divisor, and its place in the order

// For integers of so many limbs.
constexpr Work product_work(std::size_t a, std::size_t b) { return 15 + a * b / 2; }
constexpr Work gcd_work(std::size_t limbs) { return 100 * limbs + limbs * limbs; }

// Thrown by a method that is too dear, in time or memory, or cannot decide. Another takes over.
struct GiveUp : std::exception {};

// Is told of work as it is done, and may throw: `GiveUp`, or whatever cancels a check.
using Spend = std::function<void(Work)>;

// Pays for work as soon as it is foreseen, so that a method that will be too dear stops early.
// Work that is done cannot be saved by stopping, and counts only half.
class Forecast {
 public:
  explicit Forecast(const Spend& spend) : spend_(spend) {}

  void update(Work just_done, Work remaining) {
    done_ += just_done;
    const Work before = std::exchange(paid_, std::max(paid_, done_ / 2 + remaining));
    spend_(paid_ - before);
  }

 private:
  const Spend& spend_;
  Work done_ = 0, paid_ = 0;
};

// Adds the work to `total`, and polls about once in a millisecond.
inline Spend polling(const std::function<void()>& poll, Work& total) {
  return [&poll, &total](Work work) {
    const Work before = std::exchange(total, total + work);
    if (before >> 20 != total >> 20) poll();
  };
}

}  // namespace gbcert::checker::accelerated
