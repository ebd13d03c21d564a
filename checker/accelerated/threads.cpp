// The kernel's loop, shared among threads.
#include <atomic>
#include <mutex>
#include <thread>

#include "checker/accelerated/accelerators.hpp"

namespace gbcert::checker {

void loop_on_threads(const Context& context, const char* phase, std::size_t count,
                     const Context::Task& task) {
  std::atomic<std::size_t> next = 0, first_failed = count;
  std::exception_ptr failure;
  std::mutex mutex;
  const auto work = [&](std::size_t worker) {
    std::size_t item = 0;
    const Poll poll = [&] {
      const std::lock_guard lock(mutex);
      if (first_failed < item) std::rethrow_exception(failure);
      context.report(phase, item, count);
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
    for (std::size_t k = 1; k < std::min(context.threads, count); ++k) {
      helpers.emplace_back(work, k);
    }
  } catch (const std::exception&) {
    // The threads that did start share the work.
  }
  work(0);
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace gbcert::checker
