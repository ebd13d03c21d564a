// Monomial orders.
#pragma once

#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

// Comparisons give a negative number, zero or a positive number, as for a - b.
constexpr auto compare_numbers = [](auto a, auto b) { return int{a > b} - int{a < b}; };

struct Order {
  enum Name { kLex, kDeglex, kGrevlex };
  std::vector<std::vector<std::int64_t>> weights;
  Name ties = kGrevlex;
  // Variables from here on are a field's symbols. They weigh nothing, and break the last ties by
  // lex.
  std::uint32_t first_symbol = kNone;

  int compare(const Monomial& a, const Monomial& b) const {
    for (const auto& row : weights) {
      __extension__ __int128 difference = 0;  // Each product is below 2^63 in size.
      for (const auto [variable, exponent] : a.powers()) difference += row[variable] * exponent;
      for (const auto [variable, exponent] : b.powers()) difference -= row[variable] * exponent;
      if (difference != 0) return difference > 0 ? 1 : -1;
    }
    if (first_symbol != kNone) return break_ties_with_symbols(a, b);
    if (ties != kLex && a.degree() != b.degree()) return compare_numbers(a.degree(), b.degree());

    // The first difference decides for lex and deglex; the last, reversed, for grevlex.
    int difference = 0;
    all_exponents(a.powers(), b.powers(), [&](auto, auto e, auto f) {
      if (e != f) difference = compare_numbers(e, f);
      return ties == kGrevlex || difference == 0;
    });
    return ties == kGrevlex ? -difference : difference;
  }

  int break_ties_with_symbols(const Monomial& a, const Monomial& b) const {
    std::uint64_t degree_a = 0, degree_b = 0;
    int first = 0, last = 0, in_symbols = 0;  // differences
    all_exponents(a.powers(), b.powers(), [&](auto variable, auto e, auto f) {
      if (variable >= first_symbol) return (in_symbols = compare_numbers(e, f)) == 0;
      degree_a += e;
      degree_b += f;
      if (e != f) last = compare_numbers(e, f);
      if (first == 0) first = last;
      return true;
    });
    if (first == 0) return in_symbols;
    if (ties != kLex && degree_a != degree_b) return compare_numbers(degree_a, degree_b);
    return ties == kGrevlex ? -last : first;
  }

  // Whether it is spelled so as to compare total degrees first.
  bool refines_degree() const {
    if (weights.empty()) return ties != kLex;
    return std::ranges::all_of(weights[0], [](std::int64_t weight) { return weight == 1; });
  }

  bool operator()(const Monomial& a, const Monomial& b) const { return compare(a, b) < 0; }
  bool operator==(const Order&) const = default;
};

// For templates, since each type of monomial has a function of this name.
inline int compare_in(const Order& order, const Monomial& a, const Monomial& b) {
  return order.compare(a, b);
}

}  // namespace gbcert::checker
