// "Reduces to zero" under random linear forms that vanish on every reducer of a plan. Such a form
// has the same value on a polynomial as on its remainder, so one pass serves all dividends.
#pragma once

#include <unordered_map>

#include "checker/accelerated/reduction_plan.hpp"
#include "checker/randomised/residues.hpp"

namespace gbcert::checker {

template <class Arithmetic>
class RemainderTrial {
 public:
  using Plan = accelerated::ReductionPlan;

  // There are `width` independent forms, and a value has an entry for each.
  RemainderTrial(const Plan& plan, const Arithmetic& field, std::size_t width)
      : plan_(plan), field_(field), width_(width) {}

  // The number of leading rows on whose claims all forms vanish.
  std::size_t rows_passed(Entropy& entropy, const accelerated::Spend& spend) {
    std::vector<Residue> irreducible(plan_.irreducible_count() * width_);
    std::ranges::generate(irreducible, [&] { return field_.random(entropy); });
    std::vector<Residue> by_row(plan_.rows().size() * width_);
    std::vector<typename Arithmetic::Total> totals(width_);
    for (std::size_t k = 0; k < plan_.rows().size(); ++k) {
      const Plan::Row& row = plan_.rows()[k];
      const Numerators& numerators = numerators_of(*row.polynomial);
      const Residue* factors = numerators.by_term.data();
      const std::array<const Residue*, 2> sources = {irreducible.data(), by_row.data()};
      for (std::size_t form = 0; form < width_; ++form) {
        typename Arithmetic::Total total{};
        plan_.for_each_term(row, [&](std::size_t term, Plan::Place place) {
          add_product(total, factors[term],
                      sources[place.is_reducible][place.number * width_ + form]);
        });
        totals[form] = std::move(total);
      }
      const std::span values(&by_row[k * width_], width_);
      field_.settle(totals.data(), numerators.tail_scale, values.data(), width_);
      const auto is_zero = [](const Residue& value) { return value == Residue(0); };
      if (row.is_claim() && !std::ranges::all_of(values, is_zero)) return k;
      spend(width_ * (50 + 2 * numerators.by_term.size()));
    }
    return plan_.rows().size();
  }

 private:
  using Residue = typename Arithmetic::Residue;

  struct Numerators {
    std::vector<Residue> by_term;
    Residue tail_scale;  // -1 / the first
  };

  const Numerators& numerators_of(const Polynomial& p) {
    const auto [entry, is_new] = numerators_.try_emplace(&p);
    auto& [by_term, tail_scale] = entry->second;
    if (is_new) {
      by_term.reserve(p.terms.size());
      for (const Term& term : p.terms) by_term.push_back(field_.numerator_of(p, term));
      tail_scale = field_.negative(field_.inverse(by_term[0]));
    }
    return entry->second;
  }

  const Plan& plan_;
  const Arithmetic& field_;
  const std::size_t width_;
  std::unordered_map<const Polynomial*, Numerators> numerators_;
};

}  // namespace gbcert::checker
