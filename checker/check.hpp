// Bytes in, verdict out: the kernel's reader and rules, with every failure turned into an outcome.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

#include "checker/kernel/failure.hpp"

namespace gbcert::checker {

struct Certificate;
struct Context;
class Shelf;

struct Options {
  std::size_t threads = 1;  // 0 for as many as the machine has
  bool skip_buchberger = false;
  bool fast = false;  // Four rules are tried at random: see docs/randomised-check.md.
  // Called by one thread at a time; a total of 0 is unknown. What it throws leaves `check`.
  std::function<void(const char* phase, std::size_t done, std::size_t total)> progress = {};
  bool plain = false;  // The kernel alone, on one thread. It overrides `fast` and `threads`.
};

Context context_of(const Options& options);

struct Verdict {
  Outcome outcome = Outcome::kMalformed;
  std::string rule;                // that a rejected certificate breaks
  std::string message;             // why it is not verified; may quote the file's own bytes
  std::vector<std::string> rules;  // that a verified certificate passed
  bool randomised = false;         // It may be verified by chance, with probability below 2^-64.
  bool plain = false;              // No accelerator took part.
  std::string sha256;              // empty unless the whole file was read
  // Set if it is well-formed. Code that compares it with other files may add monomials to its ring.
  std::shared_ptr<Certificate> certificate;
};

// How the rank of a cluster departs from an ordinary check.
struct Arrangement {
  Shelf* shelf = nullptr;
  std::function<void(Certificate&, const std::string& sha256, Context&)> before_rules = {};
  std::function<void(Certificate&, const Context&)> after_rules = {};  // once all have passed
};

Verdict check(std::istream& stream, const Options& options = {});
// "-" is standard input.
Verdict check_file(const std::string& path, const Options& options = {},
                   const Arrangement& arrangement = {});

}  // namespace gbcert::checker
