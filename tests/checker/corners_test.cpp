// Corners of the kernel that neither the conformance suite nor the forgeries reach.
#include <doctest/doctest.h>

#include <atomic>
#include <sstream>
#include <thread>

#include "checker/kernel/context.hpp"
#include "checker/kernel/monomial_table.hpp"
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

constexpr const char* kSmall = R"({"format": "gbcert", "version": 1, "variables": ["x", "y"],
"characteristic": "0", "order": "lex", "inputs": ["x", "y"], "meta": {},
"steps": [{"id": "g", "polynomial": "x+y", "cofactors": {"f1": "1", "f2": "1"}}], "members": ["g"]})";

std::string with(const std::string& old, const std::string& replacement,
                 std::string text = kSmall) {
  return replaced(std::move(text), old, replacement);
}

// Under lex, so that the last input is divided by x - y^exponent.
std::string division(const std::string& exponent, const std::string& dividend) {
  return R"({"format": "gbcert", "version": 1, "variables": ["x", "y"], "characteristic": "7",
    "order": "lex", "steps": [], "basis": ["f1"], "inputs": ["x-y^)" +
         exponent + R"(", ")" + dividend + "\"]}";
}

TEST_CASE("JSON is read strictly, and a fault has its place") {
  expect(with("\"x+y\"", "\t\"\\u0078+y\""), Outcome::kVerified);
  expect(with("{}", "{\"a\": tru}"), Outcome::kMalformed, "line 2, column 79");
  expect(with("{}", R"({"a": 1, "a": 1})"), Outcome::kMalformed, "repeated");
  expect(with("{}", "{1: 2}"), Outcome::kMalformed, "expected a key");
  expect(with("{}", "[]"), Outcome::kMalformed, "expected an object");
  expect(with("\"lex\"", "[]"), Outcome::kMalformed, "expected an object");
  expect(std::string("\xEF\xBB\xBE") + kSmall, Outcome::kMalformed);
  expect("\xEF\xBB", Outcome::kMalformed);
  expect(R"({"format": "\)", Outcome::kMalformed);
}

TEST_CASE("UTF-16 is named as such") { expect("\xFF\xFE{", Outcome::kMalformed, "UTF-16"); }

TEST_CASE("a version is 1 or 2, and only 2 has a table") {
  const std::string with_table = with("\"meta\": {}", R"("monomials": "")");
  expect(with(": 1,", ": 2,", with_table), Outcome::kVerified);
  expect(with_table, Outcome::kMalformed, "needs version 2");
  for (const char* version : {": 0,", ": 3,", ": -1,"}) {
    expect(with(": 1,", version), Outcome::kMalformed, "only versions 1 and 2");
    expect(with(": 1,", version, with_table), Outcome::kMalformed, "only versions 1 and 2");
  }
}

TEST_CASE("monomials with one hash stay apart") {
  const checker::Monomial a({{0, 4037}, {1, 42008}, {2, 2749}, {3, 30682}});
  const checker::Monomial b({{0, 1}, {1, 1}, {2, 1}, {3, 1}});
  REQUIRE(a.hash() == b.hash());
  checker::MonomialTable table;
  CHECK(table.intern(a) != table.intern(b));
}

TEST_CASE("a letter beyond ASCII is two whole bytes") {
  const auto named = [](const std::string& id) {
    return with("\"steps\": [",
                R"("steps": [{"polynomial": "0", "cofactors": {}, "id": ")" + id + "\"},");
  };
  expect(named("\xC3\x81"), Outcome::kVerified);
  for (const char* id : {"\xC3Q", "C\x81", "Q\xC3"}) expect(named(id), Outcome::kMalformed);
}

TEST_CASE("the verdict lists just the rules that were applied") {
  using Names = std::vector<std::string>;
  const std::string basis = with("\"members\": [\"g\"]", R"("basis": ["f1", "f2"])");
  CHECK(verdict_on(basis).rules == Names{"identity", "basis", "inputs", "buchberger"});
  const std::string signed_basis =
      with("\"basis\"", R"("rewrite_basis": {"module_order": "pot", "rewrite_order": "rat",
    "elements": [{"id": "f1", "signature": ["1", 1]}, {"id": "f2", "signature": ["1", 2]}],
    "syzygies": [{"koszul": ["f1", "f2"], "signature": ["x", 2]}]}, "basis")",
           basis);
  CHECK(verdict_on(signed_basis, {.skip_buchberger = true}).rules ==
        Names{"identity", "basis", "signature", "syzygy", "rewrite", "generators", "cover"});
}

TEST_CASE("a step has its three keys, once each") {
  expect(with("\"cofactors\"", "\"sum\""), Outcome::kMalformed, "unknown key");
  expect(with(R"("polynomial")", R"("polynomial": "1", "polynomial")"), Outcome::kMalformed);
}

