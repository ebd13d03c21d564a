// What a computation may ask of its surroundings: threads, and someone to report to.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

namespace gbcert::solver {

class Crew;
class PassStore;

class Context {
 public:
  /// Hears what is going on, often, on the thread that started the work. It cancels by throwing.
  using Listener = std::function<void(std::string_view)>;

  /// Zero threads means one for each core.
  explicit Context(unsigned threads = 1, Listener on_status = {}, Listener on_note = {});
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  std::size_t threads() const { return threads_; }

  void report(std::string_view status) const {
    if (on_status_) on_status_(status);
  }

  /// A message for the user, from the thread that started the work. It stays, unlike a status.
  void note(std::string_view message) const {
    if (on_note_) on_note_(message);
  }

  /// Calls `task(k, worker)` for each k below `count`. Tasks that run at the same time have
  /// different workers, numbered below `threads()`. Tasks do not nest.
  void for_each(std::size_t count, const std::function<void(std::size_t, std::size_t)>& task) const;

  /// Other processes that take work, if there are any.
  Crew* crew = nullptr;
  /// Where a lift over Q keeps its passes, if anywhere.
  std::shared_ptr<PassStore> store;

 private:
  struct Arena;

  std::size_t threads_;
  Listener on_status_;
  Listener on_note_;
  mutable std::unique_ptr<Arena> arena_;
};

}  // namespace gbcert::solver
