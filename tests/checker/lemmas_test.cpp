// Each rule and each condition of form for lemmas, with a certificate that only it stops.
#include "tests/checker/verdicts.hpp"

namespace gbcert::test {
namespace {

// Backquotes stand for JSON's quotes.
std::string proof(const std::string& variables, const std::string& prime, const std::string& inputs,
                  const std::string& steps, const std::string& claims = "`basis`: [`g`]") {
  return "{`format`: `gbcert`, `version`: 2, `characteristic`: `0`, `order`: `grevlex`, " +
         (prime.empty() ? "" : "`prime`: `" + prime + "`, ") + "`variables`: [" + variables +
         "], `inputs`: [" + inputs + "], `steps`: [" + steps + "], " + claims + "}";
}

std::string as_json(std::string text) {
  std::replace(text.begin(), text.end(), '`', '"');
  return text;
}

void verified(const std::string& text) { expect(as_json(text), Outcome::kVerified); }
void rejected(const std::string& text, const std::string& rule) {
  expect(as_json(text), Outcome::kRejected, rule + ": ");
}
void ill_formed(const std::string& text, const std::string& words) {
  expect(as_json(text), Outcome::kMalformed, words);
}

// It states the one polynomial g. For H, give its degree.
std::string lemma(const std::string& route, const std::string& g, const std::string& more = "",
                  int degree = -1) {
  return "{`route`: `" + route + "`, `states`: [{`id`: `g`, `polynomial`: `" + g + "`" +
         (degree < 0 ? "" : ", `degree`: " + std::to_string(degree)) + "}]" + more + "}";
}

// The example of the format's page.
std::string example(const std::string& route = "H") {
  const auto degree = [&](int d) { return route == "H" ? ", `degree`: " + std::to_string(d) : ""; };
  return proof("`x`, `y`", "101", "`x^2-y`, `2*x*y-1`",
               "{`route`: `" + route + "`, `states`: [{`id`: `g1`, `polynomial`: `y^2-1/2*x`" +
                   degree(3) + "}, {`id`: `g2`, `polynomial`: `x*y-1/2`" + degree(2) +
                   "}, {`id`: `g3`, `polynomial`: `x^2-y`" + degree(2) +
                   "}], `steps`: [{`id`: `m1`, `polynomial`: `y^2+50*x`, "
                   "`cofactors`: {`f1`: `-y`, `f2`: `51*x`}}]}",
               "`basis`: [`g1`, `g2`, `g3`], `reduced`: true");
}

// (x^2, xy + y^2) has no fall in degree and no solution at infinity. Its basis also has y^3.
std::string level_example(const std::string& route) {
  return proof("`x`, `y`", "7", "`x^2`, `x*y+y^2`",
               "{`route`: `" + route +
                   "`, `steps`: [{`id`: `m`, `polynomial`: `y^3`, "
                   "`cofactors`: {`f1`: `y`, `f2`: `y-x`}}], `states`: ["
                   "{`id`: `a`, `polynomial`: `x^2`}, {`id`: `b`, `polynomial`: `x*y+y^2`}, "
                   "{`id`: `c`, `polynomial`: `y^3`}]}",
               "`basis`: [`a`, `b`, `c`]");
}

// From lex, where the inputs are a basis, to grevlex.
std::string change_of_order() {
  return proof("`x`, `y`", "", "`x-y^2`, `y^3-1`, `0`",
               "{`route`: `count`, `order`: `lex`, `counted`: [`f1`, `f2`, `f3`], `states`: ["
               "{`id`: `a`, `polynomial`: `y^2-x`}, {`id`: `b`, `polynomial`: `x*y-1`}, "
               "{`id`: `c`, `polynomial`: `x^2-y`}]}",
               "`basis`: [`a`, `b`, `c`], `reduced`: true");
}

TEST_CASE("each route proves a basis") {
  verified(example());
  verified(level_example("A"));
  verified(level_example("B"));
  verified(change_of_order());
  verified(replaced(change_of_order(), "`characteristic`: `0`", "`characteristic`: `2`"));
  verified(proof("`x`", "18446744073709551557", "`3`", lemma("B", "1")));
  verified(proof("`x`", "2", "`0`", "{`route`: `A`, `states`: []}", "`basis`: []"));
}

TEST_CASE("trap: a lemma's inputs are reduced over Q, also with --skip-buchberger") {
  rejected(proof("`x`", "5", "`x`, `x+5`", lemma("A", "x")), "inputs");
  rejected(proof("`x`", "5", "`x`, `x+5`", lemma("B", "x")), "inputs");
  rejected(proof("`x`", "5", "`x`, `x+5`", lemma("H", "x", "", 1)), "inputs");
}

TEST_CASE("trap: sugar is the degree over Q, and the unit ideal has no shortcut") {
  rejected(proof("`x`", "5", "`5*x-1`", lemma("A", "1")), "level");
  rejected(proof("`x`", "5", "`5*x-1`", lemma("B", "1")), "level");
  rejected(proof("`x`", "5", "`5*x-1`", lemma("H", "1", "", 0)), "level");
  rejected(proof("`x`", "5", "`5*x-1`", lemma("H", "1", "", 1)), "inputs");
  rejected(proof("`x`", "5", "`5*x^2-x`", lemma("A", "x")), "level");
}

TEST_CASE("trap: B wants a level power of every variable") {
  rejected(proof("`x`, `y`", "2", "`3-2*x`, `y`", lemma("B", "1")), "level");
  rejected(proof("`x`, `y`", "2", "`3-2*x`, `y`, `2*x^2*y+x*y-3*y`", lemma("B", "1")), "level");
  rejected(proof("`x`, `y`", "2", "`3-2*y`, `x`, `x*y`", lemma("B", "1")), "level");
}

TEST_CASE("trap: fewer standard monomials will not do") {
  rejected(proof("`x`", "5", "`x^2`", lemma("B", "1")), "count");
  rejected(proof("`x`", "", "`x^2`", lemma("count", "x", ", `counted`: [`f1`]")), "count");
}

TEST_CASE("trap: the prime is prime") {
  const std::string forged =
      "{`route`: `A`, `states`: [{`id`: `g`, `polynomial`: `x`}, {`id`: `k`, `polynomial`: `y`}], "
      "`steps`: [{`id`: `a`, `polynomial`: `3*y`, `cofactors`: {`f1`: `3`}}]}";
  ill_formed(proof("`x`, `y`", "6", "`2*x+3*y`", forged, "`basis`: [`g`, `k`]"), "not prime");
}

TEST_CASE("trap: nothing outside a lemma names a modular step") {
  const std::string own =
      lemma("A", "x", ", `steps`: [{`id`: `m`, `polynomial`: `x+5`, `cofactors`: {`f1`: `1`}}]");
  verified(proof("`x`", "5", "`x`", own));
  ill_formed(proof("`x`", "5", "`x`", own, "`members`: [`m`]"), "the id 'm'");
  ill_formed(proof("`x`", "5", "`x`", own, "`basis`: [`m`]"), "the id 'm'");
  for (const std::string later :
       {", {`id`: `s`, `polynomial`: `x+5`, `cofactors`: {`m`: `1`}}",
        ", {`route`: `A`, `from`: [`m`], `states`: []}",
        ", {`route`: `count`, `counted`: [`m`], `states`: []}",
        ", {`route`: `A`, `states`: [], `steps`: [{`id`: `n`, `polynomial`: `x`, "
        "`cofactors`: {`m`: `1`}}]}"}) {
    ill_formed(proof("`x`", "5", "`x`", own + later), "the id 'm'");
  }
}

TEST_CASE("a lemma cannot lean on what it states, or on what comes later") {
  const std::string step = ", `steps`: [{`id`: `m`, `polynomial`: `1`, `cofactors`: {`g`: `1`}}]";
  ill_formed(proof("`x`", "5", "`x`", lemma("A", "1", step)), "the id 'g'");
  ill_formed(proof("`x`", "5", "`x`", lemma("A", "1", ", `from`: [`g`]")), "not an earlier");
  ill_formed(proof("`x`", "", "`x`", lemma("count", "1", ", `counted`: [`g`]")), "not an earlier");
  const std::string later = ", {`id`: `s`, `polynomial`: `1`, `cofactors`: {`g`: `1`}}";
  ill_formed(proof("`x`", "5", "`x`", lemma("A", "1", ", `from`: [`s`]") + later),
             "not an earlier");
  ill_formed(replaced(example(), "`f1`: `-y`", "`m1`: `1`"), "not an earlier");
}

TEST_CASE("the rules basis, residues, identity and buchberger of a lemma") {
  rejected(proof("`x`", "5", "`x`", lemma("A", "0"), "`members`: [`g`]"), "basis");
  rejected(proof("`x`", "5", "`x`, `1/5*x`", lemma("A", "x")), "residues");
  verified(proof("`x`", "5", "`5/5*x+10/15`", lemma("A", "x+2/3")));
  rejected(replaced(example(), "y^2+50*x", "y^2+49*x"), "identity");
  rejected(proof("`x`, `y`", "5", "`x^2`, `x*y+y^2`",
                 "{`route`: `A`, `states`: [{`id`: `a`, `polynomial`: `x^2`}, "
                 "{`id`: `b`, `polynomial`: `x*y+y^2`}]}",
                 "`members`: [`a`]"),
           "buchberger");
}

TEST_CASE("the rule level") {
  rejected(example("A"), "level");
  rejected(example("B"), "level");
  rejected(replaced(example(), "`degree`: 3", "`degree`: 2"), "level");
  rejected(proof("`x`, `y`", "5", "`x*y`", lemma("A", "x")), "level");
  // A step inherits sugar, and the least sugar of a leading monomial counts.
  const std::string copy = ", `steps`: [{`id`: `m`, `polynomial`: `-1`, `cofactors`: {`f1`: `1`}}]";
  rejected(proof("`x`", "5", "`5*x-1`", lemma("A", "1", copy)), "level");
  verified(proof("`x`", "5", "`5*x^2+x`, `x`, `5*x^3+x`", lemma("A", "x")));
  // A cofactor that is zero modulo q adds none.
  verified(replaced(level_example("A"), "`f1`: `y`", "`f1`: `y+7*x^4`"));
  // Leading monomials are the lemma's.
  const std::string lex = ", `order`: `lex`";
  rejected(proof("`x`, `y`", "5", "`x+y^2`", lemma("A", "x+y^2", lex), "`members`: [`g`]"),
           "level");
  verified(proof("`x`, `y`", "5", "`x+y^2`", lemma("H", "x+y^2", lex, 2)));
}

TEST_CASE("the rule count") {
  rejected(proof("`x`, `y`", "", "`x^2`", lemma("count", "x", ", `counted`: [`f1`]")), "count");
  rejected(replaced(change_of_order(), "`order`: `lex`, ", ""), "count");
  rejected(replaced(level_example("B"), "`c`, `polynomial`: `y^3`", "`c`, `polynomial`: `y^2`"),
           "count");
  // 2^72 of them, less 1 for the last.
  const std::string box =
      "x^16777216`}, {`id`: `b`, `polynomial`: `y^16777216`}, {`id`: `c`, "
      "`polynomial`: `z^16777216";
  const auto huge = [](const std::string& states) {
    return proof("`x`, `y`, `z`", "5", "`x^16777216`, `y^16777216`, `z^16777216`",
                 lemma("B", states), "`members`: [`g`]");
  };
  verified(huge(box));
  rejected(huge(box + "`}, {`id`: `d`, `polynomial`: `x^16777215*y^16777215*z^16777215"), "count");
}

TEST_CASE("a truncated lemma is checked up to its degree, and is not decisive") {
  const auto truncated = [](const std::string& inputs, const std::string& claims) {
    return proof("`x`, `y`", "5", inputs, lemma("H", "x", ", `truncated`: true", 1), claims);
  };
  verified(truncated("`x`, `y^2`", "`members`: [`g`]"));
  rejected(truncated("`x`, `y^2`", "`basis`: [`g`]"), "inputs");
  rejected(truncated("`x+5*y`", "`members`: [`g`]"), "inputs");
  rejected(replaced(truncated("`x`, `y^2`", "`members`: [`g`]"), "true", "false"), "inputs");

  const std::string two = "x^2`, `degree`: 2}, {`id`: `b`, `polynomial`: `x*y+y^2";
  const std::string third = "`, `degree`: 2}, {`id`: `c`, `polynomial`: `z^3";
  const std::string inputs = "`x^2`, `x*y+y^2`, `z^3`";
  const auto up_to = [&](const std::string& states, int degree) {
    return proof("`x`, `y`, `z`", "5", inputs, lemma("H", states, ", `truncated`: true", degree),
                 "`members`: [`g`]");
  };
  verified(up_to(two, 2));
  rejected(up_to(two + third, 3), "buchberger");
}

TEST_CASE("only a decisive lemma stands in for inputs and buchberger") {
  rejected(replaced(example(), "`basis`: [`g1`, ", "`basis`: ["), "cover");
  rejected(proof("`x`, `y`", "5", "`x`, `y`", lemma("A", "x", ", `from`: [`f1`]")), "inputs");
  const std::string copy = "{`id`: `s`, `polynomial`: `x`, `cofactors`: {`f1`: `1`}}, ";
  rejected(proof("`x`, `y`", "5", "`x`, `y`", copy + lemma("A", "x", ", `from`: [`f1`, `s`]")),
           "inputs");
  const std::string states = "x-y`}, {`id`: `b`, `polynomial`: `x-z";
  const std::string other = ", `order`: {`weights`: [[0, 1, 1]], `ties`: `lex`}";
  const std::string text =
      proof("`x`, `y`, `z`", "5", "`x-y`, `x-z`", lemma("A", states, other), "`basis`: [`g`, `b`]");
  verified(replaced(text, "`basis`", "`members`"));
  expect(as_json(text), Outcome::kRejected, "the remainder of");
}

TEST_CASE("a stated polynomial has no bound, unless it is a generator") {
  const std::string claims =
      "`basis`: [`g`], `rewrite_basis`: {`module_order`: `pot`, `rewrite_order`: `rat`, "
      "`syzygies`: [], `elements`: [{`id`: `g`, `signature`: [`1`, 1]}]}";
  const std::string text = proof("`x`", "5", "`2*x`", lemma("A", "x"), claims);
  rejected(text, "signature");
  verified(replaced(text, "`syzygies`", "`generators`: [`g`], `syzygies`"));
}

TEST_CASE("many ordinary steps may come before a lemma") {
  const std::string steps = numbered(
      3000, "{`id`: `s", "`, `cofactors`: {}, `polynomial`: `0" + std::string(100, ' ') + "`}, ");
  verified(proof("`x`", "5", "`2*x`", steps + lemma("A", "x")));
}

TEST_CASE("the power of h does not wrap round") {
  const std::string variables = numbered(256, "`v", "`, ") + "`x`";
  const std::string input = "`" + numbered(256, "v", "^16777216*") + "x+1`";
  expect(as_json(proof(variables, "7", input, lemma("H", "1", "", 0))), Outcome::kLimit, "2^32");
}

TEST_CASE("the form of a lemma") {
  const std::string text = example();
  const auto with_key = [](const std::string& base, const std::string& member) {
    return replaced(base, "`states`", member + ", `states`");
  };
  ill_formed(replaced(text, "`version`: 2", "`version`: 1"), "needs version 2");
  ill_formed(replaced(text, "`characteristic`: `0`", "`characteristic`: `101`"),
             "characteristic 0");
  ill_formed(replaced(text, "`route`: `H`, ", ""), "'route' is missing");
  ill_formed(replaced(text, "`H`", "`C`"), "unknown route");
  ill_formed(proof("`x`", "5", "`x`", "{`route`: `A`}", "`basis`: [`f1`]"), "'states' is missing");
  ill_formed(with_key(text, "`route`: `H`"), "repeated");
  ill_formed(with_key(text, "`id`: `k`"), "unknown key");
  ill_formed(replaced(text, "{`route`", "{`id`: `k`, `route`"), "unknown key");
  ill_formed(with_key(text, "`counted`: []"), "unknown key");
  ill_formed(with_key(text, "`truncated`: 1"), "true or false");
  ill_formed(with_key(text, "`from`: [`f1`, `f2`, `f1`]"), "repeated");
  ill_formed(with_key(text, "`from`: [`f1`]"), "f2 is not in 'from'");
  ill_formed(with_key(level_example("A"), "`truncated`: true"), "unknown key");
  ill_formed(with_key(change_of_order(), "`from`: []"), "unknown key");
  ill_formed(with_key(change_of_order(), "`steps`: []"), "unknown key");
  ill_formed(proof("`x`", "", "`x`", lemma("count", "x")), "'counted' is missing");

  const auto ordered = [&](const std::string& order) {
    return with_key(level_example("B"), "`order`: " + order);
  };
  verified(ordered("{`weights`: [[1, 1]], `ties`: `lex`}"));
  ill_formed(ordered("`lex`"), "route B needs");
  ill_formed(ordered("{`weights`: [[2, 1]], `ties`: `grevlex`}"), "route B needs");
}

TEST_CASE("the form of the prime, of states and of modular steps") {
  const std::string text = example();
  ill_formed(replaced(text, "`prime`: `101`, ", ""), "needs the key 'prime'");
  ill_formed(proof("`x`", "5", "`x`", "", "`basis`: [`f1`]"), "no lemma has route");
  for (const char* prime : {"`0`", "``", "`7 `", "`18446744073709551629`"}) {
    ill_formed(replaced(text, "`101`", prime), "a prime below 2^64");
  }
  for (const char* degree : {"1", "-1", "16777217"}) {
    ill_formed(replaced(text, "`degree`: 3", std::string("`degree`: ") + degree), "the degree of");
  }
  ill_formed(replaced(text, ", `degree`: 3", ""), "must have a degree");
  ill_formed(replaced(text, "`H`", "`A`"), "must have a degree");
  ill_formed(replaced(text, "`degree`: 3", "`cofactors`: {}"), "unknown key");
  ill_formed(replaced(text, "`degree`: 3", "`note`: 3"), "unknown key");
  ill_formed(replaced(text, "`id`: `g1`, ", ""), "needs id and polynomial");
  ill_formed(replaced(text, "`polynomial`: `x^2-y`, ", ""), "needs id and polynomial");
  ill_formed(replaced(text, "`id`: `g2`", "`id`: `g1`"), "g1 is repeated");
  ill_formed(replaced(text, "`m1`", "`f1`"), "f1 is repeated");
  ill_formed(replaced(text, "`id`: `m1`", "`route`: `A`"), "unknown key");
  ill_formed(replaced(text, "51*x", "1/101*x"), "zero in the field");
}

TEST_CASE("modular steps are parsed while the file streams by, in whatever order its keys come") {
  const std::string many = numbered(
      9000, "{`id`: `s",
      "`, `polynomial`: `x^3-x*y" + std::string(60, ' ') + "`, `cofactors`: {`f1`: `x`}}, ");
  const std::string text = replaced(example(), "{`id`: `m1`", many + "{`id`: `m1`");
  verified(text);
  for (const std::string key : {"`prime`: `101`, ", "`inputs`: [`x^2-y`, `2*x*y-1`], "}) {
    verified(replaced(replaced(text, key, ""), "`basis`", key + "`basis`"));
  }
  std::istringstream stream(as_json(replaced(text, "x^3", "x^?")));
  CHECK(checker::check(stream).outcome == Outcome::kMalformed);
  CHECK(!stream.eof());
}

}  // namespace
}  // namespace gbcert::test
