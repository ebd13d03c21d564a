// What relations settle. They change no verdict while they are right, so they are asked directly.
// Only monomials count, and these sums need not be zero.
#include "checker/kernel/fields/relations.hpp"

#include "checker/kernel/context.hpp"
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

// The ids are 0 to 3, and the last input is not in the basis.
checker::Certificate with_step(const std::string& cofactors, const std::string& polynomial = "0") {
  const std::string text =
      R"({"format": "gbcert", "version": 2, "variables": ["x", "y", "u"], "characteristic": "0",
      "order": "lex", "field": {"parameters": ["u"]}, "inputs": ["u*x^2", "x*y", "y^2", "x"],
      "basis": ["f1", "f2", "f3"], "steps": [{"id": "r", "polynomial": ")" +
      polynomial + R"(", "cofactors": {)" + cofactors + "}}]}";
  return checker::read_certificate(checker::source_of(text), {});
}

using Pairs = std::vector<std::pair<checker::Id, checker::Id>>;

Pairs settled_pairs(const checker::Certificate& certificate) {
  const checker::Relations relations(certificate);
  Pairs pairs;
  for (const auto& [a, b] : Pairs{{0, 1}, {0, 2}, {1, 2}}) {
    if (relations.settles_pair(b, a)) pairs.emplace_back(a, b);
  }
  return pairs;
}

TEST_CASE("a relation settles the pair that alone leads it, with its lcm") {
  CHECK(settled_pairs(with_step(R"("f1": "y+1", "f2": "u*x+x+y")")) == Pairs{{0, 1}});
  CHECK(settled_pairs(with_step(R"("f1": "y", "f2": "x", "f3": "1")")) == Pairs{{0, 1}});
  CHECK(settled_pairs(with_step(R"("f1": "y^2", "f2": "1", "f3": "x^2")")) == Pairs{{0, 2}});
  for (const char* cofactors :
       {R"("f1": "y^2", "f2": "x*y")", R"("f1": "y^2", "f2": "x")",
        R"("f1": "y^2", "f2": "x*y", "f3": "x^2")", R"("f1": "1", "f2": "y", "f3": "x")",
        R"("f1": "y", "f2": "x", "f4": "1")", R"("f2": "1")"}) {
    CHECK(settled_pairs(with_step(cofactors)).empty());
  }
  CHECK(settled_pairs(with_step(R"("f1": "y", "f2": "x")", "x")).empty());
}

TEST_CASE("a summand below the pair does not hide it, wherever it stands") {
  checker::Certificate certificate = with_step(R"("f1": "1", "f2": "y", "f3": "x")");
  certificate.lines[0].polynomial = certificate.polynomial(3);
  CHECK(settled_pairs(certificate) == Pairs{{1, 2}});
}

TEST_CASE("a relation settles an input whose cofactor is a scalar") {
  const auto settles = [](const char* cofactors) {
    const checker::Certificate certificate = with_step(cofactors);
    return checker::Relations(certificate).settles_input(3);
  };
  CHECK(settles(R"("f1": "y", "f4": "u+1")"));
  CHECK_FALSE(settles(R"("f1": "y", "f4": "y+1")"));
  CHECK_FALSE(settles(R"("f1": "y")"));
}

}  // namespace
}  // namespace gbcert::test
