// The loop of F4, apart from the arithmetic of its rows.
#pragma once

#include "solver/matrix/columns.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// Holds a derivation, and adds steps to it.
class RowReducer {
 public:
  virtual ~RowReducer() = default;

  virtual std::span<const Monomial> monomials(Id id) const = 0;
  /// Starts a matrix with these rows and reducers.
  virtual void start(std::span<const Multiple> seeds, Columns::ChooseReducer choose) = 0;
  /// Reduces one of the seeds, or a polynomial that this matrix has found. A result that is not
  /// zero is normalised, and from then on clears its leading column.
  virtual std::optional<Id> reduce(Multiple seed, bool keep_lead) = 0;
};

/// The reduced basis, by ascending leads, of the ideal of some steps. Those of `known` are
/// normalised, and no lead among them divides another.
std::vector<Id> run_f4(RowReducer& rows, MonomialTable& table, std::vector<Id> known,
                       std::vector<Id> waiting, const Context& context);

}  // namespace gbcert::solver
