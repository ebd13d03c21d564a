// How a check is run: with which methods, on how many threads, and who hears of its progress.
#pragma once

#include <cstddef>
#include <functional>

namespace gbcert::checker {

struct Methods;
class Shelf;
const Methods& plain_methods();

// Long items call this now and then. It throws if their result is no longer wanted.
using Poll = std::function<void()>;

struct Context {
  // Workers are numbered below `threads`.
  using Task = std::function<void(std::size_t item, std::size_t worker, const Poll& poll)>;
  using Loop = void (*)(const Context&, const char* phase, std::size_t count, const Task&);

  std::size_t threads = 1;  // at least 1
  // Called by one thread at a time. It may throw to cancel. A total of 0 is unknown.
  std::function<void(const char* phase, std::size_t done, std::size_t total)> progress;
  const Methods* methods = &plain_methods();
  Loop loop = nullptr;     // shares items among threads, in place of the loop below
  Shelf* shelf = nullptr;  // takes lines out of memory as they are read

  void report(const char* phase, std::size_t done, std::size_t total) const {
    if (progress) progress(phase, done, total);
  }

  // Runs `task` on every item below `count`, or throws what the first failing item throws.
  void for_each(const char* phase, std::size_t count, const Task& task) const {
    if (loop != nullptr) return loop(*this, phase, count, task);
    std::size_t item = 0;
    const Poll poll = [&] { report(phase, item, count); };
    for (; item < count; ++item) {
      if (item % (1 + count / 4096) == 0) poll();
      task(item, 0, poll);
    }
  }
};

}  // namespace gbcert::checker
