// Asks gbcheck for a verdict. It runs as a process of its own, and shares no arithmetic with us.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "solver/cli/plumbing/input_file.hpp"
#include "solver/cli/plumbing/session.hpp"

namespace gbcert::cli {

/// What a certificate must agree with, as gbcheck's options.
struct Demands {
  std::vector<std::string> options;
  std::vector<SharedFile> files;
  std::vector<std::shared_ptr<process::ScratchFile>> answers = {};

  /// Does nothing if the value is empty.
  void add(const std::string& option, const std::string& value);
  void add(const std::string& option, const SharedFile& file);
  /// Hands over text that is about to be printed.
  void add_answer(const std::string& option, std::string_view text);
};

struct Verdict {
  enum class Outcome { kVerified, kRejected, kMalformed };

  Outcome outcome;
  std::string text;  // As gbcheck printed it, but with the names by which the user knows the files.

  bool verified() const { return outcome == Outcome::kVerified; }
  /// The text on one line, for an error message.
  std::string summary() const;
};

class CheckerProcess {
 public:
  /// Looks for the program at once, so that no long run ends in finding that it is missing.
  /// Every check is given the options.
  explicit CheckerProcess(Session& session, std::vector<std::string> options = {});

  /// Passes on the session's threads and limits, and throws LimitError if the checker meets one.
  Verdict check(const SharedFile& certificate, const Demands& demands) const;
  /// For a certificate of our own: shows the verdict, and throws std::logic_error unless verified.
  void confirm(const SharedFile& certificate, const Demands& demands) const;

 private:
  Session& session_;
  std::vector<std::string> command_;
};

}  // namespace gbcert::cli