TEST_CASE("an escaped quote cannot smuggle in a cofactor") {
  expect(with(R"("1", "f2": "1")", R"("1\"f2\"1")"), Outcome::kMalformed);
}

TEST_CASE("the characteristic is digits alone") {
  for (const char* text : {"\"\"", "\"A\"", "\"7 \""}) {
    expect(with("\"0\"", text), Outcome::kMalformed, "expected digits");
  }
}

TEST_CASE("limits") {
  expect(with("\"x\", ", numbered(4094, "\"v", "\", ") + "\"x\", "), Outcome::kVerified);
  expect(with("\"x\", ", numbered(4095, "\"v", "\", ") + "\"x\", "), Outcome::kLimit);
  expect(with("\"0\"", "\"2" + std::string(1233, '0') + '"'), Outcome::kLimit);
  // y^(2^32) must not wrap round to 1, and so cancel.
  expect(division("16777216", "x^256-1"), Outcome::kLimit);
  // Shared remainders would follow both terms of the last input that far, but they cancel at once.
  const std::string many = numbered(40, "x-y^16777216+0*y^", "\", \"");
  expect(division("16777216", many + "x^301-x^300*y^16777216"), Outcome::kVerified);
}

TEST_CASE("long numerals and long polynomials are read to the last digit") {
  const std::string nines(30'000, '9');
  const std::string power = "1" + std::string(30'000, '0');
  expect(with("x+y", power + "*x-" + nines + "*x+y"), Outcome::kVerified);
  expect(with("x+y", power + "*x-" + nines.substr(1) + "8*x+y"), Outcome::kRejected);
  const std::string added = "x+y" + numbered(140'000, "+y^", "");
  expect(with("x+y", added + numbered(140'000, "-y^", "")), Outcome::kVerified);
}

TEST_CASE("steps are parsed while the file streams by, in whatever order its keys come") {
  const std::string steps = "[" + numbered(9000, R"({"id": "s)", R"(", "cofactors": {"f1": "y"},
    "polynomial": "x*y                                                             "},)") +
                            "{";
  const std::string text = with("[{", steps);
  expect(text, Outcome::kVerified);
  for (const std::string key : {R"("characteristic": "0",)", R"("inputs": ["x", "y"],)"}) {
    expect(with("\"members\"", key + "\"members\"", with(key, "", text)), Outcome::kVerified);
  }
  const std::string modular = with("\"x+y\"", "\"x+8*y\"", with("\"0\"", "\"7\"", text));
  for (const std::string key : {R"("characteristic": "7",)", R"("variables": ["x", "y"],)"}) {
    expect(with("\"members\"", key + "\"members\"", with(key, "", modular)), Outcome::kVerified);
  }
  std::istringstream stream(with("x*y", "x*?", text));
  CHECK(checker::check(stream).outcome == Outcome::kMalformed);
  CHECK(!stream.eof());
}

TEST_CASE("a Koszul syzygy is named by both its sides") {
  expect(with(R"("members": ["g"])", R"("basis": ["f1", "f2"], "rewrite_basis": {"elements": [],
    "module_order": "pot", "rewrite_order": "rat",
    "syzygies": [{"koszul": ["f1", "f2"], "signature": ["y", 2]}]})"),
         Outcome::kRejected, "the syzygy of f1 and f2 has signature x*e2");
}

TEST_CASE("one long division can be cancelled") {
  struct Stop {};
  const auto stop = [count = 0](auto...) mutable {
    if (++count > 100) throw Stop();
  };
  CHECK_THROWS_AS(verdict_on(division("1", "x^300000"), {.progress = stop}), Stop);
  CHECK_THROWS_AS(verdict_on(division("1", "x^300000"), {.progress = stop, .plain = true}), Stop);
}

TEST_CASE("a loop on threads reports, fails with its first failing item, and stops later ones") {
  int reports = 0;
  checker::Context context = checker::context_of({.progress = [&](auto...) { ++reports; }});
  context.for_each("loop", 3, [](auto, auto, auto&) {});
  CHECK(reports == 3);

  std::atomic<bool> started = false;
  const auto task = [&](std::size_t item, std::size_t, const checker::Poll& poll) {
    while (item == 0 && !started) std::this_thread::yield();
    if (item == 0) throw std::runtime_error("first");
    started = true;
    try {
      while (true) poll();
    } catch (const std::runtime_error&) {
      throw std::runtime_error("second");
    }
  };
  context = checker::context_of({.threads = 2});
  CHECK_THROWS_WITH(context.for_each("loop", 2, task), "first");
}

}  // namespace
}  // namespace gbcert::test
