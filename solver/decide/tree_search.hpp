// Assumes a case, simplifies, and goes on, until no fact is left or one is a constant. A conflict
// that does not rest on the latest assumption holds without it, so the other cases are passed over.
#pragma once

#include "solver/decide/branching.hpp"
#include "solver/decide/refutation.hpp"
#include "solver/decide/simplification.hpp"

namespace gbcert::solver::decision {

/// What the search does when nothing is forced.
enum class Strategy {
  kGuessBits,    // Gives the circuit's inputs the values 0 and 1 first.
  kGuessValues,  // Gives them random values first.
  kSplit,        // Splits on roots and factors, and then on the values of a variable.
  kBasis,        // Computes a Gröbner basis, and splits on what that shows.
  kEnumerate,    // Tries all values. For small fields only.
};

class TreeSearch {
 public:
  TreeSearch(Facts equations, Workspace& workspace);

  /// Null if there is a model. Throws OutOfWork, and may then be run again.
  ConflictPointer run(Strategy strategy);
  /// A value for each variable.
  const std::vector<Scalar>& model() const { return model_; }

 private:
  ConflictPointer explore(Facts facts, const Facts& news);
  ConflictPointer branch(const Facts& facts);
  std::optional<ConflictPointer> use_basis(const Facts& facts, std::uint64_t work);
  ConflictPointer use_enumeration(const Facts& facts, const std::vector<Variable>& order);
  ConflictPointer try_values(const Facts& facts, Variable x);
  ConflictPointer split(const Facts& facts, const FactPointer& fact, const Facts& news = {});
  ConflictPointer try_cases(const Facts& facts, const std::vector<Terms>& cases, Conflict whole,
                            Facts news = {});
  ConflictPointer complete_model();

  Workspace& workspace_;
  Simplifier simplifier_;
  Brancher brancher_;
  Facts root_;
  bool is_root_simplified_ = false;
  std::size_t solved_at_root_ = 0;

  Strategy strategy_ = Strategy::kSplit;
  Level depth_ = 0;
  std::vector<Solved> solved_;
  std::vector<Scalar> model_;
};

}  // namespace gbcert::solver::decision
