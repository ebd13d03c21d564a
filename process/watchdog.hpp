// Enforces --timeout and --max-memory from a thread of its own, so that no phase has to poll.
// It ends the process, and is therefore for the programs and not for library code.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

namespace gbcert::process {

class Ranks;
class Ticker;

// Zero means no limit.
struct ResourceLimits {
  double seconds = 0;
  std::uint64_t bytes = 0;  // of resident memory
};

// Removes temporary files, kills a registered child, and exits with kExitLimit. Allocates nothing,
// so it also serves where an allocation has failed and no exception can pass.
[[noreturn]] void exit_at_limit();
// Has `exit_at_limit` call this last, if it is not null.
void before_exit_at_limit(void (*farewell)());

class Watchdog {
 public:
  // At a limit, calls `report` with the reason on the watchdog's thread, while the other threads
  // still run, and then `exit_at_limit`. Without limits it starts no thread. On rank 0 of a
  // cluster, a helper that gives up counts as a limit too.
  Watchdog(ResourceLimits limits, std::function<void(std::string_view reason)> report,
           Ranks* ranks = nullptr);
  ~Watchdog();

  // The limits for a child process: the time that is left, and the same memory.
  ResourceLimits remaining() const;

 private:
  double elapsed_seconds() const;
  void inspect() const;
  [[noreturn]] void stop(std::string_view reason) const;

  ResourceLimits limits_;
  std::function<void(std::string_view)> report_;
  Ranks* ranks_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::unique_ptr<Ticker> ticker_;
};

}  // namespace gbcert::process
