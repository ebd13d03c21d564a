// The numerator N over (1-t)^n is found by two rules. For ideals in disjoint variables it is the
// product of theirs. And for any monomial p, N(I) = N(I + p) + t^deg(p)·N(I : p).
#include "solver/algebra/hilbert_series.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/algebra/divisors.hpp"

namespace gbcert::solver {
namespace {

using MonomialIdeal = std::vector<Monomial>;

/// Adds factor·t^shift·summand.
void add_shifted(SeriesNumerator& total, const SeriesNumerator& summand, std::uint64_t shift,
                 const mpz_class& factor) {
  for (const auto& [exponent, coefficient] : summand) {
    const auto term = total.try_emplace(exponent + shift).first;
    term->second += factor * coefficient;
    if (term->second == 0) total.erase(term);
  }
}

class NumeratorSearch {
 public:
  explicit NumeratorSearch(MonomialTable& table) : table_(table) {}

  SeriesNumerator of(MonomialIdeal ideal) {
    SeriesNumerator total{{0, 1}};
    for (const MonomialIdeal& part : independent_parts(minimal_generators(std::move(ideal)))) {
      SeriesNumerator next;
      for (const auto& [shift, factor] : of_connected(part)) {
        add_shifted(next, total, shift, factor);
      }
      total = std::move(next);
    }
    return total;
  }

 private:
  SeriesNumerator of_connected(const MonomialIdeal& ideal) {
    if (ideal.size() == 1) {
      if (ideal.front() == Monomial::kOne) return {};
      return {{0, 1}, {table_.degree(ideal.front()), -1}};
    }
    if (const auto known = known_.find(ideal); known != known_.end()) return known->second;
    const Monomial pivot = choose_pivot(ideal);
    MonomialIdeal sum = ideal;
    sum.push_back(pivot);
    MonomialIdeal quotient = ideal;
    for (Monomial& m : quotient) m = table_.quotient(table_.lcm(m, pivot), pivot);
    SeriesNumerator total = of(std::move(sum));
    add_shifted(total, of(std::move(quotient)), table_.degree(pivot), 1);
    return known_[ideal] = std::move(total);
  }

  MonomialIdeal minimal_generators(MonomialIdeal ideal) const {
    table_.sort_descending(ideal);
    MonomialIdeal minimal;
    DivisorList kept(table_);
    for (auto m = ideal.rbegin(); m != ideal.rend(); ++m) {
      if (kept.has_divisor(*m)) continue;
      kept.add(*m);
      minimal.push_back(*m);
    }
    return minimal;
  }

  /// Groups the generators so that no two groups share a variable.
  std::vector<MonomialIdeal> independent_parts(const MonomialIdeal& ideal) const {
    std::vector<std::size_t> leader(ideal.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto root = [&](std::size_t k) {
      while (leader[k] != k) k = leader[k] = leader[leader[k]];
      return k;
    };
    std::vector<std::optional<std::size_t>> user(table_.variables());
    for (std::size_t k = 0; k < ideal.size(); ++k) {
      table_.for_each_power(ideal[k], [&](Power power) {
        if (const auto other = std::exchange(user[power.variable], k)) leader[root(*other)] = k;
      });
    }
    std::vector<MonomialIdeal> parts(ideal.size());
    for (std::size_t k = 0; k < ideal.size(); ++k) parts[root(k)].push_back(ideal[k]);
    std::erase_if(parts, [](const MonomialIdeal& part) { return part.empty(); });
    return parts;
  }

  /// The median power of the commonest variable, among the generators that are no pure powers.
  Monomial choose_pivot(const MonomialIdeal& ideal) {
    std::vector<std::vector<Exponent>> powers(table_.variables());
    for (const Monomial m : ideal) {
      table_.for_each_power(m, [&](Power power) {
        if (power.exponent < table_.degree(m)) powers[power.variable].push_back(power.exponent);
      });
    }
    const auto commonest = std::max_element(powers.begin(), powers.end(),
                                            [](auto& a, auto& b) { return a.size() < b.size(); });
    std::sort(commonest->begin(), commonest->end());
    return table_.power(commonest - powers.begin(), (*commonest)[commonest->size() / 2]);
  }

  MonomialTable& table_;
  std::map<MonomialIdeal, SeriesNumerator> known_;
};

/// The first non-zero Taylor coefficient at t = 1, in size, and its index.
// NOLINTNEXTLINE(performance-unnecessary-value-param): the copy is changed.
std::pair<mpz_class, std::size_t> first_taylor_coefficient(SeriesNumerator terms) {
  for (std::size_t k = 0;; ++k) {
    mpz_class total;
    for (auto& [exponent, coefficient] : terms) {
      total += coefficient;
      // It becomes the original coefficient times the binomial (exponent, k + 1).
      coefficient = coefficient * (mpz_class(exponent) - k) / (k + 1);
    }
    if (total != 0) return {abs(total), k};
  }
}

void cancel_poles(HilbertSeries& series) {
  std::vector<mpz_class> dense(series.numerator.rbegin()->first + 1);
  for (const auto& [exponent, coefficient] : series.numerator) dense[exponent] = coefficient;
  for (; std::cmp_greater(series.poles, series.dimension); --series.poles) {
    for (std::size_t k = 1; k < dense.size(); ++k) dense[k] += dense[k - 1];
    dense.pop_back();
  }
  series.numerator.clear();
  for (std::size_t k = 0; k < dense.size(); ++k) {
    if (dense[k] != 0) series.numerator[k] = dense[k];
  }
}

}  // namespace

HilbertSeries hilbert_series(MonomialTable& table, std::vector<Monomial> generators) {
  constexpr std::uint64_t kMostDenseTerms = 10'000;
  HilbertSeries series{NumeratorSearch(table).of(std::move(generators))};
  if (series.numerator.empty()) return series;
  const auto [degree, codimension] = first_taylor_coefficient(series.numerator);
  series.poles = table.variables();
  series.dimension = static_cast<std::int64_t>(table.variables() - codimension);
  series.degree = degree;
  if (series.numerator.rbegin()->first < kMostDenseTerms + codimension) cancel_poles(series);
  return series;
}

std::string HilbertSeries::text() const {
  std::string top = numerator.empty() ? "0" : "";
  for (const auto& [exponent, coefficient] : numerator) {
    const mpz_class size = abs(coefficient);
    if (coefficient < 0 || !top.empty()) top += coefficient < 0 ? '-' : '+';
    if (size != 1 || exponent == 0) top += size.get_str() + (exponent > 0 ? "*" : "");
    if (exponent > 0) top += exponent == 1 ? "t" : fmt::format("t^{}", exponent);
  }
  if (poles == 0) return top;
  return fmt::format("{}/(1-t){}", numerator.size() > 1 ? "(" + top + ")" : top,
                     poles > 1 ? fmt::format("^{}", poles) : "");
}

}  // namespace gbcert::solver
