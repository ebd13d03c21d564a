// The claim `solutions`: for each condition a false certificate that no other one stops, and the
// faster arithmetic against the kernel's.
#include <random>

#include "checker/accelerated/roots/methods.hpp"
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

using Changes = std::initializer_list<std::pair<const char*, const char*>>;

// Quotes are written as apostrophes.
std::string changed(std::string text, Changes changes = {}) {
  for (const auto& [old, by] : changes) text = replaced(text, old, by);
  std::ranges::replace(text, '\'', '"');
  return text;
}

std::string with_solutions(const std::string& characteristic, const std::string& input,
                           const std::string& claim) {
  return "{'format': 'gbcert', 'version': 2, 'variables': ['x'], 'characteristic': '" +
         characteristic + "', 'order': 'grevlex', 'inputs': ['" + input +
         "'], 'steps': [], 'solutions': {" + claim + "}}";
}

void forged(const std::string& text, Changes changes, const std::string& rule) {
  expect(changed(text, changes), Outcome::kRejected, rule + ": ");
}

constexpr const char* kLowRoot = "{'interval': ['-3/2', '-5/4'], 'box': [['-2', '-1']]}, ";
constexpr const char* kHighRoot = ", {'interval': ['5/4', '3/2'], 'box': [['1', '2']]}";

std::string square_roots() {
  return with_solutions(
      "0", "x^2-2",
      "'degree': 2, 'components': [{'form': 'x', 'eliminant': ['-2', '0', '1'], 'scale': '1', "
      "'numerators': [['4']]}], 'witness': '3', 'cuts': ['0'], 'real': [" +
          std::string(kLowRoot) + (kHighRoot + 2) + "]");
}

// 0 and 1, each shown to be exactly that.
std::string on_edges() {
  return with_solutions(
      "0", "x^2-x",
      "'degree': 2, 'components': [{'form': 'x', 'eliminant': ['0', '-1', '1'], 'scale': '1', "
      "'numerators': [['0', '1']]}], 'witness': '3', 'cuts': ['0', '1'], 'edges': ["
      "{'variable': 'x', 'value': '0', 'factor': ['0', '2']}, "
      "{'variable': 'x', 'value': '1', 'factor': ['-1', '1']}], 'real': ["
      "{'interval': ['0', '1/8'], 'box': [['0', '0']]}, "
      "{'interval': ['7/8', '1'], 'box': [['1', '1']]}]");
}

// 0 twice, and 1.
std::string double_point() {
  return with_solutions(
      "7", "x^3-x^2",
      "'degree': 3, 'components': [{'form': 'x', 'eliminant': ['0', '6', '1'], 'scale': '1', "
      "'numerators': [['0', '1']]}], 'multiple': {'basis': ['x^2'], 'radical': ['x']}, "
      "'points': [['0'], ['1']]");
}

// 0 and 1, and then 2.
std::string two_components() {
  return with_solutions(
      "3", "x^3-x",
      "'degree': 3, 'components': ["
      "{'form': 'x', 'eliminant': ['0', '2', '1'], 'scale': '1', 'numerators': [['0', '1']]}, "
      "{'form': 'x', 'eliminant': ['1', '1'], 'scale': '1', 'numerators': [['2']]}], "
      "'separators': ['x+1'], 'points': [['0'], ['1'], ['2']]");
}

std::string no_solution() { return with_solutions("0", "3", "'degree': 0, 'components': []"); }

TEST_CASE("true claims about solutions are verified") {
  for (const auto make : {square_roots, on_edges, double_point, two_components, no_solution}) {
    expect(changed(make()), Outcome::kVerified);
  }
}

TEST_CASE("for solutions, the verdict lists just the rules that were applied") {
  using Names = std::vector<std::string>;
  CHECK(verdict_on(changed(no_solution())).rules == Names{"identity", "complete"});
  CHECK(verdict_on(changed(square_roots())).rules == Names{"identity", "squarefree", "form",
                                                           "substitution", "complete", "intervals",
                                                           "real-count", "boxes", "disjoint"});
}

