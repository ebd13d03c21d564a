// When the signature search lets F4 work beside it.
#include "solver/engines/signature/concession.hpp"

#include <doctest/doctest.h>

namespace {

/// What is conceded for the second of two equal stretches, the first spent reaching a peak of 1000.
std::uint64_t conceded_with(std::size_t essential, std::uint64_t stretch) {
  gbcert::solver::Concession concession;
  concession.update(stretch, {.elements = 2000, .essential = 1000, .zeros = 0, .pairs = 0});
  const std::uint64_t before = concession.total();
  concession.update(2 * stretch,
                    {.elements = 2400, .essential = essential, .zeros = 0, .pairs = 0});
  return concession.total() - before;
}

}  // namespace

TEST_CASE("a fall in degree hands the lead to F4, but only in a long run") {
  constexpr std::uint64_t kShort = std::uint64_t{1} << 28;
  constexpr std::uint64_t kLong = std::uint64_t{1} << 36;
  CHECK(conceded_with(300, kShort) == 0);
  CHECK(conceded_with(1000, kLong) == kLong / 16);
  CHECK(conceded_with(300, kLong) == 2 * kLong);
}
