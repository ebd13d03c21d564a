// Threads and progress. A loop fails as it would on one thread: with its first failing item.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace gbcert::checker {

// Long items call this now and then. It throws if their result is no longer wanted.
using Poll = std::function<void()>;

struct Context {
  std::size_t threads = 1;  // at least 1
  // Called by one thread at a time. It may throw to cancel. A total of 0 is unknown.
  std::function<void(const char* phase, std::size_t done, std::size_t total)> progress;

  void report(const char* phase, std::size_t done, std::size_t total) const {
    if (progress) progress(phase, done, total);
  }
  // Runs `task` on every item below `count`, or throws. Workers are numbered below `threads`.
  using Task = std::function<void(std::size_t item, std::size_t worker, const Poll& poll)>;
  void for_each(const char* phase, std::size_t count, const Task& task) const {
    std::atomic<std::size_t> next = 0, first_failed = count;
    std::exception_ptr failure;
    std::mutex mutex;
    const auto work = [&](std::size_t worker) {
      std::size_t item = 0;
      const Poll poll = [&] {
        const std::lock_guard lock(mutex);
        if (first_failed < item) std::rethrow_exception(failure);
        report(phase, item, count);
      };
      try {
        for (std::size_t done = 0; (item = next++) < first_failed; ++done) {
          if (done % (1 + count / 4096) == 0) poll();
          task(item, worker, poll);
        }
      } catch (...) {
        const std::lock_guard lock(mutex);
        if (item > first_failed) return;
        failure = std::current_exception();
        first_failed = item;
      }
    };
    std::vector<std::thread> helpers;
    try {
      for (std::size_t k = 1; k < std::min(threads, count); ++k) helpers.emplace_back(work, k);
    } catch (const std::exception&) {
      // The threads that did start share the work.
    }
    work(0);
    for (std::thread& helper : helpers) helper.join();
    if (failure) std::rethrow_exception(failure);
  }
};

}  // namespace gbcert::checker
