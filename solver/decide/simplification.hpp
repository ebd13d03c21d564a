// Everything that needs no case split: linear facts are substituted, univariate ones keep exponents
// low, gates with the same inputs get the same output, and definitions that nothing uses go aside.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

/// A variable that has left the system, and a fact in which it is lone.
struct Solved {
  Variable variable;
  FactPointer fact;
};

/// Keeps only its buffers from one call to the next.
class Simplifier {
 public:
  explicit Simplifier(Workspace& workspace);

  /// `facts` were simplified before, and are again once they have taken in `news`. Each of their
  /// solutions extends to the variables that are appended to `solved`, from the last to the first.
  /// Returns a non-zero constant if it finds one, and else null.
  FactPointer simplify(Facts& facts, const Facts& news, std::vector<Solved>& solved);

 private:
  using Slot = std::uint32_t;
  static constexpr Slot kNoSlot = UINT32_MAX;

  void start(const Facts& facts);
  void put(Slot slot, FactPointer fact);
  void add(FactPointer fact);
  /// The slots whose facts have the variable.
  const std::vector<Slot>& users(Variable x);

  FactPointer propagate(std::vector<Solved>& solved);
  bool is_anything_waiting() const { return !waiting_.empty() || !waiting_sums_.empty(); }
  FactPointer lowered(FactPointer fact, Slot slot);
  std::optional<Variable> pivot_of(const Fact& linear);
  void divide_others(const FactPointer& divisor, Variable x);
  FactPointer shortened(const FactPointer& linear);
  FactPointer without_twin(const FactPointer& fact);
  FactPointer definition_in(const FactPointer& fact, Variable x);
  void set_definitions_aside(std::vector<Solved>& solved);
  bool take_shortcuts(std::uint64_t& first_new);

  Workspace& workspace_;
  Facts slots_;               // Null where a fact has gone.
  std::deque<Slot> waiting_;  // For `propagate`.
  // These come last, once it is known which variables have few values.
  std::deque<Slot> waiting_sums_;
  std::vector<bool> is_waiting_;          // By slot.
  std::vector<std::vector<Slot>> users_;  // By variable. They may repeat or be out of date.
  std::vector<std::uint32_t> counts_;     // By variable, of its users.
  std::vector<Slot> domains_;             // By variable, the slot of its univariate fact.
};

}  // namespace gbcert::solver::decision
