#include "solver/lifting/pass_source.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "process/bytes.hpp"
#include "process/checksum.hpp"

namespace gbcert::solver {
namespace {

std::vector<PassPrimes> take_primes(PrimeSource& source, std::size_t passes) {
  std::vector<PassPrimes> taken(passes);
  for (PassPrimes& primes : taken) {
    for (Residue& prime : primes) prime = source.next();
  }
  return taken;
}

}  // namespace

PassSource::PassSource(const Replay& replay, PrimeSource& primes, const Context& context)
    : replay_(replay), primes_(primes), context_(context) {
  if (context.crew != nullptr) {
    job_.emplace(*context.crew, Trade::kFillPasses, [&replay] { return replay.program().bytes(); });
  }
  if (context.store != nullptr) fingerprint_ = process::checksum(replay.program().bytes());
}

void PassSource::give_head_start(const std::vector<bool>& wanted) {
  if (!job_) return;
  const Queue ahead = passes_ahead(1);
  for (const PassPrimes& primes : ahead) load(primes, wanted);
  hand_out(ahead, wanted);
}

std::vector<Pass> PassSource::next_round(std::size_t count, const std::vector<bool>& wanted) {
  const Queue round = take_primes(primes_, count);
  passes_taken_ += count;
  // Primes descend, and another lift may have taken those that we had ready.
  ready_.erase(ready_.upper_bound(round.front()), ready_.end());
  for (const PassPrimes& primes : round) load(primes, wanted);
  if (job_) gather(round, wanted);
  fill_here(round, wanted);

  std::vector<Pass> passes;
  for (const PassPrimes& primes : round) {
    Pass pass = std::move(ready_.extract(primes).mapped());
    if (pass.lists.empty()) continue;
    pass.keep_only(wanted);
    if (context_.store != nullptr && stored_.erase(primes) == 0) {
      context_.store->save(key_of(primes), process::to_bytes(wanted, pass.lists));
    }
    passes.push_back(std::move(pass));
  }
  return passes;
}

bool PassSource::is_open(const PassPrimes& primes) const {
  return !ready_.contains(primes) && !ordered_.contains(primes);
}

void PassSource::fill_here(const Queue& queue, const std::vector<bool>& wanted) {
  std::vector<Pass> passes;
  for (const PassPrimes& primes : queue) {
    if (is_open(primes)) passes.push_back({primes, {}});
  }
  context_.for_each(passes.size(), [&](std::size_t k, std::size_t) {
    if (!replay_(passes[k], wanted)) passes[k].lists.clear();
    passes[k].keep_only(wanted);
  });
  for (Pass& pass : passes) ready_[pass.primes] = std::move(pass);
}

/// This rank takes the first open passes of the round. Helpers take the rest, and then work ahead.
void PassSource::gather(const Queue& round, const std::vector<bool>& wanted) {
  const Queue ahead = passes_ahead(round.size());
  for (const PassPrimes& primes : ahead) load(primes, wanted);
  take_in(false);
  for (;;) {
    Queue own, others;
    for (const PassPrimes& primes : round) {
      if (is_open(primes)) (own.size() < context_.threads() ? own : others).push_back(primes);
    }
    others.insert(others.end(), ahead.begin(), ahead.end());
    hand_out(others, wanted);
    const auto is_ready = [&](const PassPrimes& primes) { return ready_.contains(primes); };
    if (std::ranges::all_of(round, is_ready)) return;
    fill_here(own, wanted);
    take_in(own.empty());
  }
}

/// For the helpers, less the share of this rank. Nobody knows how many will be needed, so little
/// more is risked than has been used.
auto PassSource::passes_ahead(std::size_t round_size) const -> Queue {
  const std::size_t ranks = context_.crew->size() + 1;
  const std::size_t at_once = std::min(context_.threads(), round_size);
  const std::size_t count = std::min(2 * ranks * context_.threads(), passes_taken_ + 4);
  PrimeSource source = primes_;
  const Queue later = take_primes(source, count);
  Queue ahead;
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t turn = (passes_taken_ + k) / at_once;
    if (turn % ranks != 0) ahead.push_back(later[k]);
  }
  return ahead;
}

void PassSource::hand_out(const Queue& queue, const std::vector<bool>& wanted) {
  for (auto next = queue.begin(); next != queue.end() && context_.crew->has_room();) {
    std::vector<Pass> passes;
    for (; next != queue.end() && passes.size() < context_.threads(); ++next) {
      if (!is_open(*next) || doubtful_.contains(*next)) continue;
      replay_.begin(passes.emplace_back(Pass{*next, {}}));
      ordered_.insert(*next);
    }
    if (!passes.empty()) job_->order(order_for(passes, wanted));
  }
}

void PassSource::take_in(bool wait) {
  for (const std::string& answer : job_->collect(wait)) {
    for (Pass& pass : passes_in(answer)) {
      ordered_.erase(pass.primes);
      if (pass.lists.empty()) {
        doubtful_.insert(pass.primes);
      } else {
        ready_[pass.primes] = std::move(pass);
      }
    }
  }
}

/// It stands for all that the pass depends on.
std::string PassSource::key_of(const PassPrimes& primes) const {
  Pass begun{primes, {}};
  replay_.begin(begun);
  const std::string subject = process::to_bytes(fingerprint_, primes, begun.lists);
  return fmt::format("{}-{:016x}", primes.front(), process::checksum(subject));
}

void PassSource::load(const PassPrimes& primes, const std::vector<bool>& wanted) {
  if (context_.store == nullptr || !is_open(primes)) return;
  const std::optional<std::string> bytes = context_.store->load(key_of(primes));
  if (!bytes) return;
  process::ByteReader reader(*bytes);
  const auto kept = reader.next<std::vector<bool>>();
  if (!std::ranges::equal(wanted, kept, std::less_equal<>())) return;
  ready_[primes] = {primes, reader.next<decltype(Pass::lists)>()};
  stored_.insert(primes);
}

}  // namespace gbcert::solver
