// Every outcome but "verified" is an exception, so that nothing can fall through to success.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace gbcert::checker {

enum class Outcome { kVerified = 0, kRejected = 1, kMalformed = 2, kLimit = 3 };

struct Failure : std::runtime_error {
  Failure(Outcome kind, const std::string& message, const char* broken_rule = "")
      : std::runtime_error(message), outcome(kind), rule(broken_rule) {}
  Outcome outcome;
  const char* rule;
};

[[noreturn]] inline void reject(const char* rule, const std::string& message) {
  throw Failure(Outcome::kRejected, message, rule);
}
[[noreturn]] inline void malformed(const std::string& message) {
  throw Failure(Outcome::kMalformed, message);
}
[[noreturn]] inline void limit(const std::string& message) {
  throw Failure(Outcome::kLimit, message);
}

// Runs `action`, and puts `place()` before the message of its failure.
template <class Place, class Action>
auto within(const Place& place, const Action& action) {
  try {
    return action();
  } catch (const Failure& failure) {
    throw Failure(failure.outcome, place() + ": " + failure.what(), failure.rule);
  }
}

inline std::string quote(std::string_view text) {
  return "'" + std::string(text.substr(0, 60)) + (text.size() > 60 ? "...'" : "'");
}

}  // namespace gbcert::checker
