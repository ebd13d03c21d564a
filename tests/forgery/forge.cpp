// forge SEEDS COUNT [FIRST]: makes COUNT mutants of the certificates in the file SEEDS, one a line,
// and demands that each mode of the checker agree with the naive judge. A mutant depends on its
// number alone, so `forge SEEDS 1 N` makes number N again. With --lemmas for SEEDS, it makes up
// certificates with lemmas, and mutates half of them; --decisions makes up its own seeds. A third
// of all are packed. Where gbcheck-verified is built, it too judges those of version 1.
#include <fstream>
#include <iostream>
#include <sstream>

#include "checker/check.hpp"
#include "tests/forgery/decisions.hpp"
#include "tests/forgery/mutator.hpp"
#include "tests/forgery/naive_rules.hpp"
#include "tests/forgery/proved_judge.hpp"
#include "tests/forgery/solutions.hpp"

namespace gbcert::naive {
namespace {

Json mutant_of(const Json& seed, Dice& dice) {
  if (seed.contains("decision")) return forged_decision(seed, dice);
  if (seed.contains("solutions")) return forged_solutions(seed, dice);
  Json mutant = seed;
  while (mutant.dump() == seed.dump() || dice.one_in(4)) {
    const bool blindly = dice.one_in(2);
    if (seed.contains("field")) {
      attempt(blindly && dice.one_in(2) ? edit : forge_over_field, mutant, dice);
      continue;
    }
    attempt(blindly ? edit : forge_consistently, mutant, dice);
    if (blindly && dice.one_in(2)) attempt(repair, mutant, dice);
  }
  if (dice.one_in(4) && !seed.contains("field")) attempt(disguise, mutant, dice);
  return mutant;
}

std::string verdict_of(const std::string& text, const checker::Options& options) {
  std::istringstream stream(text);
  const checker::Verdict verdict = checker::check(stream, options);
  const Names outcomes{"verified", verdict.rule, "malformed", "limit"};
  return outcomes.at(static_cast<std::size_t>(verdict.outcome));
}

int run(const std::vector<Json>& seeds, std::uint64_t count, std::uint64_t first) {
  const std::map<std::string, checker::Options> modes{
      {"exact", {}},
      {"--skip-buchberger", {.skip_buchberger = true}},
      {"--fast", {.fast = true}},
      {"--plain", {.plain = true}}};
  std::map<std::string, std::uint64_t> counts;
  const std::string proved_program = GBCERT_VERIFIED_PROGRAM;
  ProvedJudge proved(proved_program);
  for (std::uint64_t number = first; number < first + count; ++number) {
    Dice dice(number);
    Json mutant = seeds.empty() ? certificate_with_lemma(dice) : dice.pick(seeds);
    if (!seeds.empty() || dice.one_in(2)) mutant = mutant_of(mutant, dice);
    if (dice.one_in(3)) {
      attempt(pack, mutant, dice);
      if (dice.one_in(2)) attempt(damage_packing, mutant, dice);
    }
    const std::string text = mutant.dump();
    const std::string expected = judge(mutant);
    ++counts[expected];
    if (expected == "verified" && mutant.contains("monomials")) ++counts["verified, packed"];
    if (!proved_program.empty() && mutant.value("version", Json()) != 2) {
      proved.add(number, text, expected);
    }
    for (const auto& [mode, options] : modes) {
      const std::string found = verdict_of(text, options);
      if (agree(found, expected)) continue;
      std::cout << "mutant " << number << ": " << mode << " says " << found << ", the judge says "
                << expected << "\n"
                << text << "\n";
      return 1;
    }
  }
  counts["also judged by gbcheck-verified"] = proved.settle();
  std::cout << Json(counts).dump() << "\n";
  if (count < 2000) return 0;
  Names wanted{"reduced", "cover"};
  if (std::ranges::any_of(seeds, [](const Json& seed) { return seed.contains("rewrite_basis"); })) {
    wanted.insert(wanted.end(), {"signature", "syzygy", "rewrite", "generators", "minimal"});
  }
  if (seeds.empty()) wanted = {"residues", "level", "count", "cover"};
  if (!seeds.empty() && seeds[0].contains("field")) wanted = {"scale", "leading", "reduced"};
  for (const char* verdict : {"verified", "verified, packed", "malformed", "identity", "basis",
                              "inputs", "buchberger", "nonmember"}) {
    wanted.emplace_back(verdict);
  }
  if (!seeds.empty() && seeds[0].contains("decision")) wanted = verdicts_on_decisions();
  if (!seeds.empty() && seeds[0].contains("solutions")) wanted = verdicts_on_solutions();
  std::erase_if(wanted, [&](const std::string& verdict) { return counts.contains(verdict); });
  if (wanted.empty()) return 0;
  std::cout << "never seen: " << Json(wanted).dump() << "\n";
  return 1;
}

}  // namespace
}  // namespace gbcert::naive

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    std::vector<gbcert::naive::Json> seeds;
    std::ifstream file(arguments.at(0));
    for (std::string line; std::getline(file, line);) {
      seeds.push_back(gbcert::naive::Json::parse(line));
    }
    if (arguments[0] == "--decisions") seeds = gbcert::naive::made_up_decisions();
    if (seeds.empty() && arguments[0] != "--lemmas") throw std::runtime_error("no seeds");
    const std::uint64_t first = arguments.size() > 2 ? std::stoull(arguments[2]) : 0;
    return gbcert::naive::run(seeds, std::stoull(arguments.at(1)), first);
  } catch (const std::exception& error) {
    std::cerr << "usage: forge SEEDS|--lemmas|--decisions COUNT [FIRST] (" << error.what() << ")\n";
    return 2;
  }
}
