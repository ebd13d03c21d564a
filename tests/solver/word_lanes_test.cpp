// The dense products of a bundle against sums taken one product at a time.
#include "solver/matrix/word_lanes.hpp"

#include <doctest/doctest.h>

#include <random>

#include "tests/solver/vector_widths.hpp"

namespace gbcert::solver {
namespace {

void check_products(Residue prime, std::size_t rows, std::size_t lists, const Columns& columns,
                    std::span<const Monomial> monomials) {
  const WordField field(prime);
  std::mt19937 random(prime + lists);
  // Large residues fill the sums soonest.
  const auto residue = [&] { return prime - 1 - random() % std::min<Residue>(prime, 3); };
  std::vector<Residue> coefficients(lists * monomials.size());
  std::ranges::generate(coefficients, residue);
  std::vector<WordLanes::Summand> summands(lists);
  for (std::size_t k = 0; k < lists; ++k) {
    std::ranges::generate(summands[k].multipliers, residue);
    summands[k].coefficients = &coefficients[k * monomials.size()];
  }
  WordLanes lanes(field, columns);
  lanes.start(rows);
  lanes.add_products(summands, monomials);
  for (const auto& summand : summands) {
    lanes.add_terms(summand.multipliers.data(), monomials, summand.coefficients);
  }
  for (std::size_t term = 0; term < monomials.size(); ++term) {
    std::array<Residue, WordLanes::kRows> sums{};
    lanes.take_column(columns.slot_of(monomials[term]), sums.data());
    for (std::size_t lane = 0; lane < rows; ++lane) {
      Residue once = 0;
      for (const auto& summand : summands) {
        once =
            field.add(once, field.multiply(summand.multipliers[lane], summand.coefficients[term]));
      }
      CHECK(sums[lane] == field.add(once, once));
    }
  }
}

TEST_CASE("lanes add any number of lists, under any prime") {
  MonomialTable table(1, {});
  std::vector<Monomial> monomials;
  for (Exponent exponent = 23; exponent-- > 0;) monomials.push_back(table.power(0, exponent));
  Columns columns(table, [&](Id) { return std::span<const Monomial>(monomials); });
  columns.restart([](Monomial) { return std::nullopt; });
  columns.include({0, Monomial::kOne});
  columns.close();
  for_each_vector_width([&] {
    for (const Residue prime : {2U, 65'521U, 1'073'741'827U, 2'147'483'647U}) {
      for (const std::size_t rows : {3, 8, 16}) {
        for (const std::size_t lists : {1, 7, 75}) {
          check_products(prime, rows, lists, columns, monomials);
        }
      }
    }
  });
}

}  // namespace
}  // namespace gbcert::solver
