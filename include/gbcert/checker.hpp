// The checker as a library: link with gbcert::checker. See docs/library.md.
#pragma once

#include <iosfwd>
#include <optional>

#include "gbcert/problem.hpp"

namespace gbcert {

struct CheckOptions {
  // What the certificate must be about. With neither, it proves things about its own inputs only.
  std::optional<Problem> problem = {};
  std::string problem_file = {};

  std::string basis_file = {};            // as --basis
  std::vector<std::string> members = {};  // as --member
  bool skip_buchberger = false;
  bool fast = false;
  unsigned threads = 1;  // 0 for one on each core
  Monitor monitor = {};
  std::string decision = {};  // "sat" or "unsat", as --decision
};

struct Verdict {
  enum class Outcome { kVerified, kRejected, kMalformed, kLimit };

  Outcome outcome = Outcome::kMalformed;
  std::string rule;    // that a rejected certificate breaks
  std::string text;    // as gbcheck prints it
  std::string sha256;  // empty unless the whole certificate was read
  // With parameters, what is verified holds where none of these polynomials in them vanishes.
  std::vector<std::string> exceptions = {};

  bool verified() const { return outcome == Outcome::kVerified; }
};

// A fault in the certificate, the problem or a file is a verdict, not an exception.
[[nodiscard]] Verdict check(std::istream& certificate, const CheckOptions& options = {});

}  // namespace gbcert