TEST_CASE("a component must be so many distinct solutions") {
  forged(square_roots(), {{"x^2-2", "x^2"}, {"'-2', '0'", "'0', '0'"}, {"['4']", "[]"}},
         "squarefree");
  forged(square_roots(),
         {{"x^2-2", "9*x^2-6*x+1"}, {"'-2', '0', '1'", "'1', '-6', '9'"}, {"'4'", "'-2', '6'"}},
         "squarefree");
  forged(double_point(), {{"'0', '6', '1'", "'0', '0', '1'"}, {"[['0', '1']]", "[[]]"}},
         "squarefree");
  // Both roots of the eliminant give the point 1.
  forged(square_roots(),
         {{"x^2-2", "x^2-1"}, {"'form': 'x'", "'form': '2*x'"}, {"'4'", "'0', '2'"}}, "form");
  forged(square_roots(), {{"x^2-2", "x^2-3"}}, "substitution");
  forged(square_roots(), {{"x^2-2", "x^2-2', 'x^3-3"}}, "substitution");
  forged(two_components(), {{"x^3-x", "x^3-x^2"}}, "substitution");
}

TEST_CASE("a variable has the value t only if it is the whole form") {
  // The points are the roots of x^2 - 2, but t has other values, which satisfy the false input.
  struct Case {
    const char *form, *eliminant, *numerator, *false_input;
  };
  for (const auto& [form, eliminant, numerator, false_input] :
       {Case{"'form': '2*x'", "'6', '0', '1'", "[['1']]", "x^2+6"},
        Case{"'form': 'x^3'", "'6', '0', '1'", "[['1']]", "x^2+6"},
        Case{"'form': 'x+1'", "'6', '5', '1'", "[['4']]", "x^2+5*x+6"}}) {
    const std::string text = with_solutions(
        "7", "x^2-2",
        std::string("'degree': 2, 'points': [['3'], ['4']], 'components': [{") + form +
            ", 'eliminant': [" + eliminant + "], 'scale': '1', 'numerators': " + numerator + "}]");
    expect(changed(text), Outcome::kVerified);
    forged(text, {{"x^2-2", false_input}}, "substitution");
  }
}

TEST_CASE("components must have no point in common") {
  const Changes zero_twice{{"['1', '1']", "['0', '1']"}, {"[['2']]}", "[[]]}"}};
  for (const char* separators : {"", "'x+1'", "'x'", "'x-1'", "'x^2-x'"}) {
    forged(replaced(two_components(), "'x+1'", separators), zero_twice, "apart");
  }
}

TEST_CASE("no solution may be left out") {
  forged(square_roots(), {{"x^2-2", "x^3-2*x"}}, "complete");
  forged(square_roots(), {{"x^2-2", "x^3-2*x"}, {"'degree': 2", "'degree': 3"}}, "complete");
  forged(square_roots(), {{"'degree': 2", "'degree': 3"}}, "complete");
  forged(square_roots(), {{"x^2-2", "0"}}, "complete");
  forged(no_solution(), {{"'3'", "'x'"}}, "complete");
  forged(no_solution(),
         {{"'3'", "'x'"}, {"[]", "[{'id': 'g', 'polynomial': '1', 'cofactors': {}}]"}}, "identity");
}

TEST_CASE("a bound modulo a prime must lose no solution to infinity, and prove nothing else") {
  const std::string bounded = replaced(square_roots(), "'steps': []",
                                       "'prime': '101', 'steps': [{'route': 'B', 'states': []}]");
  expect(changed(bounded), Outcome::kVerified);
  // Another lemma comes first, whose rows bound nothing.
  expect(changed(bounded, {{"[{'route'", "[{'route': 'A', 'from': [], 'states': []}, {'route'"}}),
         Outcome::kVerified);
  forged(bounded, {{"x^2-2", "101*x^3-x^2-202*x+2"}}, "level");
  forged(bounded, {{"x^2-2", "x^3-2*x"}}, "complete");
  forged(bounded, {{"x^2-2", "1/101*x^2-2/101"}}, "residues");
  forged(bounded,
         {{"x^2-2", "x^3-2*x"},
          {"'states': []",
           "'states': [], 'steps': [{'id': 'm', 'polynomial': 'x^2', 'cofactors': {}}]"}},
         "identity");
  forged(bounded, {{"'states': []", "'states': [{'id': 'g', 'polynomial': '1'}]"}}, "count");
  forged(bounded, {{"'solutions'", "'basis': [], 'meta'"}}, "count");
  expect(changed(bounded, {{"'solutions'", "'basis': [], 'solutions'"}}), Outcome::kMalformed);
}

