#include "solver/lifting/learn.hpp"

namespace gbcert::solver {

Learned learn_unconfirmed(const ModularRun& run, std::span<const Polynomial> inputs,
                          MonomialTable& table, PrimeSource& primes) {
  const WordField field(primes.unforeseen());
  Learned learned{field, run(field)};
  learned.replay = std::make_unique<Replay>(learned.outcome.draft, inputs, table);
  return learned;
}

bool confirm(Learned& learned, const MonomialTable& table, PrimeSource& primes) {
  for (;;) {
    PrimeSource ahead = primes;
    Pass pass;
    for (Residue& prime : pass.primes) prime = ahead.next();
    const Replay::Trial trial = learned.replay->try_out(std::move(pass), table);
    if (trial != Replay::Trial::kUnluckyPrime) return trial == Replay::Trial::kHolds;
    primes = ahead;
  }
}

Learned learn(const ModularRun& run, std::span<const Polynomial> inputs, MonomialTable& table,
              PrimeSource& primes) {
  for (;;) {
    Learned learned = learn_unconfirmed(run, inputs, table, primes);
    if (confirm(learned, table, primes)) return learned;
  }
}

}  // namespace gbcert::solver
