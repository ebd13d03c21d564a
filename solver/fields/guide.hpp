// A guide is a derivation that the ordinary engines found at one specialisation of the symbols. At
// nearly all others, and in the field itself, the same steps work. So no row is reduced in vain.
#pragma once

#include "solver/derivation/draft.hpp"
#include "solver/fields/specialisation.hpp"
#include "solver/lifting/replay.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

struct Guide {
  Guide(Specialisation at, Draft<WordField> derivation, MonomialTable& table)
      : point(std::move(at)), shape(std::move(derivation)), replay(shape, {}, table) {}

  Specialisation point;
  /// Trimmed. The first term of a step is its pivot, which under a change of order need not lead.
  Draft<WordField> shape;
  Replay replay;
};

/// For a proof of inputs alone. With `has_goal` the last of them is a goal, and in place of a basis
/// the guide may claim a member: a zero step whose seed is the goal. Null if no point was lucky.
std::unique_ptr<Guide> learn_guide(FieldRing& ring, const FieldProof& proof, bool has_goal,
                                   std::mt19937_64& random, const Context& context);

/// Replays a guide at several specialisations at once, one in each lane.
class Probe {
 public:
  using Primes = std::array<Residue, kPrimeLanes>;
  using Point = std::vector<LaneResidues>;  // By symbol.

  Probe(const Guide& guide, const FieldProof& proof, const Primes& primes);

  /// Finds at least the wanted lists, unless a lane is unlucky.
  bool run(const Point& point, const std::vector<bool>& wanted);
  const std::vector<LaneResidues>& list(std::size_t number) const { return pass_.lists[number]; }
  /// A pass with the inputs alone, unless a prime divides one of their denominators.
  const Pass* start(const Point& point);

 private:
  struct Term {
    Id input;
    std::uint32_t place;  // Of its coefficient in that input.
    std::vector<Power> powers;
    LaneResidues factor;
  };

  LaneResidues product(const LaneResidues& a, const LaneResidues& b) const;

  const Guide& guide_;
  std::vector<WordField> fields_;  // By lane.
  std::vector<Term> terms_;
  bool has_inputs_ = true;
  Pass pass_;
};

}  // namespace gbcert::solver
