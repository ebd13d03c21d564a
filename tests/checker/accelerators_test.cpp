// The accelerators against the kernel, on seeded random input. Forgeries compare whole verdicts.
#include "checker/accelerated/accelerators.hpp"

#include <doctest/doctest.h>

#include <random>

#include "checker/accelerated/monomials/short_monomial.hpp"
#include "checker/accelerated/reading/decimal_digits.hpp"

namespace gbcert::checker {
namespace {

// Few variables occur in each, and their exponents are multiples of `scale`.
Monomial sparse_monomial(std::mt19937& random, std::uint32_t variables, std::uint32_t scale) {
  Powers powers;
  for (std::uint32_t v = 0; v < variables; ++v) {
    const std::uint32_t exponent = scale * (1 + random() % 3);
    if (random() % variables < 3) powers.push_back({v, exponent});
  }
  return Monomial(powers);
}

TEST_CASE("numerals by words are the kernel's") {
  std::mt19937 random(1);
  for (const std::size_t size : {0, 1, 7, 8, 9, 16, 18, 19, 20, 38, 39, 4863, 4864, 10'000}) {
    for (int after = 0; after < 256; after += size < 100 ? 1 : 100) {
      std::string text;
      while (text.size() < size) {
        text += after % 3 == 0 ? '9' : static_cast<char>('0' + random() % 10);
      }
      CHECK(by_words::parse_integer(text) == parse_integer(text));
      text.append(1, static_cast<char>(after)).append("12345678");
      CHECK(by_words::leading_digits(text) == leading_digits(text));
    }
  }
}

TEST_CASE_TEMPLATE("short monomials are the kernel's", Short, ShortMonomial<16>,
                   ShortMonomial<64>) {
  constexpr std::uint32_t kWidth = sizeof(Short) / 2;
  std::mt19937 random(2);
  for (int round = 0; round < 3000; ++round) {
    const std::uint32_t variables = round % 2 == 0 ? kWidth : 1 + random() % kWidth;
    const std::uint32_t scale = round % 3 == 0 ? 2730 : 1;
    const Monomial a = sparse_monomial(random, variables, scale);
    const Monomial b = sparse_monomial(random, variables, scale);
    Order order{{}, static_cast<Order::Name>(random() % 3)};
    if (round % 5 == 0) {
      for (auto& w : order.weights.emplace_back(variables)) w = std::int64_t(random() % 2) << 31;
    }
    const Short x(a);
    const Short y(b);
    CHECK(x.degree() == a.degree());
    CHECK((x == y) == (a == b));
    CHECK(x.divides(y) == a.divides(b));
    CHECK(coprime(x, y) == coprime(a, b));
    CHECK((x * y).powers() == (a * b).powers());
    CHECK(quotient(x, y).powers() == quotient(a, b).powers());
    CHECK(excess(x, y).powers() == excess(a, b).powers());
    CHECK(compare_in(order, x, y) == compare_in(order, a, b));
  }
  const Short half(Monomial({{kWidth - 1, 8192}}));
  CHECK_THROWS_AS(half * half, TooWide);
  CHECK_THROWS_AS(Short(Monomial({{0, 16384}})), TooWide);
  CHECK_THROWS_AS(Short(Monomial({{kWidth, 1}})), TooWide);
}

TEST_CASE("searches for divisors and for least lcms are the kernel's") {
  std::mt19937 random(3);
  for (const std::uint32_t variables : {1, 4, 16, 17, 64, 65}) {
    for (const std::size_t size : {0, 1, 63, 64, 65, 130}) {
      const std::uint32_t scale = size == 65 ? 100'000 : 1;
      std::vector<Monomial> list;
      while (list.size() < size) list.push_back(sparse_monomial(random, variables, scale));
      const DivisorSearch by_masks = search_by_masks(list);
      const DivisorSearch plainly = search_plainly(list);
      for (int round = 0; round < 100; ++round) {
        Monomial m = sparse_monomial(random, variables + 1, scale);
        if (size > 0) m = round % 2 == 0 ? m * list[random() % size] : list[random() % size];
        CHECK(by_masks(m) == plainly(m));
      }
      CHECK(accelerated_methods().least_lcms(list, {}) == plain_methods().least_lcms(list, {}));
    }
  }
}

}  // namespace
}  // namespace gbcert::checker
