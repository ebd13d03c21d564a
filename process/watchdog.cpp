#include "process/watchdog.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <cstdlib>

#include "common/errors.hpp"
#include "process/cleanup.hpp"
#include "process/ranks.hpp"
#include "process/terminal.hpp"
#include "process/ticker.hpp"

namespace gbcert::process {
namespace {

std::atomic<void (*)()> last_call = nullptr;

std::uint64_t resident_bytes() {
  // The peak that getrusage reports can be inherited from the parent, so it is the second choice.
  if (std::FILE* file = std::fopen("/proc/self/statm", "re")) {
    unsigned long long pages = 0;
    const bool read = std::fscanf(file, "%*u %llu", &pages) == 1;
    std::fclose(file);
    if (read) return pages * sysconf(_SC_PAGESIZE);
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss;
#else
  return usage.ru_maxrss * std::uint64_t{1024};
#endif
}

}  // namespace

void exit_at_limit() {
  clean_up_now();
  if (const auto farewell = last_call.exchange(nullptr)) farewell();
  _exit(common::kExitLimit);
}

void before_exit_at_limit(void (*farewell)()) { last_call = farewell; }

Watchdog::Watchdog(ResourceLimits limits, std::function<void(std::string_view)> report,
                   Ranks* ranks)
    : limits_(limits), report_(std::move(report)), ranks_(ranks) {
  if (ranks_ != nullptr) ranks_->on_alarm([this](std::string_view reason) { stop(reason); });
  if (limits.seconds > 0 || limits.bytes > 0) {
    ticker_ = std::make_unique<Ticker>(std::chrono::milliseconds(10), [this] { inspect(); });
  }
}

Watchdog::~Watchdog() {
  if (ranks_ != nullptr) ranks_->on_alarm({});
}

double Watchdog::elapsed_seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

ResourceLimits Watchdog::remaining() const {
  const double seconds = std::max(limits_.seconds - elapsed_seconds(), 0.001);
  return {limits_.seconds > 0 ? seconds : 0, limits_.bytes};
}

void Watchdog::inspect() const {
  if (limits_.seconds > 0 && elapsed_seconds() >= limits_.seconds) {
    stop(fmt::format("the time limit of {:g} s was reached", limits_.seconds));
  }
  if (limits_.bytes > 0 && resident_bytes() > limits_.bytes) {
    stop(fmt::format("the memory limit of {:g} MiB was reached", limits_.bytes / 0x1p20));
  }
}

void Watchdog::stop(std::string_view reason) const {
  static std::atomic<bool> is_stopping = false;
  if (is_stopping.exchange(true)) {
    while (true) pause();
  }
  // A report that blocks, on a full pipe for instance, must not keep the process alive.
  std::thread([] {
    std::this_thread::sleep_for(std::chrono::milliseconds(700));
    exit_at_limit();
  }).detach();
  if (standard_error_is_terminal()) std::fputs(kEraseLine, stderr);
  report_(reason);
  std::fflush(stdout);
  exit_at_limit();
}

}  // namespace gbcert::process
