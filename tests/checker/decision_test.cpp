// Each condition of docs/decide-format.md, with a certificate that only it stops. Wherever the
// condition is needed for soundness, that certificate's claim is false.
#include <algorithm>

#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

constexpr const char* kWidePrime = "170141183460469231731687303715884105727";  // 2^127 - 1

// Lists are given without their brackets, and with ' for ".
std::string decision_on(const std::string& prime, const std::string& inputs,
                        const std::string& claim, const std::string& steps = "") {
  std::string text =
      "{'format': 'gbcert', 'version': 2, 'variables': ['x', 'y'], 'characteristic': '" + prime +
      "', 'order': 'grevlex', 'inputs': [" + inputs + "], 'steps': [" + steps + "], 'decision': {" +
      claim + "}}";
  std::ranges::replace(text, '\'', '"');
  return text;
}

std::string refutation_of(int equations, const std::string& conflicts) {
  return "'equations': " + std::to_string(equations) + ", 'refutation': [" + conflicts + "]";
}

// x·y = 0 has no solution with x·y = 1, by the cases x = 0 and y = 0.
std::string by_factors() {
  return decision_on(
      "7", "'3*x*y', 'x*y-1', 'x', 'y'",
      refutation_of(2,
                    "{'rule': 'constant', 'line': 'g1'}, {'rule': 'constant', 'line': 'g2'}, "
                    "{'rule': 'factors', 'line': 'f1', 'cases': [['f3', 1], ['f4', 2]]}"),
      "{'id': 'g1', 'polynomial': '1', 'cofactors': {'f2': '-1', 'f3': 'y'}}, "
      "{'id': 'g2', 'polynomial': '1', 'cofactors': {'f2': '-1', 'f4': 'x'}}");
}

// The equations are `line` and x, which rules out x = 1, the one case unless others are given.
std::string by_cases(const std::string& rule, const std::string& prime, const std::string& line,
                     const std::string& cases = "['f3', 1]", const std::string& more_inputs = "") {
  return decision_on(prime, "'" + line + "', 'x', 'x-1'" + more_inputs,
                     refutation_of(2, "{'rule': 'constant', 'line': 'g1'}, {'rule': '" + rule +
                                          "', 'line': 'f1', 'cases': [" + cases + "]}"),
                     "{'id': 'g1', 'polynomial': '1', 'cofactors': {'f2': '1', 'f3': '-1'}}");
}

std::string by_exhaustion(const std::string& prime, const std::string& first,
                          const std::string& variables = "'x', 'y'") {
  return decision_on(
      prime, "'" + first + "', 'x-y'",
      refutation_of(
          2, "{'rule': 'exhaustion', 'lines': ['f1', 'f2'], 'variables': [" + variables + "]}"));
}

TEST_CASE("a model satisfies every input") {
  for (const std::string prime : {"7", kWidePrime}) {
    expect(decision_on(prime, "'x^2-4', 'x*y-6'", "'model': ['2', '03']"), Outcome::kVerified);
    expect(decision_on(prime, "'x^2-3', 'x*y-6'", "'model': ['2', '3']"), Outcome::kRejected,
           "model: f1");
    expect(decision_on(prime, "'x^2-4', 'x*y-5'", "'model': ['2', '3']"), Outcome::kRejected,
           "model: f2");
  }
}

TEST_CASE("a model is a residue for each variable") {
  for (const char* values :
       {"", "'0'", "'0', '0', '0'", "'0', '7'", "'0', '-0'", "'0', ''", "'0', 0"}) {
    expect(decision_on("7", "'x'", std::string("'model': [") + values + "]"), Outcome::kMalformed);
  }
  expect(decision_on(kWidePrime, "'x'", "'model': ['0', '1x']"), Outcome::kMalformed, "digits");
  expect(decision_on("7", "'x'", "'model': ['0', '0'], 'equations': 0"), Outcome::kMalformed);
}

