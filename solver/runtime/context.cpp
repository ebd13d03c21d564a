#include "solver/runtime/context.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace gbcert::solver {

struct Context::Arena : tbb::task_arena {
  using task_arena::task_arena;
};

Context::Context(unsigned threads, Listener on_status, Listener on_note)
    : threads_(threads), on_status_(std::move(on_status)), on_note_(std::move(on_note)) {
  if (threads == 0) threads_ = tbb::info::default_concurrency();
}

Context::~Context() = default;

void Context::for_each(std::size_t count,
                       const std::function<void(std::size_t, std::size_t)>& task) const {
  std::atomic<std::size_t> next = 0;
  const auto work = [&](std::size_t worker) {
    for (std::size_t k = next++; k < count; k = next++) task(k, worker);
  };
  const std::size_t workers = std::min(threads_, count);
  if (workers <= 1) return work(0);
#ifdef __SANITIZE_THREAD__
  // The sanitizer cannot see inside oneTBB, and would take each hand-over there for a race.
  std::vector<std::future<void>> helpers;
  for (std::size_t worker = 0; worker < workers; ++worker) {
    helpers.push_back(std::async(std::launch::async, work, worker));
  }
  for (std::future<void>& helper : helpers) helper.get();
#else
  // Made late, because starting it takes longer than a small problem does.
  if (!arena_) {
    arena_ = std::make_unique<Arena>(std::min<int>(threads_, tbb::info::default_concurrency()));
  }
  arena_->execute([&] {
    tbb::task_group group;
    for (std::size_t worker = 1; worker < workers; ++worker) {
      group.run([&work, worker] { work(worker); });
    }
    group.run_and_wait([&work] { work(0); });
  });
#endif
}

}  // namespace gbcert::solver
