#include "solver/lifting/lifting.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "solver/derivation/draft.hpp"

namespace gbcert::solver {
namespace {

std::vector<bool> wanted_lists(const Draft<WordField>& shape, const std::vector<bool>& proved,
                               std::span<const Id> stated) {
  std::vector<bool> wanted(list_count(shape.steps.size()));
  for (Id id = 0; id < proved.size(); ++id) {
    wanted[polynomial_list(id)] = wanted[multiplier_list(id)] = proved[id];
  }
  for (const Id id : shape.claims.basis.value_or(std::vector<Id>{})) {
    wanted[polynomial_list(id)] = true;
  }
  for (const Id id : stated) wanted[polynomial_list(id)] = true;
  std::fill_n(wanted.begin(), list_count(shape.input_count), false);
  return wanted;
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

Lifting::Lifting(const Learned& learned, std::span<const Polynomial> inputs,
                 std::vector<bool> proved, std::span<const Id> stated, PrimeSource& primes,
                 const Context& context)
    : learned_(learned),
      inputs_(inputs),
      proved_(std::move(proved)),
      passes_(*learned.replay, primes, context),
      context_(context),
      reconstruction_(learned.field, context.threads()),
      wanted_(wanted_lists(shape(), proved_, stated)),
      lists_(wanted_.size()),
      primes_taken_(wanted_.size()) {
  for (std::size_t list = wanted_.size(); list-- > 0;) {
    if (wanted_[list]) open_.push_back(list);
  }
}

std::size_t Lifting::primes_of(std::size_t list) const {
  return wanted_[list] ? primes() : primes_taken_[list];
}

std::size_t Lifting::primes_of_basis() const {
  std::size_t most = 0;
  if (!shape().claims.basis) return most;
  for (const Id id : *shape().claims.basis) most = std::max(most, primes_of(polynomial_list(id)));
  return most;
}

void Lifting::advance() {
  const std::size_t done = reconstruction_.pass_count();
  context_.report(
      fmt::format("lifting: {} primes, {} lists of coefficients open", primes(), open_.size()));
  // Rounds do not depend on the number of threads, as the fractions' spelling depends on them.
  // One pass is enough for most problems.
  const std::size_t count = done < 2 ? 1 : 2 * (1 + done / 12);
  reconstruction_.add(passes_.next_round(count, wanted_));
  if (reconstruction_.pass_count() == done) return;
  std::vector<std::uint8_t> complete(wanted_.size());
  context_.for_each(open_.size(), [&](std::size_t k, std::size_t worker) {
    const std::size_t list = open_[k];
    const auto& step = shape().steps[step_of_list(list)];
    const auto& witnessed =
        is_polynomial_list(list) ? step.polynomial.coefficients : step.multipliers;
    complete[list] = reconstruction_.extend(lists_[list], list, witnessed, worker);
  });
  for (const std::size_t list : open_) {
    wanted_[list] = complete[list] == 0;
    primes_taken_[list] = primes();
  }
  std::erase_if(open_, [&](std::size_t list) { return !wanted_[list]; });
}

void Lifting::give_up_proof() {
  proved_.assign(proved_.size(), false);
  const std::vector<bool> kept = wanted_lists(shape(), proved_, {});
  for (std::size_t list = 0; list < kept.size(); ++list) {
    if (kept[list]) continue;
    wanted_[list] = false;
    lists_[list] = {};
    reconstruction_.release(list);
  }
  std::erase_if(open_, [&](std::size_t list) { return !wanted_[list]; });
}

Solution Lifting::finish() {
  while (!is_complete()) advance();
  Solution solution{assemble(shape(), inputs_, proved_, std::move(lists_)),
                    learned_.outcome.statistics};
  solution.statistics.primes = primes() + 1;
  return solution;
}

}  // namespace gbcert::solver
