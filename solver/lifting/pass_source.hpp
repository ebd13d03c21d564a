// Gets a lift its passes: from a checkpoint, from other ranks, or by replaying them here. A pass is
// the same whoever fills it, so the result does not depend on which.
#pragma once

#include <optional>

#include "solver/lifting/pass_orders.hpp"
#include "solver/lifting/primes.hpp"

namespace gbcert::solver {

/// Keeps passes from one run to the next. A key is fit to be a file's name.
class PassStore {
 public:
  virtual ~PassStore() = default;
  virtual std::optional<std::string> load(const std::string& key) = 0;
  virtual void save(const std::string& key, std::string_view bytes) = 0;
};

class PassSource {
 public:
  /// All must outlive it.
  PassSource(const Replay& replay, PrimeSource& primes, const Context& context);

  /// Sets the helpers to work on the passes after the first, which this rank is about to fill.
  void give_head_start(const std::vector<bool>& wanted);
  /// The passes under the next primes, less the unlucky ones. No later round may want more lists.
  std::vector<Pass> next_round(std::size_t count, const std::vector<bool>& wanted);

 private:
  using Queue = std::vector<PassPrimes>;

  bool is_open(const PassPrimes& primes) const;
  void gather(const Queue& round, const std::vector<bool>& wanted);
  void fill_here(const Queue& queue, const std::vector<bool>& wanted);
  void hand_out(const Queue& queue, const std::vector<bool>& wanted);
  void take_in(bool wait);
  Queue passes_ahead(std::size_t round_size) const;

  std::string key_of(const PassPrimes& primes) const;
  void load(const PassPrimes& primes, const std::vector<bool>& wanted);

  const Replay& replay_;
  PrimeSource& primes_;
  const Context& context_;
  std::optional<Crew::Job> job_;
  std::uint64_t fingerprint_ = 0;  // Of the program, if there is a store.
  std::size_t passes_taken_ = 0;

  std::map<PassPrimes, Pass> ready_;
  std::set<PassPrimes> ordered_;   // From the crew, and not yet back.
  std::set<PassPrimes> stored_;    // Ready, and known to the store.
  std::set<PassPrimes> doubtful_;  // Unlucky for a helper, which may have wanted more lists.
};

}  // namespace gbcert::solver
