// The loops over vectors that take the time of a parametrisation. For primes of one word they are
// vector kernels.
#pragma once

#include <vector>

#include "solver/algebra/word_field.hpp"
#include "solver/matrix/lanes.hpp"

namespace gbcert::solver::roots {

template <class AnyField>
using Vector = std::vector<typename AnyField::Element>;

/// The kernels are fastest on a multiple of so many elements, and on so many rows.
constexpr std::size_t kStretch = 16;
constexpr std::size_t kRowsTogether = 4;

/// The dot product of `b` with each of kRowsTogether rows, which follow each other.
void dot_rows(const WordField& field, const Residue* rows, const Residue* b, std::size_t size,
              Residue* results);
/// Adds factor·from[k] to to[k].
void add_scaled(const WordField& field, Residue factor, const Residue* from, Residue* to,
                std::size_t size);

template <class AnyField, class Element>
void dot_rows(const AnyField& field, const Element* rows, const Element* b, std::size_t size,
              Element* results) {
  for (std::size_t k = 0; k < kRowsTogether; ++k) {
    results[k] = dot_product(field, rows + k * size, b, size);
  }
}

template <class AnyField, class Element>
void add_scaled(const AnyField& field, const Element& factor, const Element* from, Element* to,
                std::size_t size) {
  for (std::size_t k = 0; k < size; ++k) to[k] = field.add(to[k], field.multiply(factor, from[k]));
}

}  // namespace gbcert::solver::roots
