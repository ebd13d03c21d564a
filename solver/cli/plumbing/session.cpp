#include "solver/cli/plumbing/session.hpp"

#include <cstdio>

#include "common/text/printable.hpp"

namespace gbcert::cli {

void print_message(std::string_view message) {
  std::fputs(("gbcert: " + common::printable(message) + "\n").c_str(), stderr);
}

Session::Session(Settings settings, Cluster cluster)
    : settings_(std::move(settings)),
      watchdog_(
          settings_.limits,
          [this](std::string_view reason) {
            std::fputs(exchange_last_words(""), stdout);
            print_message(reason);
          },
          cluster.ranks),
      progress_(!settings_.quiet),
      context_(
          settings_.threads,
          [this](std::string_view status) {
            if (progress_.enabled()) progress_.update(std::string(status));
          },
          [this](std::string_view message) { note_once(message); }) {
  context_.crew = cluster.crew;
}

void Session::note_once(std::string_view message) {
  if (settled_.emplace(message).second) note(message);
}

void Session::note(std::string_view message) {
  if (settings_.quiet) return;
  clear_progress();
  print_message(message);
}

}  // namespace gbcert::cli
