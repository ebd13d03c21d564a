// A row of a matrix on its way to being a step.
#pragma once

#include <array>
#include <cstring>
#include <functional>
#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

template <class Element>
struct Use {
  std::uint32_t reducer;  // Its number among the columns' reducers.
  Element multiplier;
};

/// A list of coefficients, and its multiplier in each of the lanes.
template <class Element, std::size_t kLanes>
struct LaneSummand {
  std::array<Element, kLanes> multipliers;
  const Element* coefficients;
};

/// remainder = sum of weights[k]·seeds[k] + sum of multiplier·reducer over the uses.
template <class Element>
struct Row {
  std::vector<Multiple> seeds;
  std::vector<Element> weights;
  std::vector<Use<Element>> uses;  // By descending column. Empty unless the matrix records.
  BasicPolynomial<std::vector<Element>> remainder;
  std::size_t pivots_known = 0;  // How many `Columns::pivots` there were at its last pass.
};

/// Whether the multiple of a polynomial that leads at `column` may reduce row number `row`. What
/// one row admits, all later ones must. It is asked on several threads at once.
using Admits = std::function<bool(Id polynomial, Monomial column, std::size_t row)>;

inline bool admit_all(Id /*polynomial*/, Monomial /*column*/, std::size_t /*row*/) { return true; }

/// Calls `visit(slot)` for each touched slot in ascending order, those that `visit` touches
/// included, and leaves none touched.
template <class Visit>
void sweep(std::span<std::uint8_t> touched, Visit visit) {
  for (std::size_t slot = 0; slot < touched.size(); ++slot) {
    if (touched[slot] == 0) {
      const void* next = std::memchr(&touched[slot], 1, touched.size() - slot);
      if (next == nullptr) return;
      slot = static_cast<const std::uint8_t*>(next) - touched.data();
    }
    visit(slot);
    touched[slot] = 0;
  }
}

}  // namespace gbcert::solver
