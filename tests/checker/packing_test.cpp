// Each condition of docs/packed-format.md that random damage seldom isolates.
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

// The table holds x alone, and the step says that f1 is f1.
std::string with_packed(const std::string& polynomial, const std::string& characteristic = "0",
                        const std::string& table = R"("monomials": "BAA",)") {
  return R"({"format": "gbcert", "version": 2, "variables": ["x"], "order": "lex", )" + table +
         R"( "characteristic": ")" + characteristic + R"(", "inputs": ["x"], "steps": [
         {"id": "g", "polynomial": ")" +
         polynomial + R"(", "cofactors": {"f1": "1"}}], "members": ["g"]})";
}

// One term, in the run of entry 0; width 1, no denominator; and the numerator 1.
constexpr const char* kX = "@BAABAB";

TEST_CASE("what is packed needs a table, whose exponents are limited") {
  expect(with_packed(kX), Outcome::kVerified);
  expect(with_packed(kX, "0", ""), Outcome::kMalformed, "needs the key 'monomials'");
  expect(with_packed(kX, "0", R"("monomials": "BAABA____P",)"), Outcome::kVerified);
  expect(with_packed(kX, "0", R"("monomials": "BAABAggggQ",)"), Outcome::kLimit, "above 2^24");
}

TEST_CASE("the table may come before the variables") {
  const std::string text = with_packed(kX, "0", "");
  expect(replaced(text, "{", R"({"monomials": "BAA", )"), Outcome::kVerified);
}

TEST_CASE("only Q has denominators") {
  const std::string two_over_two = "@BAABBCCC";
  expect(with_packed(two_over_two), Outcome::kVerified);
  expect(with_packed(two_over_two, "7"), Outcome::kMalformed, "only Q has denominators");
}

TEST_CASE("a packing has only digits, and all of them") {
  expect(with_packed("@BAABA*"), Outcome::kMalformed, "expected a base-64 digit");
  expect(with_packed("@BAACAB"), Outcome::kMalformed, "at byte 6: the packing ends early");
  expect(with_packed("@____PAA"), Outcome::kMalformed, "at byte 6: the packing ends early");
}

TEST_CASE("packed steps wait for a table that comes after them") {
  const std::string steps =
      numbered(40'000, R"({"id": "s)",
               std::string(R"(", "cofactors": {"f1": "1"}, "polynomial": ")") + kX + "\"},");
  const std::string text =
      replaced(with_packed(kX, "0", ""), R"({"id": "g")", steps + R"({"id": "g")");
  expect(replaced(text, "\"members\"", R"("monomials": "BAA", "members")"), Outcome::kVerified);
}

}  // namespace
}  // namespace gbcert::test
