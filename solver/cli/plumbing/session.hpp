// What every command runs in: threads, limits, and the way to tell the user what is going on.
#pragma once

#include <atomic>
#include <set>
#include <string>
#include <string_view>

#include "process/progress.hpp"
#include "process/watchdog.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::cli {

struct Settings {
  std::string program;   // As it was called.
  unsigned threads = 0;  // Zero means one for each core.
  process::ResourceLimits limits;
  bool quiet = false;
};

/// For rank 0 of gbcert-mpi.
struct Cluster {
  process::Ranks* ranks = nullptr;
  solver::Crew* crew = nullptr;
};

/// Prints "gbcert: message" on standard error, made safe for a terminal.
void print_message(std::string_view message);

class Session {
 public:
  Session(Settings settings, Cluster cluster);

  const Settings& settings() const { return settings_; }
  const solver::Context& context() const { return context_; }
  process::ResourceLimits remaining_limits() const { return watchdog_.remaining(); }
  /// Lifts then keep their passes there, and take those that it has.
  void keep_passes_in(std::shared_ptr<solver::PassStore> store) {
    context_.store = std::move(store);
  }

  /// Prints a message, unless the user asked for quiet.
  void note(std::string_view message);
  /// The same, unless it was printed or withheld before. The solver's own notes come this way.
  void note_once(std::string_view message);
  void withhold(std::string_view message) { settled_.emplace(message); }
  /// Erases the progress line, so that something else can be printed.
  void clear_progress() { progress_.clear(); }
  /// Sets what a limit prints on standard output, and returns what it would have printed.
  const char* exchange_last_words(const char* text) { return last_words_.exchange(text); }

 private:
  Settings settings_;
  std::atomic<const char*> last_words_ = "";
  process::Watchdog watchdog_;
  process::Progress progress_;
  solver::Context context_;
  std::set<std::string> settled_;
};

}  // namespace gbcert::cli
