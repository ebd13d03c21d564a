#include "process/cleanup.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace gbcert::process {
namespace {

// A program has a handful of outputs; any beyond these are cleaned up by their destructors alone.
std::array<std::atomic<const CleanupOnStop*>, 32> cleanup_slots;
std::atomic<bool> cleanup_started = false;

void clean_up_and_resignal(int signal) {
  clean_up_now();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void install_signal_handlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // Under nohup, or in the background, an ignored signal stays ignored.
    if (std::signal(signal, clean_up_and_resignal) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void clean_up_now() {
  cleanup_started = true;
  for (const auto& slot : cleanup_slots) {
    const CleanupOnStop* entry = slot.load();
    if (entry == nullptr) continue;
    if (entry->child_ > 0) kill(entry->child_, SIGKILL);
    if (!entry->path_.empty()) unlink(entry->path_.c_str());
  }
}

CleanupOnStop::CleanupOnStop(std::string path) : path_(std::move(path)) { enlist(); }

CleanupOnStop::CleanupOnStop(pid_t child) : child_(child) { enlist(); }

void CleanupOnStop::enlist() {
  for (auto& slot : cleanup_slots) {
    const CleanupOnStop* vacant = nullptr;
    if (slot.compare_exchange_strong(vacant, this)) return;
  }
}

CleanupOnStop::~CleanupOnStop() {
  for (auto& slot : cleanup_slots) {
    if (slot.load() == this) slot = nullptr;
  }
  // Another thread may be reading this entry, and is about to end the process.
  while (cleanup_started) pause();
}

}  // namespace gbcert::process
