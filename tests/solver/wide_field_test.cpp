// Arithmetic of fixed width against GMP's, at both ends of each width.
#include <doctest/doctest.h>

#include "solver/matrix/wide_lanes.hpp"
#include "tests/solver/vector_widths.hpp"

namespace gbcert::solver {
namespace {

/// Calls `test(field)` for the least and the largest prime of each width.
template <class Test>
void for_each_extreme_field(Test test) {
  for (const unsigned bits : {31, 64, 128, 192, 256}) {
    mpz_class below = (mpz_class(1) << bits) - 1;
    while (mpz_probab_prime_p(below.get_mpz_t(), 25) == 0) below -= 2;
    mpz_class above;
    mpz_nextprime(above.get_mpz_t(), below.get_mpz_t());
    for (const mpz_class& prime : {below, above}) {
      INFO(prime.get_str());
      if (WideField<1>::can_hold(Field(prime))) test(WideField<1>(prime));
      if (WideField<4>::can_hold(Field(prime))) test(WideField<4>(prime));
    }
  }
}

std::vector<mpz_class> corner_residues(const mpz_class& p) {
  std::vector<mpz_class> residues{0, 1, 2, p - 1, p - 2, p / 2, p / 2 + 1};
  for (unsigned bits : {52, 64, 104, 128, 192, 208}) {
    residues.emplace_back((mpz_class(1) << bits) % p);
    residues.emplace_back(((mpz_class(1) << bits) - 1) % p);
  }
  gmp_randclass random(gmp_randinit_default);
  for (int k = 0; k < 10; ++k) residues.emplace_back(random.get_z_range(p));
  return residues;
}

TEST_CASE("wide fields agree with GMP") {
  for_each_extreme_field([]<std::size_t N>(const WideField<N>& field) {
    const mpz_class& p = field.characteristic();
    const std::vector<mpz_class> residues = corner_residues(p);
    typename WideField<N>::Sum sum;
    mpz_class total;
    for (const mpz_class& a : residues) {
      const Natural<N> x = field.element_of(a);
      REQUIRE((integer_of(field.negate(x).words) == (p - a) % p));
      REQUIRE((a == 0 || field.multiply(x, field.invert(x)) == 1));
      REQUIRE((field.settle(x) == x));
      for (const mpz_class& b : residues) {
        const Natural<N> y = field.element_of(b);
        REQUIRE((integer_of(field.add(x, y).words) == (a + b) % p));
        REQUIRE((integer_of(field.multiply(x, y).words) == a * b % p));
        field.add_product(sum, x, y);
        total += a * b;
        REQUIRE((integer_of(field.settle(sum).words) == total % p));
      }
    }
    REQUIRE((field.settle(field.element_of(p)) == 0));
  });
}

TEST_CASE("a column of wide lanes takes more products than its limbs hold") {
  MonomialTable table(1, {});
  const std::vector monomials{table.power(0), Monomial::kOne};
  Columns columns(table, [&](Id) { return std::span(monomials); });
  columns.restart([](Monomial) { return std::nullopt; });
  columns.include({0, Monomial::kOne});
  columns.close();
  const auto test = [&]<std::size_t N>(const WideField<N>& field) {
    constexpr int kProducts = 45'000, kSingle = 5000;
    const mpz_class& p = field.characteristic();
    const std::vector<mpz_class> residues = corner_residues(p);
    std::vector<Natural<N>> elements;
    elements.reserve(residues.size());
    for (const mpz_class& a : residues) elements.push_back(field.element_of(a));
    WideLanes<N> lanes(field, columns);
    lanes.start(lanes.kRows);
    typename WideLanes<N>::Summand summand{{}, &elements[3]};
    std::copy_n(elements.begin(), lanes.kRows, summand.multipliers.begin());
    lanes.add_products(std::vector(kProducts - kSingle, summand), monomials);
    for (int k = 0; k < kSingle; ++k) lanes.add_terms(elements.data(), monomials, &elements[3]);
    for (std::size_t slot = 0; slot < monomials.size(); ++slot) {
      std::array<Natural<N>, WideLanes<N>::kRows> sums;
      CHECK(lanes.take_column(slot, sums.data()) == 0xFE);
      for (std::size_t lane = 0; lane < sums.size(); ++lane) {
        CHECK(
            (integer_of(sums[lane].words) == kProducts * residues[lane] * residues[3 + slot] % p));
      }
    }
  };
  for_each_vector_width([&] { for_each_extreme_field(test); });
}

}  // namespace
}  // namespace gbcert::solver
