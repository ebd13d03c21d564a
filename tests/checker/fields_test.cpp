// Certificates over a field with symbols: for each rule, a false claim that only it stops.
#include "checker/kernel/fields/field_rules.hpp"
#include "checker/kernel/fields/pseudo_division.hpp"
#include "checker/plain_polynomials.hpp"
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

std::string over_field(const std::string& field, const std::string& rest) {
  return R"({"format": "gbcert", "version": 2, "variables": ["x", "y", "u"], "characteristic": "0",
             "order": "grevlex", "field": )" +
         field + ", " + rest + "}";
}

std::string with_parameter(const std::string& rest) {
  return over_field(R"({"parameters": ["u"]})", rest);
}

std::string at_root_of(const std::string& m, const std::string& rest) {
  return over_field(R"({"generator": "u", "minpoly": ")" + m + "\"}", rest);
}

const std::string kScaled = with_parameter(R"("inputs": ["x+u*y-u", "x+2*y-2"], "steps": [
  {"id": "g1", "polynomial": "y-1", "scale": "u-2", "cofactors": {"f1": "1", "f2": "-1"}},
  {"id": "g2", "polynomial": "x", "cofactors": {"f2": "1", "g1": "-2"}}],
  "basis": ["g1", "g2"], "reduced": true)");

const std::string kGaussian = at_root_of("u^2+1", R"("inputs": ["u*x-y"], "steps": [
  {"id": "g1", "polynomial": "x+u*y", "cofactors": {"f1": "-u"}}], "basis": ["g1"], "reduced": true)");

TEST_CASE("the form of a field") {
  expect(kScaled, Outcome::kVerified);
  expect(kGaussian, Outcome::kVerified);
  const auto refuses = [](const std::string& text, const char* old, const char* by,
                          const char* words) {
    expect(replaced(text, old, by), Outcome::kMalformed, words);
  };
  refuses(kScaled, "\"version\": 2", "\"version\": 1", "needs version 2");
  refuses(kScaled, R"(["u"]})", R"(["y"]})", "the last of the variables");
  refuses(kScaled, R"(["u"]})", R"(["x", "y", "u"]})", "no ordinary variable");
  refuses(kScaled, R"(["u"]})", R"([]})", "at least one");
  refuses(kScaled, R"(["u"]})", R"(["u"], "minpoly": "u"})", "unknown key");
  refuses(kScaled, R"(["u"]})", R"(["u"], "factors": ["u-u+1"]})", "a factor must");
  refuses(kScaled, R"(["u"]})", R"(["u"], "factors": ["x*u"]})", "a factor must");
  refuses(kScaled, R"("grevlex")", R"({"weights": [[1, 1, 1]], "ties": "lex"})",
          "a weight for each");
  refuses(kScaled, R"("field": {"parameters": ["u"]},)", "", "needs parameters");
  refuses(kScaled, R"("reduced": true)", R"("rewrite_basis": {})", "may not go with it");
  refuses(kScaled, R"("steps": [)", R"("steps": [{"route": "count", "states": [], "counted": []},)",
          "no lemma");
  refuses(kScaled, R"("reduced": true)", R"("decision": {})", "may not go with it");
  expect(replaced(replaced(kScaled, "u-2", "@BAABAB"), "\"inputs\"",
                  R"("monomials": "BCA", "inputs")"),
         Outcome::kMalformed, "may not be packed");
  refuses(kGaussian, "u^2+1", "0*u+1", "'minpoly' must");
  refuses(kGaussian, "u^2+1", "u^2+y", "'minpoly' must");
  refuses(kGaussian, R"("cofactors")", R"("scale": "1", "cofactors")", "needs parameters");
}

TEST_CASE("a scale is a unit of the field") {
  const std::string claim = R"("inputs": ["x"], "members": ["g1"], "steps": [
    {"id": "g1", "polynomial": "1", "scale": "x", "cofactors": {"f1": "1"}}])";
  expect(with_parameter(claim), Outcome::kRejected, "scale:");
  expect(with_parameter(
             replaced(claim, R"("x", "cofactors": {"f1": "1"})", R"("u-u", "cofactors": {})")),
         Outcome::kRejected, "scale:");
}

