// What the solver's and the checker's interfaces share. See docs/library.md.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace gbcert {

// An ideal and a monomial order, each part written as on the command line.
struct Problem {
  std::vector<std::string> variables = {};  // largest first
  std::vector<std::string> polynomials = {};
  std::string characteristic = "0";
  std::string order = "grevlex";
  // At most one of these, for a field beyond Q and GF(p). Neither names one of the variables.
  std::vector<std::string> parameters = {};  // {"u", "v"} for k(u, v)
  std::string minpoly = {};                  // "a^2+1" for k[a]/(a^2+1)
};

// Both are optional. They are called often, one call at a time, and not always on the same thread.
struct Monitor {
  std::function<void(std::string_view status)> progress = {};
  std::function<bool()> cancelled = {};  // Once this is true, the work throws Cancelled.
};

// The message says where the fault is.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The problem may be sound, but is too large.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("cancelled") {}
};

}  // namespace gbcert
