// Puts mutants of version 1 before gbcheck-verified, many to a run.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace gbcert::naive {

// Modulo a set that is no Gröbner basis, the choice of divisors decides which of the two fails.
inline bool agree(const std::string& a, const std::string& b) {
  const auto is_division = [](const auto& rule) {
    return rule == "inputs" || rule == "buchberger";
  };
  return a == b || (is_division(a) && is_division(b));
}

// `add` and `settle` throw if a verdict differs from the expected one.
class ProvedJudge {
 public:
  explicit ProvedJudge(std::string program);
  ~ProvedJudge();
  ProvedJudge(const ProvedJudge&) = delete;
  ProvedJudge& operator=(const ProvedJudge&) = delete;

  void add(std::uint64_t number, const std::string& text, const std::string& expected);
  // Judges those that still wait, and returns how many were judged in all.
  std::uint64_t settle();

 private:
  struct Mutant {
    std::string file;
    std::string expected;
  };

  void compare(const std::string& option) const;

  std::string program_;
  std::filesystem::path folder_;
  std::vector<Mutant> waiting_;
  std::uint64_t judged_ = 0;
};

}  // namespace gbcert::naive
