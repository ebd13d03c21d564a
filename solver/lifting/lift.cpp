#include "solver/lifting/lift.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/lifting/reconstruction.hpp"

namespace gbcert::solver {
namespace {

bool have_same_shape(const Draft<WordField>& a, const Draft<WordField>& b) {
  return a.claims == b.claims &&
         std::equal(a.steps.begin(), a.steps.end(), b.steps.begin(), b.steps.end(),
                    [](const auto& x, const auto& y) {
                      return x.polynomial.monomials == y.polynomial.monomials &&
                             x.multiples == y.multiples;
                    });
}

std::vector<bool> wanted_lists(const Draft<WordField>& shape, const std::vector<bool>& proved) {
  std::vector<bool> wanted(2 * shape.steps.size());
  for (Id id = 0; id < proved.size(); ++id) {
    wanted[polynomial_list(id)] = wanted[multiplier_list(id)] = proved[id];
  }
  for (const Id id : shape.claims.basis.value_or(std::vector<Id>{})) {
    wanted[polynomial_list(id)] = true;
  }
  std::fill_n(wanted.begin(), 2 * shape.input_count, false);
  return wanted;
}

/// The passes of one round, less those with an unlucky prime.
std::vector<Pass> run_passes(std::size_t count, const std::vector<bool>& wanted,
                             const FillPass& fill, PrimeSource& primes, const Context& context) {
  std::vector<Pass> passes(count);
  for (Pass& pass : passes) {
    for (Residue& prime : pass.primes) prime = primes.next();
  }
  context.for_each(count, [&](std::size_t k, std::size_t) {
    auto& lists = passes[k].lists;
    lists.resize(wanted.size());
    if (!fill(passes[k], wanted)) lists.clear();
    for (std::size_t list = 0; list < lists.size(); ++list) {
      if (!wanted[list]) lists[list] = std::vector<LaneResidues>();
    }
  });
  std::erase_if(passes, [](const Pass& pass) { return pass.lists.empty(); });
  return passes;
}

Proof assemble(const Draft<WordField>& shape, std::span<const Polynomial> inputs,
               const std::vector<bool>& proved, std::vector<Fractions> lists) {
  Proof proof = finish_draft(start_draft(inputs));
  proof.claims = shape.claims;
  for (auto id = static_cast<Id>(shape.input_count); id < shape.steps.size(); ++id) {
    Step step;
    if (lists[polynomial_list(id)].size() != 0) {
      step.polynomial = {shape.steps[id].polynomial.monomials,
                         Coefficients(std::move(lists[polynomial_list(id)]))};
    }
    if (proved[id]) step.multiples = shape.steps[id].multiples;
    step.multipliers = Coefficients(std::move(lists[multiplier_list(id)]));
    proof.add(std::move(step));
  }
  return proof;
}

}  // namespace

Learned learn(const ModularRun& run, PrimeSource& primes) {
  for (Residue first = primes.next();; first = primes.unforeseen()) {
    const Outcome<WordField> proposed = run(WordField(first), nullptr);
    const WordField second(primes.unforeseen());
    Outcome<WordField> confirmed = run(second, &proposed.statistics);
    if (second.prime() == first || !have_same_shape(proposed.draft, confirmed.draft)) continue;
    confirmed.statistics = proposed.statistics;
    return {second, std::move(confirmed)};
  }
}

Solution lift(const Learned& learned, std::span<const Polynomial> inputs,
              const std::vector<bool>& proved, const FillPass& fill, PrimeSource& primes,
              const Context& context) {
  const Draft<WordField>& shape = learned.outcome.draft;
  std::vector<bool> wanted = wanted_lists(shape, proved);
  std::vector<Fractions> lists(wanted.size());
  std::vector<std::size_t> open;
  for (std::size_t list = wanted.size(); list-- > 0;) {
    if (wanted[list]) open.push_back(list);
  }

  Reconstruction reconstruction(learned.field, context.threads());
  while (!open.empty()) {
    const std::size_t done = reconstruction.pass_count();
    context.report(fmt::format("lifting: {} primes, {} lists of coefficients open",
                               done * kPrimeLanes, open.size()));
    // Rounds do not depend on the number of threads, as the fractions' spelling depends on them.
    reconstruction.add(run_passes(2 * (1 + done / 12), wanted, fill, primes, context));
    if (reconstruction.pass_count() == done) continue;
    std::vector<std::uint8_t> complete(wanted.size());
    context.for_each(open.size(), [&](std::size_t k, std::size_t worker) {
      const std::size_t list = open[k];
      const auto& step = shape.steps[list / 2];
      const auto& witnessed = list % 2 == 0 ? step.polynomial.coefficients : step.multipliers;
      complete[list] = reconstruction.extend(lists[list], list, witnessed, worker);
    });
    for (const std::size_t list : open) wanted[list] = complete[list] == 0;
    std::erase_if(open, [&](std::size_t list) { return !wanted[list]; });
  }
  Solution solution{assemble(shape, inputs, proved, std::move(lists)), learned.outcome.statistics};
  solution.statistics.primes = reconstruction.pass_count() * kPrimeLanes + 2;
  return solution;
}

}  // namespace gbcert::solver