TEST_CASE("the rule constant") {
  const std::string claim = refutation_of(1, "{'rule': 'constant', 'line': 'f1'}");
  expect(decision_on("7", "'3'", claim), Outcome::kVerified);
  for (const char* line : {"'0'", "'7'", "'x+1'"}) {
    expect(decision_on("7", line, claim), Outcome::kRejected, "constant: conflict 1");
  }
}

TEST_CASE("the verdict names a rule once, however many conflicts use it") {
  CHECK(verdict_on(by_factors()).rules ==
        std::vector<std::string>{"identity", "constant", "factors", "closed"});
}

TEST_CASE("the rule factors") {
  expect(by_factors(), Outcome::kVerified);
  expect(by_cases("factors", kWidePrime, "3*x^2-6*x+3", "['f3', 1], ['f3', 1]"),
         Outcome::kVerified);
  // Zero; a factor left out; the same lead; no factor at all.
  for (const char* line : {"0", "x^2-x", "x"}) {
    expect(by_cases("factors", "7", line), Outcome::kRejected, "factors: conflict 2");
  }
  expect(by_cases("factors", "7", "x", ""), Outcome::kRejected, "factors: conflict 2");
  // A product that is zero is a multiple of every line.
  expect(by_cases("factors", "7", "x", "['f3', 1], ['f4', 1]", ", '0'"), Outcome::kRejected,
         "factors:");
}

TEST_CASE("the rule roots") {
  for (const std::string prime : {"7", kWidePrime}) {
    // -1 is no square modulo either prime.
    expect(by_cases("roots", prime, "x^2+1", ""), Outcome::kVerified);
    expect(by_cases("roots", prime, "2*x^3-2*x^2+2*x-2"), Outcome::kVerified);
    expect(by_cases("roots", prime, "x^2-2*x+1"), Outcome::kVerified);
    expect(by_cases("roots", prime, "x", ""), Outcome::kRejected, "no case covers");
    expect(by_cases("roots", prime, "x^3+x", ""), Outcome::kRejected, "no case covers");
    expect(by_cases("roots", prime, "x^2-x"), Outcome::kRejected, "no case covers");
    expect(by_cases("roots", prime, "x^2-x", "['f3', 1], ['f3', 1]"), Outcome::kRejected,
           "no case covers");
    expect(by_cases("roots", prime, "x^3+x"), Outcome::kRejected, "f3 does not divide f1");
    expect(by_cases("roots", prime, "0", ""), Outcome::kRejected, "f1 is constant");
    expect(by_cases("roots", prime, "x^2+y^2-y+1", ""), Outcome::kRejected, "in x alone");
  }
  expect(by_cases("roots", "7", "x^65537+1", ""), Outcome::kLimit, "2^16");
}

TEST_CASE("a case of the rule roots is x - r, for the line's own variable") {
  // The equations x - 1 and y have a solution, and each assumption contradicts them.
  for (const auto& [assumption, cofactors] : {std::pair("y-1", "'f2': '1', 'f3': '-1'"),
                                              {"2*x-1", "'f1': '-2', 'f3': '1'"},
                                              {"x^2+x-1", "'f1': '-x-2', 'f3': '1'"}}) {
    expect(decision_on(
               "7", std::string("'x-1', 'y', '") + assumption + "'",
               refutation_of(2,
                             "{'rule': 'constant', 'line': 'g1'}, "
                             "{'rule': 'roots', 'line': 'f1', 'cases': [['f3', 1]]}"),
               std::string("{'id': 'g1', 'polynomial': '1', 'cofactors': {") + cofactors + "}}"),
           Outcome::kRejected, "roots: conflict 2: f3 is not");
  }
}

