// Write N(I) for the numerator. Ideals in separate variables multiply theirs, N(m) = 1 - t^deg m,
// and N(I) = N(I + p) + t^deg p · N(I : p) for every monomial p.
#include "checker/ties/hilbert.hpp"

#include <algorithm>
#include <set>

namespace gbcert::checker {
namespace {

using Monomials = std::vector<Monomial>;

void add_to(Series& sum, std::uint64_t exponent, const Integer& coefficient) {
  if ((sum[exponent] += coefficient) == 0) sum.erase(exponent);
}

Monomials minimal_generators(Monomials all) {
  std::ranges::stable_sort(all, {}, &Monomial::degree);
  Monomials minimal;
  for (Monomial& m : all) {
    const auto divides_it = [&](const Monomial& kept) { return kept.divides(m); };
    if (std::ranges::none_of(minimal, divides_it)) minimal.push_back(std::move(m));
  }
  return minimal;
}

// Removes the last monomial, and all that are linked to it through shared variables.
Monomials take_linked(Monomials& rest) {
  Monomials linked;
  std::set<std::uint32_t> variables;
  const auto is_apart = [&](const Monomial& m) {
    return std::ranges::none_of(m.powers(),
                                [&](Power p) { return variables.contains(p.variable); });
  };
  for (auto first = rest.end() - 1; first != rest.end();
       first = std::partition(rest.begin(), rest.end(), is_apart)) {
    for (auto m = first; m != rest.end(); ++m) {
      for (const Power power : m->powers()) variables.insert(power.variable);
      linked.push_back(std::move(*m));
    }
    rest.erase(first, rest.end());
  }
  return linked;
}

// For two or more linked, minimal generators: a power outside the ideal that divides one of them.
// It is a middling power of a middling one of the commonest variables, so as to halve the work.
Power choose_pivot(const Monomials& generators) {
  std::map<std::uint32_t, std::vector<std::uint32_t>> exponents;
  std::size_t most = 0;
  for (const Monomial& m : generators) {
    if (m.powers().size() == 1) continue;
    for (const auto [variable, exponent] : m.powers()) {
      exponents[variable].push_back(exponent);
      most = std::max(most, exponents[variable].size());
    }
  }
  std::erase_if(exponents, [&](const auto& entry) { return entry.second.size() < most; });
  auto& [variable, seen] = *std::next(exponents.begin(), std::ssize(exponents) / 2);
  std::ranges::sort(seen);
  return {variable, seen[seen.size() / 2]};
}

Series linked_numerator(Monomials generators, const Context& context) {
  if (generators.size() == 1) {
    Series numerator{{0, 1}};
    add_to(numerator, generators.front().degree(), -1);
    return numerator;
  }
  const Monomial pivot(Powers{choose_pivot(generators)});
  Monomials quotients;
  for (const Monomial& m : generators) {
    quotients.push_back(combine(m, pivot, [](auto e, auto f) { return e - std::min(e, f); }));
  }
  generators.push_back(pivot);
  Series numerator = hilbert_numerator(std::move(generators), context);
  for (const auto& [exponent, coefficient] : hilbert_numerator(std::move(quotients), context)) {
    add_to(numerator, exponent + pivot.degree(), coefficient);
  }
  return numerator;
}

}  // namespace

Series series_product(const Series& a, const Series& b) {
  Series product;
  for (const auto& [e, c] : a) {
    for (const auto& [f, d] : b) add_to(product, e + f, c * d);
  }
  return product;
}

Series hilbert_numerator(std::vector<Monomial> generators, const Context& context) {
  context.report("counting monomials", 0, 0);
  Series numerator{{0, 1}};
  for (Monomials rest = minimal_generators(std::move(generators)); !rest.empty();) {
    numerator = series_product(numerator, linked_numerator(take_linked(rest), context));
  }
  return numerator;
}

// If the numerator is (1-t)^c · Q with Q(1) ≠ 0, the codimension is c and the degree is Q(1).
Extent extent_of(const Series& numerator, std::size_t variable_count) {
  Series scaled = numerator;  // the coefficient of t^e, times (-1)^c · binomial(e, c)
  for (std::uint64_t c = 0; c <= variable_count; ++c) {
    Integer value = 0;
    for (const auto& term : scaled) value += term.second;
    if (value != 0) return {static_cast<std::int64_t>(variable_count - c), value};
    for (auto& [e, coefficient] : scaled) coefficient = coefficient * (Integer(c) - e) / (c + 1);
  }
  return {};
}

}  // namespace gbcert::checker