TEST_CASE("identities hold with the scale, and modulo the minimal polynomial alone") {
  expect(replaced(kScaled, R"("scale": "u-2")", R"("scale": "u-3")"), Outcome::kRejected,
         "identity:");
  expect(replaced(kScaled, R"("scale": "u-2")", R"("scale": "1/2*u-1")"), Outcome::kRejected,
         "identity:");
  expect(replaced(kScaled, R"("scale": "u-2", "cofactors": {"f1": "1", "f2": "-1"})",
                  R"("scale": "1/3*u-2/3", "cofactors": {"f1": "1/3", "f2": "-1/3"})"),
         Outcome::kVerified);
  expect(replaced(kGaussian, "u^2+1", "u^2+2"), Outcome::kRejected, "identity:");
}

TEST_CASE("no overflow of a word makes an identity true") {
  const auto step = [](const std::string& input, const std::string& cofactor,
                       const std::string& result) {
    return with_parameter(R"("members": ["g"], "inputs": [")" + input +
                          R"("], "steps": [{"id": "g", "polynomial": ")" + result +
                          R"(", "cofactors": {"f1": ")" + cofactor + "\"}}]");
  };
  const std::string two_to_32 = "4294967296", two_to_64 = "18446744073709551616";
  expect(step(two_to_32 + "*x", two_to_32 + "*u", two_to_64 + "*x*u"), Outcome::kVerified);
  for (const std::string& size : {two_to_32, two_to_64, std::string("9223372036854775808")}) {
    expect(step(size + "*x", size + "*u", "0"), Outcome::kRejected, "identity:");
  }
  expect(step("1/2*x", "u", "x*u"), Outcome::kRejected, "identity:");
  expect(step("x", "1/2*u", "x*u"), Outcome::kRejected, "identity:");
  expect(step("x", "u", "1/2*x*u"), Outcome::kRejected, "identity:");
  expect(step("x", "x", "y"), Outcome::kRejected, "identity:");
}

TEST_CASE("the exceptions are the factors that the proof divides by") {
  const auto exceptions_in = [](const std::string& text) {
    const checker::Verdict verdict = verdict_on(text);
    REQUIRE(verdict.outcome == Outcome::kVerified);
    std::vector<std::string> spelled;
    for (const checker::Scalar& s : exceptions_of(*verdict.certificate, {}).list()) {
      spelled.push_back(spell(verdict.certificate->ring, checker::as_plain(s)));
    }
    return spelled;
  };
  using Texts = std::vector<std::string>;
  CHECK(exceptions_in(replaced(kScaled, R"(["u"]})", R"(["u"], "factors": ["u+1"]})")) ==
        Texts{"u-2"});
  const std::string outside =
      R"("inputs": ["x"], "steps": [], "basis": ["f1"], "nonmembers": ["u*y+y+x"])";
  CHECK(exceptions_in(with_parameter(outside)) == Texts{"u+1"});
  CHECK(exceptions_in(at_root_of("u^2+1", outside)).empty());
}

TEST_CASE("over an extension, the verdict lists just the rules that were applied") {
  CHECK(verdict_on(kGaussian).rules == std::vector<std::string>{"identity", "basis", "leading",
                                                                "inputs", "buchberger", "reduced"});
}

TEST_CASE("division multiplies by a leading coefficient only where it must") {
  const auto certificate = verdict_on(with_parameter(R"("inputs": ["u*x-1"], "steps": [],
    "basis": ["f1"], "nonmembers": ["u*x+y"])"))
                               .certificate;
  const checker::Context context;
  const checker::PseudoDivider divider(*certificate, context);
  const checker::PlainPolynomial p = to_plain(certificate->ring, certificate->nonmembers.at(0));
  CHECK(spell(certificate->ring, divider.remainder(p, true)) == "y+1");
  CHECK(spell(certificate->ring, divider.remainder(p, false)) == "y");
}

TEST_CASE("claims about an extension hold at every root") {
  // At u = 0 this is the zero polynomial.
  expect(at_root_of("u^2-u", R"("inputs": ["u*x"], "steps": [], "basis": ["f1"])"),
         Outcome::kRejected, "leading:");
  const std::string outside =
      R"("inputs": ["x"], "steps": [], "basis": ["f1"], "nonmembers": ["u*y+x"])";
  expect(at_root_of("u^2-u", outside), Outcome::kRejected, "vanishes at a root");
  expect(at_root_of("u^2-1", outside), Outcome::kVerified);
  expect(at_root_of("u", outside), Outcome::kRejected, "reduces to zero");
}

TEST_CASE("the rules on a basis go by the ordinary variables") {
  for (const bool is_extension : {false, true}) {
    const auto claim = [&](const std::string& inputs, const std::string& rest) {
      const std::string text = "\"inputs\": " + inputs + R"(, "steps": [], )" + rest;
      return is_extension ? at_root_of("u^3-2", text) : with_parameter(text);
    };
    expect(claim(R"(["x", "u*y"])", R"("basis": ["f1"])"), Outcome::kRejected, "inputs:");
    expect(claim(R"(["x^2-u", "x*y-1"])", R"("basis": ["f1", "f2"])"), Outcome::kRejected,
           "buchberger:");
    expect(claim(R"(["x+u^2*y", "y+u^2"])", R"("basis": ["f1", "f2"])"), Outcome::kVerified);
    expect(claim(R"(["x+u^2*y", "y+u^2"])", R"("basis": ["f1", "f2"], "reduced": true)"),
           Outcome::kRejected, "reduced:");
    expect(claim(R"(["x-u"])", R"("basis": ["f1"], "nonmembers": ["x^2-u^2"])"), Outcome::kRejected,
           "nonmember:");
  }
  // A parameter is a unit.
  expect(with_parameter(R"("inputs": ["u*x"], "steps": [], "basis": ["f1"], "nonmembers": ["x"])"),
         Outcome::kRejected, "nonmember:");
  // The monomial y leads f1, though it is not its first term.
  expect(with_parameter(
             R"("inputs": ["u*y+y", "x+y"], "steps": [], "basis": ["f1", "f2"], "reduced": true)"),
         Outcome::kRejected, "reduced:");
  expect(at_root_of("u^2+1", R"("inputs": ["2*x"], "steps": [], "basis": ["f1"], "reduced": true)"),
         Outcome::kRejected, "not monic");
}

TEST_CASE("a relation settles only what it shows") {
  const auto with_relation = [](const char* inputs, const char* cofactors, const char* basis) {
    return with_parameter(std::string("\"inputs\": ") + inputs +
                          R"(, "steps": [{"id": "r", "polynomial": "0", "cofactors": )" +
                          cofactors + "}], \"basis\": " + basis);
  };
  // The input's cofactor is no scalar.
  expect(with_relation(R"(["x*y", "y"])", R"({"f1": "1", "f2": "-x"})", R"(["f1"])"),
         Outcome::kRejected, "inputs:");
  // Two inputs outside the basis vouch for each other.
  expect(with_relation(R"(["x", "y", "u*y"])", R"({"f2": "u", "f3": "-1"})", R"(["f1"])"),
         Outcome::kRejected, "inputs:");
  // The terms cancel above the lcm.
  expect(with_relation(R"(["x^2-u", "x*y-1"])", R"({"f1": "x*y-1", "f2": "u-x^2"})",
                       R"(["f1", "f2"])"),
         Outcome::kRejected, "buchberger:");
  // One pair is truly settled, but the other that is needed is not.
  expect(
      with_parameter(R"("inputs": ["x+1", "x-1", "u*x-u"], "basis": ["f1", "f2", "f3"], "steps": [
    {"id": "r1", "polynomial": "0", "cofactors": {"f2": "u", "f3": "-1"}}])"),
      Outcome::kRejected, "buchberger:");
  // Three summands lead with the lcm.
  expect(with_parameter(
             R"("inputs": ["x+1", "x-1", "x", "x+2"], "basis": ["f1", "f2", "f3", "f4"], "steps": [
    {"id": "r1", "polynomial": "0", "cofactors": {"f1": "1", "f2": "1", "f3": "-2"}},
    {"id": "r2", "polynomial": "0", "cofactors": {"f2": "2", "f3": "-3", "f4": "1"}},
    {"id": "r3", "polynomial": "0", "cofactors": {"f1": "2", "f3": "-1", "f4": "-1"}}])"),
         Outcome::kRejected, "buchberger:");
  // It uses a member of the ideal that is not in the basis.
  expect(with_parameter(R"("inputs": ["x^2-u", "x*y-1"], "basis": ["f1", "f2"], "steps": [
    {"id": "s", "polynomial": "x-u*y", "cofactors": {"f1": "y", "f2": "-x"}},
    {"id": "r", "polynomial": "0", "cofactors": {"f1": "y", "f2": "-x", "s": "-1"}}])"),
         Outcome::kRejected, "buchberger:");
}

}  // namespace
}  // namespace gbcert::test
