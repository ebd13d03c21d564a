// Checks certificates that a test spells out.
#pragma once

#include <doctest/doctest.h>

#include <sstream>

#include "checker/check.hpp"

namespace gbcert::test {

using checker::Outcome;

inline std::string replaced(std::string text, const std::string& old, const std::string& by) {
  return text.replace(text.find(old), old.size(), by);
}

inline std::string numbered(int count, const std::string& before, const std::string& after) {
  std::string text;
  for (int k = 0; k < count; ++k) text.append(before).append(std::to_string(k)).append(after);
  return text;
}

inline checker::Verdict verdict_on(const std::string& text, const checker::Options& options = {}) {
  std::istringstream stream(text);
  return checker::check(stream, options);
}

// In every mode. The words are sought in "rule: message".
inline void expect(const std::string& text, Outcome outcome, const std::string& words = "") {
  for (const checker::Options& options : {checker::Options{},
                                          {.threads = 2, .skip_buchberger = true, .fast = true},
                                          {.plain = true}}) {
    const checker::Verdict verdict = verdict_on(text, options);
    const std::string said = verdict.rule + ": " + verdict.message;
    INFO(text.substr(0, 800), "\n", said, "\nfast: ", options.fast, ", plain: ", options.plain);
    CHECK(verdict.outcome == outcome);
    CHECK(said.find(words) != std::string::npos);
  }
}

}  // namespace gbcert::test
