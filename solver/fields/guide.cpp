#include "solver/fields/guide.hpp"

#include "solver/engines/choice.hpp"

namespace gbcert::solver {
namespace {

Draft<WordField> derivation_at(const WordField& field, MonomialTable& table,
                               const Draft<WordField>& start, bool has_goal,
                               const Context& context) {
  SolveOptions options;
  options.certify = false;
  // Steps that keep to signatures have larger coefficients. Other orders need the engines' race.
  if (table.order().is_graded()) options.engine = Engine::kF4;
  if (has_goal) options.goal.emplace();
  Outcome<WordField> outcome = run_engine(replayable_task(field, table, start, options, context));
  Draft<WordField>& draft = outcome.draft;
  if (draft.claims.basis) draft.claims.members.clear();  // A change of order leaves some.
  draft.trim();
  return std::move(draft);
}

/// At another point, a term that vanished by chance is left over.
bool holds_at(const Specialisation& other, Guide& guide, const FieldProof& proof,
              const MonomialTable& table) {
  Probe::Primes primes;
  primes.fill(other.field.prime());
  Probe::Point point(other.point.size());
  for (std::size_t v = 0; v < point.size(); ++v) point[v].lane.fill(other.point[v]);
  Probe probe(guide, proof, primes);
  const Pass* start = probe.start(point);
  if (start == nullptr || guide.replay.try_out(*start, table) != Replay::Trial::kHolds) {
    return false;
  }
  // The replay would give that pass to the next one with these primes, whatever its point.
  Pass tried = *start;
  return guide.replay(tried, {});
}

}  // namespace

std::unique_ptr<Guide> learn_guide(FieldRing& ring, const FieldProof& proof, bool has_goal,
                                   std::mt19937_64& random, const Context& context) {
  constexpr int kTries = 6;
  for (int tries = 0; tries < kTries && has_specialisations(ring.field); ++tries) {
    const Specialisation point = random_specialisation(ring.field, random);
    const std::optional<Draft<WordField>> start = point.inputs_of(proof);
    if (!start) continue;
    auto guide = std::make_unique<Guide>(
        point, derivation_at(point.field, ring.table(), *start, has_goal, context), ring.table());
    if (holds_at(random_specialisation(ring.field, random), *guide, proof, ring.table())) {
      return guide;
    }
  }
  return nullptr;
}

Probe::Probe(const Guide& guide, const FieldProof& proof, const Primes& primes)
    : guide_(guide), pass_{primes, {}} {
  pass_.lists.resize(list_count(guide.shape.steps.size()));
  for (const Residue prime : primes) fields_.emplace_back(prime);
  for (Id id = 0; id < guide.shape.input_count; ++id) {
    const Scalars& coefficients = proof.steps[id].polynomial.coefficients;
    pass_.lists[polynomial_list(id)].resize(coefficients.size());
    for (std::uint32_t place = 0; place < coefficients.size(); ++place) {
      coefficients[place].for_each_term([&](Exponents exponents, const Number& c) {
        Term& term = terms_.emplace_back(Term{id, place, {}, {}});
        for (std::uint32_t v = 0; v < exponents.size(); ++v) {
          if (exponents[v] > 0) term.powers.push_back({v, exponents[v]});
        }
        for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
          const std::optional<Residue> image = fields_[lane].image(c);
          has_inputs_ &= image.has_value();
          term.factor.lane[lane] = image.value_or(0);
        }
      });
    }
  }
}

LaneResidues Probe::product(const LaneResidues& a, const LaneResidues& b) const {
  LaneResidues result;
  for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
    result.lane[lane] = fields_[lane].multiply(a.lane[lane], b.lane[lane]);
  }
  return result;
}

const Pass* Probe::start(const Point& point) {
  for (Id id = 0; id < guide_.shape.input_count; ++id) {
    std::ranges::fill(pass_.lists[polynomial_list(id)], LaneResidues{});
  }
  for (const Term& term : terms_) {
    LaneResidues value = term.factor;
    for (auto [symbol, exponent] : term.powers) {
      for (LaneResidues square = point[symbol];; square = product(square, square)) {
        if (exponent % 2 != 0) value = product(value, square);
        if ((exponent /= 2) == 0) break;
      }
    }
    LaneResidues& sum = pass_.lists[polynomial_list(term.input)][term.place];
    for (std::size_t lane = 0; lane < kPrimeLanes; ++lane) {
      sum.lane[lane] = fields_[lane].add(sum.lane[lane], value.lane[lane]);
    }
  }
  return has_inputs_ ? &pass_ : nullptr;
}

bool Probe::run(const Point& point, const std::vector<bool>& wanted) {
  return start(point) != nullptr && guide_.replay(pass_, wanted);
}

}  // namespace gbcert::solver
