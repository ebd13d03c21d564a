// When the signature search hands over to F4.
#include "solver/engines/signature/patience.hpp"

#include <doctest/doctest.h>

namespace {

constexpr std::uint64_t kShortRun = std::uint64_t{1} << 28;
constexpr std::uint64_t kLongRun = std::uint64_t{1} << 36;

/// After a peak of 1000 essential elements.
bool hands_over(bool wants_rewrite_basis, std::uint64_t work, std::size_t elements,
                std::size_t essential) {
  gbcert::solver::Patience patience(wants_rewrite_basis);
  patience.update(work / 2, {.elements = 1000, .essential = 1000, .zeros = 0, .pairs = 0});
  patience.update(work, {.elements = elements, .essential = essential, .zeros = 0, .pairs = 0});
  return patience.is_spent();
}

}  // namespace

TEST_CASE("a fall in degree costs the rewrite basis only in a long run") {
  CHECK_FALSE(hands_over(true, kShortRun, 2400, 300));
  CHECK_FALSE(hands_over(true, kLongRun, 2400, 1000));
  CHECK(hands_over(true, kLongRun, 2400, 300));
  CHECK(hands_over(true, kShortRun, 20000, 1000));
}

TEST_CASE("if nobody wants the rewrite basis, signatures go on only while few are redundant") {
  CHECK_FALSE(hands_over(false, kLongRun, 1200, 1000));
  CHECK(hands_over(false, kShortRun / 32, 2400, 1000));
  CHECK_FALSE(hands_over(false, kShortRun, 2400, 1000));
  CHECK(hands_over(false, kShortRun, 3400, 1000));
  CHECK_FALSE(hands_over(false, 1000, 2400, 1000));
}
