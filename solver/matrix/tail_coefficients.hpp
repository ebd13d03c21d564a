// The coefficients that go with `Columns::tail`: a polynomial's own, or a copy with the zeros that
// its frame adds.
#pragma once

#include <vector>

#include "solver/derivation/draft.hpp"
#include "solver/matrix/columns.hpp"

namespace gbcert::solver {

template <class AnyField>
class TailCoefficients {
 public:
  using Element = typename AnyField::Element;

  explicit TailCoefficients(const Draft<AnyField>& draft) : draft_(draft) {}

  /// `framed` holds the monomials of the polynomial's tail, in their order.
  void pad(Id id, std::span<const Monomial> framed) {
    const auto& [monomials, coefficients] = draft_.steps[id].polynomial;
    if (framed.size() + 1 == monomials.size()) return;
    if (padded_.size() <= id) padded_.resize(id + 1);
    padded_[id].resize(framed.size());
    for (std::size_t place = 0, term = 1; term < monomials.size(); ++place) {
      if (framed[place] == monomials[term]) padded_[id][place] = coefficients[term++];
    }
  }

  const Element* of(const Reducer& reducer) const {
    const Id id = reducer.multiple.id;
    const bool is_padded =
        reducer.bundle != Columns::kNone && id < padded_.size() && !padded_[id].empty();
    return is_padded ? padded_[id].data() : draft_.steps[id].polynomial.coefficients.data() + 1;
  }

  const Element& lead_of(Id id) const { return draft_.steps[id].polynomial.coefficients.front(); }

 private:
  const Draft<AnyField>& draft_;
  std::vector<std::vector<Element>> padded_;  // By id.
};

}  // namespace gbcert::solver