TEST_CASE("the rule range") {
  const auto by_range = [](const std::string& prime, const std::string& sum,
                           const std::string& bit = "3*y^2-3*y", int equations = 3) {
    return decision_on(
        prime, "'" + sum + "', 'x^2-x', '" + bit + "'",
        refutation_of(equations, "{'rule': 'range', 'line': 'f1', 'bits': ['f2', 'f3']}"));
  };
  for (const std::string prime : {"11", kWidePrime}) {
    for (const char* sum : {"x+2*y+1", "x+2*y-4", "x-2*y+3", "x-2*y-2"}) {
      expect(by_range(prime, sum), Outcome::kVerified);
    }
    for (const char* sum : {"x+2*y", "x+2*y-3", "x-2*y+2", "x-2*y-1", "x+2*y-1", "0"}) {
      expect(by_range(prime, sum), Outcome::kRejected, "enclose a multiple");
    }
    // Each of these lets y be other than 0 and 1.
    for (const char* bit : {"y^2+y", "y^2-1", "y^3-y", "y^2-x", "x*y-x", "y^2-y-2", "0"}) {
      expect(by_range(prime, "x+y+1", bit), Outcome::kRejected, "f3 is not a multiple");
    }
    expect(by_range(prime, "x+y+1", "x^2-x"), Outcome::kRejected, "y is not among the bits");
    expect(by_range(prime, "x*y+1", "x^2-x"), Outcome::kRejected, "f1 is not linear");
    expect(by_range(prime, "x+y+1", "y^2-y", 2), Outcome::kRejected, "assumes f3");
  }
  // The multiple is p, and then -p.
  expect(by_range("11", "3*x+4*y+4"), Outcome::kRejected, "enclose a multiple");
  expect(by_range("11", "-3*x-4*y-4"), Outcome::kRejected, "enclose a multiple");
  expect(replaced(by_range("11", "1"), "\"f2\", \"f3\"", ""), Outcome::kMalformed);
}

TEST_CASE("the rule exhaustion") {
  expect(by_exhaustion("7", "x*y+1"), Outcome::kVerified);
  expect(by_exhaustion("1019", "x*y+1", "'y', 'x'"), Outcome::kVerified);
  // The only zero has the first value, the last, or one between.
  for (const char* first : {"x*y", "x+1", "x^2*y+x*y-y^3-y^2+x-3"}) {
    expect(by_exhaustion("7", first), Outcome::kRejected, "a common zero");
  }
  expect(by_exhaustion("7", "2"), Outcome::kVerified);
  expect(by_exhaustion("7", "0"), Outcome::kRejected, "a common zero");
  expect(by_exhaustion("7", "x-1", "'x'"), Outcome::kRejected, "not listed");
  expect(by_exhaustion("65537", "x+1"), Outcome::kRejected, "not below 2^16");
  expect(by_exhaustion(kWidePrime, "x+1"), Outcome::kRejected, "not below 2^16");
  for (const char* variables : {"", "'x', 'y', 'x'", "'x', 'y', 'z'"}) {
    expect(by_exhaustion("7", "x*y+1", variables), Outcome::kMalformed);
  }
}

TEST_CASE("the last conflict assumes nothing") {
  const std::string constant = "{'rule': 'constant', 'line': 'f2'}";
  expect(decision_on("7", "'x', '1'", refutation_of(1, constant)), Outcome::kRejected, "closed:");
  // Through a step; through the line of a split; through the lines of an exhaustion.
  expect(replaced(by_factors(), "\"equations\": 2", "\"equations\": 1"), Outcome::kRejected,
         "assumes f2");
  expect(decision_on("7", "'x', 'x^2+1'",
                     refutation_of(1, "{'rule': 'roots', 'line': 'f2', 'cases': []}")),
         Outcome::kRejected, "assumes f2");
  expect(replaced(by_exhaustion("7", "x*y+1"), "\"equations\": 2", "\"equations\": 1"),
         Outcome::kRejected, "assumes f2");
  // A case discharges its own assumption, and in its own conflict only.
  expect(
      decision_on("7", "'x^2-x', 'x', 'x-1', 'x'",
                  refutation_of(2,
                                "{'rule': 'constant', 'line': 'g1'}, "
                                "{'rule': 'roots', 'line': 'f1', 'cases': [['f4', 1], ['f3', 1]]}"),
                  "{'id': 'g1', 'polynomial': '1', 'cofactors': {'f2': '1', 'f3': '-1'}}"),
      Outcome::kRejected, "assumes f3");
  // An earlier conflict that is closed does not count.
  expect(decision_on("7", "'1', '1'",
                     refutation_of(1, "{'rule': 'constant', 'line': 'f1'}, " + constant)),
         Outcome::kRejected, "closed:");
}

