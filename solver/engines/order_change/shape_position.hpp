// An ideal is in *shape position* if the powers of the least variable x span its quotient. Its
// basis is then one polynomial in x, and v - g(x) for each other variable v.
//
// Multiplying by x takes most standard monomials to others, so few rows of that matrix are dense.
#pragma once

#include "solver/engines/order_change/graded_problem.hpp"
#include "solver/engines/order_change/parametrisation.hpp"
#include "solver/engines/order_change/relations.hpp"

namespace gbcert::solver {

/// The quotient by the graded basis, in coordinates.
template <class AnyField>
class Quotient {
 public:
  Quotient(GradedProblem<AnyField>& graded, Relations<AnyField>& relations)
      : graded_(graded), relations_(relations) {}

  std::size_t dimension() const { return standard_.size(); }

  /// Lists the standard monomials, unless they far outnumber the terms of each basis polynomial.
  bool find_standard_monomials() {
    MonomialTable& table = graded_.table;
    std::size_t longest = 0;
    for (const Id id : graded_.basis()) longest = std::max(longest, graded_.polynomial(id).size());
    if (relations_.is_standard(Monomial::kOne)) standard_ = {Monomial::kOne};
    for (std::size_t v = 0; v < table.variables(); ++v) {
      const Monomial variable = table.power(v);
      for (std::size_t k = 0; k < dimension(); ++k) {
        const Monomial m = table.product(standard_[k], variable);
        if (relations_.is_standard(m)) standard_.push_back(m);
        if (dimension() > kSparsest * longest) return false;
      }
    }
    table.sort_descending(standard_);
    std::reverse(standard_.begin(), standard_.end());
    for (std::uint32_t k = 0; k < dimension(); ++k) place_of_[standard_[k]] = k;
    return !standard_.empty();
  }

  /// The normal forms of a variable times each standard monomial, unless they are mostly zeros.
  std::optional<std::vector<Coordinates<AnyField>>> multiplication_by(Monomial variable) {
    constexpr std::size_t kTrifle = std::size_t{1} << 20;
    std::vector<Coordinates<AnyField>> rows;
    std::size_t entries = 0;
    for (const Monomial m : standard_) {
      rows.push_back(normal_form(graded_.table.product(m, variable), m));
      entries += rows.back().dense.size();
      if (entries > kSparsest * terms_ + kTrifle) return std::nullopt;
    }
    return rows;
  }

  /// `parent` is standard, and m over one variable.
  Coordinates<AnyField> normal_form(Monomial m, Monomial parent) {
    const std::optional<Id> relation = relations_.derive(m, parent);
    if (!relation) return {place_of_.at(m), {}};
    const auto& [monomials, coefficients] = graded_.polynomial(*relation);
    Coordinates<AnyField> form{0, std::vector<typename AnyField::Element>(dimension())};
    for (std::size_t k = 1; k < monomials.size(); ++k) {
      form.dense[place_of_.at(monomials[k])] = graded_.task.field.negate(coefficients[k]);
    }
    terms_ += monomials.size();
    return form;
  }

 private:
  /// With more entries than this for each term, sparse elimination is the better way.
  static constexpr std::size_t kSparsest = 16;

  GradedProblem<AnyField>& graded_;
  Relations<AnyField>& relations_;
  std::vector<Monomial> standard_;  // From 1 up.
  std::unordered_map<Monomial, std::uint32_t> place_of_;
  std::size_t terms_ = 0;
};

/// The reduced basis under the wanted order, by ascending leads; or none, if this way fails.
template <class AnyField>
auto basis_in_shape_position(GradedProblem<AnyField>& graded, Relations<AnyField>& relations)
    -> std::vector<BasicPolynomial<std::vector<typename AnyField::Element>>> {
  const Task<AnyField>& task = graded.wanted;
  MonomialTable& table = task.table;
  std::vector<Monomial> leads;
  for (std::size_t v = 0; v < table.variables(); ++v) leads.push_back(table.power(v));
  table.sort_descending(leads);
  std::reverse(leads.begin(), leads.end());
  const Monomial x = leads.front();

  Quotient<AnyField> quotient(graded, relations);
  if (!quotient.find_standard_monomials()) return {};
  std::vector<Monomial> powers{Monomial::kOne};
  while (powers.size() <= quotient.dimension()) powers.push_back(table.product(powers.back(), x));
  leads.front() = powers.back();
  if (leads.size() > 1 && table.less(leads[1], leads.front())) return {};
  const auto matrix = quotient.multiplication_by(graded.to_graded(x));
  if (!matrix) return {};
  std::vector<Coordinates<AnyField>> others;
  for (const Monomial variable : std::span(leads).subspan(1)) {
    others.push_back(quotient.normal_form(graded.to_graded(variable), Monomial::kOne));
  }

  std::vector<BasicPolynomial<std::vector<typename AnyField::Element>>> basis;
  for (const auto& tail :
       Parametrisation<AnyField>(task.field, task.context).find(*matrix, others)) {
    basis.push_back({{leads[basis.size()]}, {1}});
    for (std::size_t k = tail.size(); k-- > 0;) {
      if (tail[k] == 0) continue;
      basis.back().monomials.push_back(powers[k]);
      basis.back().coefficients.push_back(tail[k]);
    }
  }
  return basis;
}

}  // namespace gbcert::solver
