// Assumes a case, simplifies, and goes on, until no fact is left or one is a constant. A conflict
// that does not rest on the latest assumption holds without it, so the other cases are passed over.
// At the first real choice strategies take turns, since no one of them suits all problems.
#pragma once

#include "solver/decide/branching.hpp"
#include "solver/decide/refutation.hpp"
#include "solver/decide/simplification.hpp"

namespace gbcert::solver::decision {

/// What the search does when nothing is forced.
enum class Strategy {
  kNoneYet,      // Lets the others take turns.
  kGuessBits,    // Gives the circuit's inputs the values 0 and 1 first.
  kGuessValues,  // Gives them random values first.
  kSplit,        // Splits on roots and factors, and then on the values of a variable.
  kBitSums,      // The same, but first on the heaviest bit of a sum.
  kBasis,        // Computes a Gröbner basis, and splits on what that shows.
  kEnumerate,    // Tries all values. For small fields only.
};

class TreeSearch {
 public:
  explicit TreeSearch(Workspace& workspace);

  /// Null if there is a model. The conflict is unproved if guesses were all that was left.
  ConflictPointer run(const Facts& equations) { return explore({}, equations); }
  /// A value for each variable.
  const std::vector<Scalar>& model() const { return model_; }

 private:
  class Turn;

  ConflictPointer explore(Facts facts, const Facts& news);
  ConflictPointer follow_what_is_forced(const Facts& facts);
  ConflictPointer take_turns(const Facts& facts);
  ConflictPointer choose(const Facts& facts);
  std::optional<ConflictPointer> use_basis(const Facts& facts, std::uint64_t work);
  ConflictPointer use_enumeration(const Facts& facts);
  ConflictPointer try_values(const Facts& facts, Variable x);
  ConflictPointer split(const Facts& facts, const FactPointer& fact, const Facts& news = {});
  ConflictPointer try_cases(const Facts& facts, const std::vector<Terms>& cases, Conflict whole,
                            Facts news = {});
  void reward_depth(const Facts& facts);
  ConflictPointer complete_model();

  Workspace& workspace_;
  Simplifier simplifier_;
  Brancher brancher_;

  Strategy strategy_ = Strategy::kNoneYet;
  Level depth_ = 0;
  Level deepest_ = 0;
  bool has_run_ahead_ = false;
  std::vector<Solved> solved_;
  std::vector<Scalar> model_;
};

}  // namespace gbcert::solver::decision
