// Route A under a grading of the certificate's choice.
#include <doctest/doctest.h>

#include <sstream>

#include "checker/check.hpp"

namespace gbcert::checker {
namespace {

// "verified", "malformed" or the broken rule, for a lemma over Q[x, y] modulo 5 that states
// `basis`.
std::string graded_verdict(const std::string& inputs, const std::string& basis,
                           const std::string& keys) {
  std::istringstream text(
      R"({"format": "gbcert", "version": 2, "variables": ["x", "y"], "characteristic": "0",
          "order": "grevlex", "prime": "5", "inputs": [)" +
      inputs + R"(], "steps": [{"states": [{"id": "g", "polynomial": ")" + basis + "\"}], " + keys +
      R"(}], "basis": ["g"]})");
  const Verdict verdict = check(text);
  if (verdict.outcome == Outcome::kRejected) return verdict.rule;
  return verdict.outcome == Outcome::kVerified ? "verified" : "malformed";
}

}  // namespace

TEST_CASE("a grading decides which rows are level") {
  const auto under = [](const std::string& keys) {
    return graded_verdict(R"("y^2-x")", "x-y^2", R"("route": "A", "order": "lex")" + keys);
  };
  CHECK(under(R"(, "grading": [2, 1])") == "verified");
  CHECK(under(R"(, "grading": [3, 2])") == "level");
  CHECK(under("") == "level");
}

TEST_CASE("no grading hides a term that vanishes modulo the prime") {
  const auto under = [](const std::string& keys) {
    return graded_verdict(R"("5*x-1")", "1", keys);
  };
  CHECK(under(R"("route": "A", "grading": [1, 7])") == "level");
  for (const char* grading : {"[0, 1]", "[-1, 1]", "[4294967296, 1]", "[]", "[1]", "[1, 1, 1]"}) {
    CHECK(under(R"("route": "A", "grading": )" + std::string(grading)) == "malformed");
  }
  CHECK(under(R"("route": "B", "grading": [1, 1])") == "malformed");
}

}  // namespace gbcert::checker
