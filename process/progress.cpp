#include "process/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>

#include "common/text/printable.hpp"
#include "process/terminal.hpp"
#include "process/ticker.hpp"

namespace gbcert::process {

struct Progress::State {
  void draw() {
    const std::lock_guard lock(mutex);
    const auto elapsed =
        std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - start);
    if (text.empty() || elapsed.count() < 1) return;
    winsize window{};
    const bool sized = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    // A line that wraps could not be erased.
    const std::string line = fmt::format("[{} s] {}", elapsed.count(), common::printable(text))
                                 .substr(0, (sized ? window.ws_col : 80) - 1);
    std::fputs((kEraseLine + line).c_str(), stderr);
    drawn = true;
  }

  std::mutex mutex;
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  std::string text;
  bool drawn = false;
  Ticker ticker{std::chrono::milliseconds(200), [this] { draw(); }};
};

Progress::Progress(bool wanted) {
  if (wanted && standard_error_is_terminal()) state_ = std::make_unique<State>();
}

Progress::~Progress() { clear(); }

void Progress::update(std::string text) {
  if (!state_) return;
  const std::lock_guard lock(state_->mutex);
  state_->text = std::move(text);
}

void Progress::clear() {
  if (!state_) return;
  const std::lock_guard lock(state_->mutex);
  if (state_->drawn) std::fputs(kEraseLine, stderr);
  state_->drawn = false;
  state_->text.clear();
}

}  // namespace gbcert::process