TEST_CASE("only x^p - x comes free") {
  // The equation is x = 2, and the step divides the second input by it.
  const auto using_input = [](const std::string& input, const std::string& rest,
                              const std::string& cofactor) {
    return decision_on("3", "'x-2', '" + input + "'",
                       refutation_of(1, "{'rule': 'constant', 'line': 'g1'}"),
                       "{'id': 'g1', 'polynomial': '" + rest + "', 'cofactors': {'f1': '" +
                           cofactor + "', 'f2': '1'}}");
  };
  expect(using_input("x^2-x", "2", "-x-1"), Outcome::kRejected, "assumes f2");
  expect(using_input("x^3+x", "1", "-x^2-2*x-2"), Outcome::kRejected, "assumes f2");
  expect(using_input("x^3-1", "1", "-x^2-2*x-1"), Outcome::kRejected, "assumes f2");
  expect(using_input("x^3-x+1", "1", "-x^2-2*x"), Outcome::kRejected, "assumes f2");
  expect(
      decision_on("2", "'x^2+x+1', 'x^2-x'", refutation_of(1, "{'rule': 'constant', 'line': 'g1'}"),
                  "{'id': 'g1', 'polynomial': '1', 'cofactors': {'f1': '1', 'f2': '1'}}"),
      Outcome::kVerified);
}

TEST_CASE("the steps of a refutation are checked") {
  expect(decision_on("7", "'x'", refutation_of(1, "{'rule': 'constant', 'line': 'g1'}"),
                     "{'id': 'g1', 'polynomial': '1', 'cofactors': {'f1': '1'}}"),
         Outcome::kRejected, "identity:");
}

TEST_CASE("the form of a decision") {
  for (const auto& [old, by] : std::vector<std::pair<std::string, std::string>>{
           {"\"version\": 2", "\"version\": 1"},
           {"\"7\"", "\"0\""},
           {"\"decision\"", "\"members\": [\"f1\"], \"decision\""},
           {"\"decision\"", "\"basis\": [\"g1\"], \"decision\""},
           {"\"steps\": [",
            "\"steps\": [{\"route\": \"count\", \"states\": [], \"counted\": []}, "},
           {"\"equations\": 2", "\"equations\": 5"},
           {"\"equations\": 2", "\"equations\": -1"},
           {"\"equations\": 2, ", ""},
           {"\"f4\", 2", "\"f4\", 3"},
           {"\"f4\", 2", "\"f4\", 0"},
           {"\"f4\", 2", "\"g2\", 2"},
           {"\"f4\", 2", "\"f4\", 2, 2"},
           {"\"line\": \"f1\"", "\"line\": \"g3\""},
           {"\"factors\"", "\"constant\""},
           {"\"factors\"", "\"guess\""},
           {"\"rule\": \"factors\", ", ""}}) {
    expect(replaced(by_factors(), old, by), Outcome::kMalformed);
  }
  expect(decision_on("7", "'x'", refutation_of(1, "")), Outcome::kMalformed);
  expect(decision_on("7", "'x'", ""), Outcome::kMalformed);
  expect(replaced(by_exhaustion("7", "x"), "\"f1\", \"f2\"", ""), Outcome::kMalformed);
}

}  // namespace
}  // namespace gbcert::test
