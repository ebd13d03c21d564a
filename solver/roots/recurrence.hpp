// The shortest linear recurrence that several sequences of one length share: the algorithm of
// Berlekamp and Massey, as Feng and Tzeng extended it.
#pragma once

#include <span>

#include "solver/roots/vectors.hpp"

namespace gbcert::solver::roots {

/// Both are polynomials, with the lowest term first.
template <class AnyField>
struct Recurrence {
  Vector<AnyField> shortest;  // Monic.
  Vector<AnyField> previous;  // The last one that the first sequence made longer.
};

template <class AnyField>
Recurrence<AnyField> shared_recurrence(const AnyField& field,
                                       std::span<const Vector<AnyField>> sequences) {
  using Element = typename AnyField::Element;
  struct Failure {
    Vector<AnyField> recurrence = {Element(1)};
    std::ptrdiff_t start = -1;  // Of the terms at which it failed.
    Element inverse = 1;        // Of the error there.
  };
  std::vector<Failure> failures(sequences.size());
  Vector<AnyField> current{Element(1)};
  Vector<AnyField> longer;
  for (std::ptrdiff_t last = 0; last < std::ssize(sequences.front()); ++last) {
    for (std::size_t s = 0; s < sequences.size() && std::ssize(current) <= last + 1; ++s) {
      const std::ptrdiff_t start = last + 1 - std::ssize(current);
      const Element error =
          dot_product(field, current.data(), &sequences[s][start], current.size());
      if (error == 0) continue;
      // The earlier failure cancels this one, once both are moved to the same start.
      Failure& earlier = failures[s];
      const Element factor = field.negate(field.multiply(error, earlier.inverse));
      const auto mend = [&](Element* to) {
        add_scaled(field, factor, earlier.recurrence.data(), to, earlier.recurrence.size());
      };
      if (start <= earlier.start) {
        mend(&current[earlier.start - start]);
        continue;
      }
      longer.assign(start - earlier.start, Element(0));
      longer.insert(longer.end(), current.begin(), current.end());
      if (earlier.start >= 0) mend(longer.data());
      earlier.recurrence.swap(current);
      current.swap(longer);
      earlier.start = start;
      earlier.inverse = field.invert(error);
    }
  }
  return {std::move(current), std::move(failures.front().recurrence)};
}

}  // namespace gbcert::solver::roots