TEST_CASE("a multiplicity must not stand in for a solution") {
  forged(double_point(), {{"x^3-x^2", "x^3-x"}}, "inputs");
  forged(double_point(), {{"x^3-x^2", "x^3-x"}, {"['x^2']", "['x^2-x']"}}, "nilpotent");
  forged(double_point(), {{"['x^2']", "['x^2', '0']"}}, "basis");
  forged(double_point(), {{"['x^2']", "['x']"}}, "complete");
  forged(double_point(),
         {{"['x']", "['x', 'y']"},
          {"x^3-x^2", "x^2', 'y^2', 'x*y-x"},
          {"'0', '6', '1'", "'0', '1'"},
          {"[['0', '1']]", "[[], []]"},
          {"['x^2'], 'radical': ['x']", "['x^2', 'y^2', 'x*y-x'], 'radical': ['x', 'y']"},
          {"[['0'], ['1']]", "[['0', '0']]"}},
         "buchberger");
}

TEST_CASE("the points must be all solutions in the field") {
  forged(double_point(), {{"['0'], ['1']", "['0'], ['0']"}}, "points");
  forged(double_point(), {{"['0'], ['1']", "['0'], ['2']"}}, "points");
  forged(double_point(), {{"['0'], ['1']", "['0']"}}, "point-count");
  forged(two_components(), {{", ['2']]", "]"}}, "point-count");
}

TEST_CASE("each real root must be listed once") {
  forged(square_roots(), {{"'-3/2', '-5/4'", "'5/4', '3/2'"}}, "intervals");
  forged(square_roots(), {{"'-3/2', '-5/4'", "'-5/4', '-9/8'"}}, "intervals");
  forged(on_edges(), {{"'7/8', '1'", "'0', '0'"}, {"'0', '1/8'", "'0', '0'"}}, "intervals");
  for (const char* cuts :
       {"['0']", "['-2', '2']", "['-2', '-1', '0', '1', '2']", "['-1/3', '5/3']"}) {
    const std::string text = replaced(square_roots(), "['0']", cuts);
    expect(changed(text), Outcome::kVerified);
    forged(text, {{kLowRoot, ""}}, "real-count");
    forged(text, {{kHighRoot, ""}}, "real-count");
  }
  forged(on_edges(), {{"{'interval': ['0', '1/8'], 'box': [['0', '0']]}, ", ""}}, "real-count");
}

TEST_CASE("each box must hold its solution, and no other") {
  forged(square_roots(), {{"['1', '2']", "['3/2', '2']"}}, "boxes");
  forged(square_roots(), {{"['1', '2']", "['1', '7/5']"}}, "boxes");
  // The quotients at the corners lie in the box, but the denominator passes through zero.
  forged(square_roots(), {{"'5/4', '3/2'", "'0', '4'"}, {"['1', '2']", "['-1/2', '1/2']"}},
         "boxes");
  forged(square_roots(), {{"['1', '2']", "['-2', '2']"}}, "disjoint");
  forged(on_edges(), {{"[['0', '0']]", "[['0', '1']]"}}, "disjoint");
}

TEST_CASE("an edge must give the value at that very root") {
  forged(on_edges(), {{"'value': '1'", "'value': '2'"}, {"[['1', '1']]", "[['2', '2']]"}}, "edges");
  // The fraction is 8/7 at t = 8/9, which is no root.
  forged(on_edges(),
         {{"'1', 'factor': ['-1', '1']", "'8/7', 'factor': ['-8', '9']"},
          {"[['1', '1']]", "[['8/7', '8/7']]"}},
         "edges");
  forged(on_edges(), {{"[['1', '1']]", "[['2', '2']]"}}, "boxes");
  forged(on_edges(), {{"[['1', '1']]", "[['0', '0']]"}, {"[['0', '0']]", "[['1', '1']]"}}, "boxes");
  forged(on_edges(),
         {{"['x']", "['x', 'y']"},
          {"x^2-x", "x^2-x', 'y"},
          {"[['0', '1']]", "[['0', '1'], []]"},
          {"[['0', '0']]", "[['0', '0'], ['0', '0']]"},
          {"[['1', '1']]", "[['1', '1'], ['1', '1']]"}},
         "boxes");
}

