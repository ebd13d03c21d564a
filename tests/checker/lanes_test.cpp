// The arithmetic in vector lanes agrees with the library's integers.
#include <doctest/doctest.h>

#include "checker/accelerated/lanes/lane_integers.hpp"
#include "checker/accelerated/words/word_products.hpp"
#include "tests/checker/random_numbers.hpp"

namespace gbcert::checker::accelerated {
namespace {

using EightIntegers = std::array<Integer, kDigitLanes>;

EightIntegers read_lanes(const LaneIntegers& lanes) {
  EightIntegers values;
  for (std::size_t lane = 0; lane < kDigitLanes; ++lane) lanes.view().read(lane, values[lane]);
  return values;
}

// Adds the same random product many times, to the lanes and to what is expected of them.
void add_random_product(test::RandomNumbers& random, std::size_t bits, int times, LaneSum& sum,
                        EightIntegers& expected) {
  LaneIntegers a, b;
  const Integer shared = random.integer(bits);
  a.set_all(shared);
  for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
    const Integer own = random.integer(bits);
    b.set(lane, own);
    expected[lane] += shared * own * times;
  }
  for (int k = 0; k < times; ++k) sum.add_product(a.view(), b.view());
}

TEST_CASE("sums of products in lanes are exact") {
  test::RandomNumbers random(1);
  LaneSum sum;
  LaneIntegers value;
  for (int round = 0; round < test::scaled_rounds(600); ++round) {
    EightIntegers expected;
    const auto bits = random.one_of<std::size_t>({1, 64, 500, 1500});
    for (std::size_t k = random.below(4); k > 0; --k) {
      add_random_product(random, bits, random.one_of<int>({1, 1, 1, 2500}), sum, expected);
    }
    CHECK(sum.is_zero() == std::ranges::all_of(expected, [](auto& v) { return v == 0; }));
    sum.take(value);
    sum.put(value);
    sum.take(value);
    CHECK(read_lanes(value) == expected);
  }
}

TEST_CASE("the largest digits never overflow a lane") {
  for (const unsigned digits : {1, 2, 8, 9, 40}) {
    const Integer largest = (Integer(1) << kDigitBits * digits) - 1;
    LaneIntegers factor, value;
    factor.set_all(largest);
    for (const int sign : {1, -1}) {
      LaneSum sum;
      for (int k = 0; k < 5000; ++k) {
        sum.add_product(factor.view(), sign > 0 ? factor.view() : -factor.view());
      }
      sum.take(value);
      CHECK(read_lanes(value).back() == largest * largest * 5000 * sign);
    }
  }
}

TEST_CASE("the portable products of digits are exact, as are this processor's") {
  test::RandomNumbers random(2);
  for (int round = 0; round < test::scaled_rounds(200); ++round) {
    LaneIntegers a, b;
    for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
      a.set(lane, random.integer(kHeldDigits * kDigitBits - 1) >> round % 8 * kDigitBits);
      b.set(lane, lane == 0 ? Integer(1) : random.integer(700));
    }
    const auto [held, other] = std::pair(a.view().digits, b.view().digits);
    if (held.empty()) continue;
    for (const DigitProducts& products : runnable_digit_products()) {
      std::vector<Digit> sum(held.size() + other.size());
      products[held.size() - 1](sum.data(), held.data(), other.data(), other.size(),
                                a.view().negative ^ b.view().negative);
      for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
        Integer total = 0;
        for (std::size_t k = sum.size(); k-- > 0;) total = total * (kDigitMask + 1) + sum[k][lane];
        CHECK(total == read_lanes(a)[lane] * read_lanes(b)[lane]);
      }
    }
  }
}

TEST_CASE("lanes are reduced modulo any prime, multiples of it to zero") {
  test::RandomNumbers random(3);
  for (const Integer& prime : test::corner_primes()) {
    LaneModulus modulus(prime);
    for (int round = 0; round < test::scaled_rounds(40); ++round) {
      EightIntegers expected;
      LaneIntegers value;
      for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
        const Integer near_multiple = random.integer(8 * round) * prime + random.integer(lane * 9);
        value.set(lane, near_multiple);
        expected[lane] = near_multiple % prime;
      }
      LaneSum sum;
      sum.put(value);
      modulus.reduce(sum, value);
      CHECK(read_lanes(value) == expected);
      CHECK(sum.is_zero());
    }
  }
}

TEST_CASE("totals of words wrap and reduce without loss") {
  test::RandomNumbers random(4);
  for (const Integer& prime : test::corner_primes()) {
    if (prime > UINT32_MAX) continue;
    const auto p = prime.convert_to<std::uint32_t>();
    const WordModulus modulus(p);
    for (int round = 0; round < test::scaled_rounds(2000); ++round) {
      const auto total = random.one_of<std::uint64_t>(
          {UINT64_MAX - random.below(3), random.below(SIZE_MAX), random.below(1U << 31) * p});
      const auto a = random.one_of<std::uint32_t>({p, p - 1, 1});
      const std::uint32_t b = p - 1 - random.below(p - 1) * random.below(2);
      CHECK(modulus.reduce(total) == total % p);
      CHECK(modulus.add_product(total, a, b) % p == (Integer(a) * b + total) % p);
      CHECK(std::uint64_t{modulus.inverse(b)} * b % p == 1);
    }
  }
}

void check_word_products(std::uint32_t prime) {
  constexpr std::size_t kWidth = 128 + 32 + 8, kTerms = 63;
  const WordModulus modulus(prime);
  test::RandomNumbers random(5);
  std::vector<std::uint32_t> values(kWidth);
  for (std::uint32_t& value : values) value = prime - 1 - random.below(1000);
  std::vector<Term> terms;
  std::vector<Summand> summands;
  Integer sum_of_factors = 0;
  while (terms.size() < kTerms) {
    terms.push_back({0, 0, static_cast<std::uint32_t>(prime - 1 - random.below(1000))});
    summands.push_back({values.data(), terms.back().coefficient});
    sum_of_factors += terms.back().coefficient;
  }
  for (const WordProducts& products : runnable_word_products()) {
    std::vector<WordTotals> scattered(2);
    const std::vector<std::uint32_t> slots(kTerms, 1);
    products.scatter(scattered.data(), slots.data(), terms, values.data(), modulus);
    std::vector<std::uint64_t> gathered(kWidth);
    products.gather(gathered, summands, modulus);
    for (std::size_t k = 0; k < kWidth; ++k) {
      const Integer expected = sum_of_factors * values[k] % prime;
      CHECK(gathered[k] % prime == expected);
      if (k < kWordLanes) CHECK(scattered[1][k] % prime == expected);
    }
  }
}

TEST_CASE("the portable products of words are exact, as are this processor's") {
  // The primes on each side of where one, four and eight products fill a word.
  for (const std::uint32_t prime :
       {4'294'967'291U, 2'147'483'659U, 2'147'483'647U, 1'518'500'279U, 1'518'500'213U}) {
    check_word_products(prime);
  }
}

}  // namespace
}  // namespace gbcert::checker::accelerated
