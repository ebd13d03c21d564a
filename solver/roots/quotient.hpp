// The quotient by an ideal over a prime field. Its coordinates are the standard monomials.
#pragma once

#include <fmt/format.h>

#include "common/errors.hpp"
#include "solver/algebra/hilbert_series.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/engines/choice.hpp"
#include "solver/engines/order_change/relations.hpp"
#include "solver/roots/elements.hpp"
#include "solver/roots/roots.hpp"

namespace gbcert::solver::roots {

/// That of a monomial, without the coefficients, so that it serves under other primes too.
struct NormalForm {
  std::optional<Id> relation;         // The monomial less its normal form, unless it is standard.
  std::vector<std::uint32_t> places;  // Of that step's tail, or else of the monomial.
};

/// `coefficient(id, k)` is that of term k of a step.
template <class AnyField, class Coefficient>
Elements<AnyField> elements_of(const AnyField& field, std::size_t dimension,
                               std::span<const NormalForm> forms, Coefficient coefficient) {
  Elements<AnyField> elements(field, dimension);
  for (const NormalForm& form : forms) {
    if (!form.relation) {
      elements.add_standard(form.places.front());
      continue;
    }
    elements.add(form.places,
                 [&](std::size_t k) { return field.negate(coefficient(*form.relation, k + 1)); });
  }
  return elements;
}

/// What the steps of a quotient's draft are kept for.
enum class Steps { kNothing, kProof, kReplay };

template <class AnyField>
class Quotient {
 public:
  /// Finds the basis. Throws LimitError if there are finitely many solutions, but too many.
  Quotient(const AnyField& field, MonomialTable& table, Draft<AnyField> generators,
           const SolveOptions& options, Steps steps, const Context& context)
      : options_(without_rewrite_basis(options)),
        generators_(std::move(generators)),
        task_{field,
              table,
              generators_,
              options_,
              context,
              steps != Steps::kNothing,
              steps != Steps::kReplay},
        outcome_(run_engine(task_)),
        relations_(task_, outcome_.draft, steps == Steps::kReplay) {
    std::vector<Monomial> leads;
    for (const Id id : basis()) leads.push_back(polynomial(id).lead());
    const HilbertSeries series = hilbert_series(table, std::move(leads));
    dimension_ = series.dimension;
    if (dimension_ != 0) return;
    if (series.degree > kMaxDegree) {
      throw common::LimitError(
          fmt::format("with multiplicity there are {} solutions, and over {} "
                      "are too many to list",
                      series.degree.get_str(), kMaxDegree));
    }
    list_standard_monomials();
  }

  /// That of the set of solutions. Unless it is 0, there are no coordinates.
  std::int64_t dimension() const { return dimension_; }
  /// The number of coordinates.
  std::size_t degree() const { return standard_.size(); }
  /// From 1 up.
  const std::vector<Monomial>& standard() const { return standard_; }

  Outcome<AnyField>& outcome() { return outcome_; }
  const std::vector<Id>& basis() const { return outcome_.draft.claims.basis.value(); }
  const auto& polynomial(Id id) const { return outcome_.draft.steps[id].polynomial; }

  NormalForm normal_form(Monomial m) {
    NormalForm form{relations_.derive(m, Monomial::kOne), {}};
    if (!form.relation) return {std::nullopt, {place_of_[index_of(m)]}};
    for (const Monomial term : std::span(polynomial(*form.relation).monomials).subspan(1)) {
      form.places.push_back(place_of_[index_of(term)]);
    }
    return form;
  }

  /// Those of the variable times each standard monomial.
  std::vector<NormalForm> multiples_of(std::size_t variable) {
    std::vector<NormalForm> forms;
    for (const Monomial m : standard_) {
      if (forms.size() % 64 == 0) task_.context.report("multiplying in the quotient");
      forms.push_back(normal_form(task_.table.product(m, task_.table.power(variable))));
    }
    return forms;
  }

  std::vector<NormalForm> first_variables(std::size_t count) {
    std::vector<NormalForm> forms;
    for (std::size_t v = 0; v < count; ++v) forms.push_back(normal_form(task_.table.power(v)));
    return forms;
  }

  Elements<AnyField> elements(std::span<const NormalForm> forms) const {
    return elements_of(task_.field, degree(), forms,
                       [&](Id id, std::size_t k) { return polynomial(id).coefficients[k]; });
  }

 private:
  static SolveOptions without_rewrite_basis(SolveOptions options) {
    options.certify = false;
    return options;
  }

  void list_standard_monomials() {
    MonomialTable& table = task_.table;
    standard_ = {Monomial::kOne};
    for (std::size_t v = 0; v < table.variables(); ++v) {
      for (std::size_t k = 0; k < standard_.size(); ++k) {
        const Monomial m = table.product(standard_[k], table.power(v));
        if (relations_.is_standard(m)) standard_.push_back(m);
      }
    }
    std::ranges::sort(standard_, [&](Monomial a, Monomial b) { return table.less(a, b); });
    place_of_.resize(table.size());
    for (std::uint32_t k = 0; k < standard_.size(); ++k) place_of_[index_of(standard_[k])] = k;
  }

  SolveOptions options_;
  Draft<AnyField> generators_;
  Task<AnyField> task_;
  Outcome<AnyField> outcome_;
  Relations<AnyField> relations_;
  std::int64_t dimension_;
  std::vector<Monomial> standard_;
  std::vector<std::uint32_t> place_of_;  // By monomial.
};

}  // namespace gbcert::solver::roots
