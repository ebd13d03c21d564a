// When the signature search hands over to F4.
#include "solver/engines/signature/patience.hpp"

#include <doctest/doctest.h>

namespace {

constexpr std::uint64_t kShortRun = std::uint64_t{1} << 28;
constexpr std::uint64_t kLongRun = std::uint64_t{1} << 36;

/// After a peak of 1000 essential elements.
bool hands_over(bool wants_rewrite_basis, std::uint64_t work, std::size_t elements,
                std::size_t essential) {
  gbcert::solver::Patience patience(wants_rewrite_basis, false);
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

TEST_CASE("a whole degree of dear, redundant rows ends the search if F4 may combine its own") {
  const auto stalls = [](bool may_combine, std::uint64_t work_of_row, std::size_t essential,
                         std::uint64_t degree) {
    gbcert::solver::Patience patience(false, may_combine);
    patience.update(0, {.elements = 200, .essential = 200, .zeros = 0, .pairs = 0, .degree = 5});
    patience.update(200 * work_of_row, {400, essential, 0, 0, degree});
    return patience.is_spent();
  };
  CHECK(stalls(true, 1'000'000, 250, 6));
  CHECK_FALSE(stalls(false, 1'000'000, 250, 6));
  CHECK_FALSE(stalls(true, 200'000, 250, 6));
  CHECK_FALSE(stalls(true, 1'000'000, 300, 6));
  CHECK_FALSE(stalls(true, 1'000'000, 250, 5));
}