TEST_CASE("the form of the claim is enforced") {
  const Changes real_faults{{"'version': 2", "'version': 1"},
                            {"'-2', '0', '1'", "'-2', '0', '1', '0'"},
                            {"'-2', '0', '1'", "'1'"},
                            {"'scale': '1'", "'scale': '0'"},
                            {"[['4']]", "[]"},
                            {"'witness': '3'", "'witness': '9'"},
                            {"'witness': '3'", "'witness': '0'"},
                            {"['0']", "[]"},
                            {"['0']", "['1', '-1']"},
                            {"['0']", "['1/0']"},
                            {"'5/4', '3/2'", "'3/2', '5/4'"},
                            {"[['1', '2']]", "[]"},
                            {"'cuts'", "'points': [], 'cuts'"},
                            {"[{'form'",
                             "[{'form': 'x', 'eliminant': ['0', '1'], 'scale': '1', "
                             "'numerators': [[]]}, {'form'"}};
  for (const auto& fault : real_faults) {
    expect(changed(square_roots(), {fault}), Outcome::kMalformed);
  }
  for (const auto& fault : Changes{{"['0', '2']", "[]"}, {"'variable': 'x'", "'variable': 'y'"}}) {
    expect(changed(on_edges(), {fault}), Outcome::kMalformed);
  }
  for (const char* points : {"['0'], ['7']", "['0'], ['-6']", "['0'], []"}) {
    expect(changed(double_point(), {{"['0'], ['1']", points}}), Outcome::kMalformed);
  }
}

TEST_CASE("a long negative integer keeps its sign when it is scaled down") {
  using checker::Integer;
  const Integer value = -((Integer(5) << 128) + 1);
  Integer result;
  checker::accelerated::scale_into(result, value, -127);
  CHECK(result == -10);
  checker::accelerated::scale_into(result, value, -200);
  CHECK(result == 0);
  CHECK(result.sign() == 0);
}

TEST_CASE("the faster arithmetic in one variable agrees with the kernel's") {
  using checker::Integer, checker::Rational, checker::Univariate;
  using checker::primitive_part, checker::times;
  const checker::RootMethods& plain = checker::plain_root_methods();
  const checker::RootMethods& fast = checker::accelerated_root_methods();
  const checker::Poll poll = [] {};
  std::mt19937_64 random(1);
  const auto integer = [&](unsigned most_bits) -> Integer {
    Integer size = Integer(1) << random() % most_bits;
    size = random() % 3 == 0 ? Integer(size - random() % 2) : Integer(size * random() >> 64);
    return random() % 2 == 0 ? size : Integer(-size);
  };
  const auto polynomial = [&](const checker::Field& field) {
    Univariate p(random() % 40);
    for (Integer& c : p) c = integer(200);
    p.emplace_back(1 + 2 * (random() % 3));
    return settled(field, p);
  };
  for (int round = 0; round < 150; ++round) {
    const Univariate a = polynomial({});
    const Univariate b = primitive_part(polynomial({}));
    Univariate product = plain.product(a, b, poll);
    CHECK(fast.product(a, b, poll) == product);
    CHECK(fast.divides(b, product, poll));
    product[random() % product.size()] += 2;
    CHECK(fast.divides(b, product, poll) == plain.divides(b, product, poll));

    const checker::Field field(std::array{"2", "4294967291", "18446744073709551629"}[round % 3]);
    const Univariate f = settled(field, a);
    const Univariate g = settled(field, plain.product(polynomial(field), polynomial(field), poll));
    const Univariate low(g.begin(), g.begin() + std::min(g.size(), 2 * f.size() - 1));
    CHECK(fast.remainder(field, f)(settled(field, low)) == plain.remainder(field, f)(low));
    CHECK(fast.degree_of_gcd(field, f, g, poll) == plain.degree_of_gcd(field, f, g, poll));

    const Rational t = Rational(integer(90)) / (Integer(1) << random() % 100);
    const checker::Range range{t, t + Rational(1) / (Integer(1) << random() % 100)};
    CHECK(fast.enclose(a, range).low <= plain.enclose(a, range).low);
    CHECK(fast.enclose(a, range).high >= plain.enclose(a, range).high);
    Univariate near = plain.product(a, {-numerator(t), denominator(t)}, poll);
    near[0] += static_cast<int>(random() % 3) - 1;
    CHECK(fast.sign_at(near, t) == plain.sign_at(near, t));

    // Roots on the cuts, between them, and in pairs just off the line.
    Univariate crowded{1};
    for (int k = 1 + round % 12; k > 0; --k) {
      const Univariate factor{Integer(random() % 200) - 100, 64};
      Univariate pair = times(plain.product(factor, factor, poll), Integer(1) << random() % 300);
      pair[0] += random() % 2 == 0 ? 1 : -1;
      crowded = plain.product(crowded, random() % 3 == 0 ? pair : factor, poll);
    }
    std::vector<Rational> cuts;
    for (int k = -64; k <= 64; k += 1 << random() % 3) cuts.push_back(Rational(k) / 32);
    CHECK(fast.root_bound(crowded, cuts, {}) == plain.root_bound(crowded, cuts, {}));
  }
}

}  // namespace
}  // namespace gbcert::test
