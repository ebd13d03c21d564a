// The processes of one run on a cluster. Rank 0 leads: it alone writes results, and the others
// help. This interface keeps MPI out of the libraries and the ordinary programs.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace gbcert::process {

// Any thread may call it. Messages from one rank to another arrive in their order.
class Ranks {
 public:
  struct Message {
    std::size_t from;
    std::string bytes;
  };
  using Alarm = std::function<void(std::string_view reason)>;

  virtual ~Ranks() = default;

  virtual std::size_t count() const = 0;
  virtual std::size_t own() const = 0;

  // Returns at once.
  virtual void send(std::size_t to, std::string bytes) = 0;
  virtual std::optional<Message> receive_if_any() = 0;
  virtual Message receive() = 0;

  // For rank 0: what to do, on another thread, when a helper gives up. An empty one waits.
  virtual void on_alarm(Alarm alarm) = 0;
  // Tells rank 0 why, and ends the run with no result.
  [[noreturn]] virtual void give_up(std::string_view reason) = 0;
};

}  // namespace gbcert::process
