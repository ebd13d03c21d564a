// One line on standard error that says what a long run is doing. It appears only on a terminal,
// and only after a second, so short runs and logs never see it.
#pragma once

#include <memory>
#include <string>

namespace gbcert::process {

class Progress {
 public:
  explicit Progress(bool wanted = true);
  ~Progress();

  // False if nothing will ever be shown, so that callers can skip composing the text.
  bool enabled() const { return state_ != nullptr; }
  // Sets the text, from any thread. It is drawn, with the elapsed time, a few times a second.
  void update(std::string text);
  // Erases the line until the next update. Call it before printing anything else.
  void clear();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace gbcert::process
