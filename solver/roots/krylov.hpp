// The minimal polynomial of an element a of a quotient, and the variables as functions of a.
//
// Let r be a random functional. The sequence r(a^k) has a recurrence P that divides the minimal
// polynomial, and most often equals it. For any element x, the series of r(x·a^k)/t^(k+1) is then
// N_x(t)/P(t). If a generates the quotient, then x = N_x(a)/N_1(a). If it only separates the
// solutions, and is generic, that still holds at each of them (Bostan, Salvy and Schost).
#pragma once

#include <cmath>
#include <functional>
#include <random>

#include "solver/roots/elements.hpp"
#include "solver/roots/recurrence.hpp"

namespace gbcert::solver::roots {

template <class AnyField>
class Krylov {
 public:
  using Element = typename AnyField::Element;
  using Coefficients = Vector<AnyField>;  // Of a polynomial, the lowest first.

  /// `matrix` is that of a, and the first standard monomial is 1. If P has a degree above `bound`,
  /// then so has the result.
  Krylov(const AnyField& field, const Elements<AnyField>& matrix,
         const Elements<AnyField>& variables, std::size_t bound, std::mt19937_64& random,
         const std::function<void()>& poll)
      : field_(field), of_variables_(variables.size()) {
    const auto random_vector = [&] {
      Vector<AnyField> values(matrix.padded_dimension());
      for (Element& value : values) value = field.settle(random());
      return values;
    };
    // The values of r·a^k at further random elements tell as much about P as further powers do.
    std::vector<Vector<AnyField>> probes(probes_for(matrix));
    for (auto& probe : probes) {
      probe = random_vector();
      probe.resize(matrix.size());
    }
    std::vector<Vector<AnyField>> sequences(1 + probes.size());

    Vector<AnyField> functional = random_vector();
    Vector<AnyField> next = functional;
    Vector<AnyField> values(variables.size());
    for (std::size_t k = 0; k < bound + bound / sequences.size() + kSpareTerms; ++k) {
      if (k % 64 == 0) poll();
      sequences.front().push_back(functional.front());
      for (std::size_t s = 0; s < probes.size(); ++s) {
        sequences[s + 1].push_back(
            dot_product(field, probes[s].data(), functional.data(), matrix.size()));
      }
      if (k < bound) {
        variables.evaluate(functional, values);
        for (std::size_t v = 0; v < values.size(); ++v) of_variables_[v].push_back(values[v]);
      }
      matrix.evaluate(functional, next);
      functional.swap(next);
    }

    recurrence_ = shared_recurrence<AnyField>(field, sequences);
    of_one_ = std::move(sequences.front());
    if (!probes.empty() && degree() <= bound) repeat_for_one_alone();
  }

  /// P, which is monic.
  const Coefficients& minimal() const { return recurrence_.shortest; }
  std::size_t degree() const { return minimal().size() - 1; }

  /// For a monic factor f of P: each variable times f', modulo f.
  std::vector<Coefficients> numerators(const Coefficients& f) const {
    // The previous recurrence is 1/N_1 modulo P, up to a constant.
    const Coefficients& inverse = recurrence_.previous;
    const Element scale = field_.invert(product(series_numerator(of_one_), inverse, f).front());
    Coefficients derivative(f.size() - 1);
    for (std::size_t k = 1; k < f.size(); ++k) {
      derivative[k - 1] = field_.multiply(field_.multiply(f[k], field_.settle(k)), scale);
    }
    const Coefficients factor = product(derivative, inverse, f);
    std::vector<Coefficients> results;
    results.reserve(of_variables_.size());
    for (const auto& sequence : of_variables_) {
      results.push_back(product(series_numerator(sequence), factor, f));
    }
    return results;
  }

 private:
  /// Each lowers the chance of a false recurrence by the size of the field, for each sequence.
  static constexpr std::size_t kSpareTerms = 4;

  /// Each probe makes the recurrence dearer. With none, chance can only make it too short.
  std::size_t probes_for(const Elements<AnyField>& matrix) const {
    const std::size_t dense_rows = matrix.entries() / matrix.size();
    if (field_.characteristic() < 1024 || dense_rows < 24) return 0;
    return static_cast<std::size_t>(std::sqrt(dense_rows / 3)) - 1;
  }

  void repeat_for_one_alone() {
    while (of_one_.size() < 2 * degree()) {
      const Element* latest = &of_one_[of_one_.size() - degree()];
      of_one_.push_back(field_.negate(dot_product(field_, minimal().data(), latest, degree())));
    }
    recurrence_ = shared_recurrence<AnyField>(field_, {&of_one_, 1});
  }

  Coefficients series_numerator(const Vector<AnyField>& sequence) const {
    Coefficients result(degree());
    for (std::size_t k = 0; k < degree(); ++k) {
      result[k] = dot_product(field_, &minimal()[k + 1], sequence.data(), degree() - k);
    }
    return result;
  }

  /// a·b modulo the monic f, with as many coefficients as the degree of f.
  Coefficients product(const Coefficients& a, const Coefficients& b, const Coefficients& f) const {
    const auto term = [&](std::size_t power, const Coefficients& x, const Coefficients& reversed) {
      const std::size_t first = power + 1 - std::min(power + 1, reversed.size());
      const std::size_t end = std::min(x.size(), power + 1);
      if (first >= end) return Element(0);
      return dot_product(field_, &x[first], &reversed[reversed.size() + first - 1 - power],
                         end - first);
    };
    const Coefficients b_reversed(b.rbegin(), b.rend());
    const Coefficients tail_reversed(f.rbegin() + 1, f.rend());
    const std::size_t length = f.size() - 1;
    Coefficients remainder(length);
    Coefficients quotient(std::max(a.size() + b.size() - 1, length) - length);
    for (std::size_t power = length + quotient.size(); power-- > 0;) {
      auto& target = power < length ? remainder[power] : quotient[power - length];
      target = field_.add(term(power, a, b_reversed),
                          field_.negate(term(power, quotient, tail_reversed)));
    }
    return remainder;
  }

  const AnyField& field_;
  Vector<AnyField> of_one_;
  std::vector<Vector<AnyField>> of_variables_;
  Recurrence<AnyField> recurrence_;
};

}  // namespace gbcert::solver::roots
