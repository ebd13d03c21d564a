#include "solver/lifting/learn.hpp"

namespace gbcert::solver {
namespace {

/// Takes from the source only primes that prove unlucky.
bool is_confirmed(Replay& replay, const MonomialTable& table, PrimeSource& primes) {
  for (PrimeSource ahead = primes;; primes = ahead) {
    Pass pass;
    for (Residue& prime : pass.primes) prime = ahead.next();
    const Replay::Trial trial = replay.try_out(std::move(pass), table);
    if (trial != Replay::Trial::kUnluckyPrime) return trial == Replay::Trial::kHolds;
  }
}

}  // namespace

Learned learn(const ModularRun& run, std::span<const Polynomial> inputs, MonomialTable& table,
              PrimeSource& primes) {
  for (;;) {
    const WordField field(primes.unforeseen());
    Learned learned{field, run(field)};
    learned.replay = std::make_unique<Replay>(learned.outcome.draft, inputs, table);
    if (is_confirmed(*learned.replay, table, primes)) return learned;
  }
}

}  // namespace gbcert::solver
