// Every certificate of the conformance suite gets its outcome and an allowed rule, in every mode.
#include <doctest/doctest.h>

#include <fstream>
#include <map>
#include <sstream>

#include "tests/checker/run_gbcheck.hpp"

namespace gbcert::test {
namespace {

std::string rule_named_by(const std::string& json_line) {
  const std::string key = R"("rule":")";
  const std::size_t start = json_line.find(key);
  if (start == std::string::npos) return "none";
  const std::string rest = json_line.substr(start + key.size());
  return rest.substr(0, rest.find('"'));
}

void run_conformance_suite(const std::string& mode) {
  const std::map<std::string, int> exit_codes{
      {"verified", 0}, {"rejected", 1}, {"malformed", 2}, {"limit", 3}};
  std::ifstream table(conformance_path("expected.tsv"));
  std::string row;
  REQUIRE(std::getline(table, row));
  int count = 0;
  for (; std::getline(table, row); ++count) {
    std::istringstream cells(row);
    std::string file;
    std::string outcome;
    std::string rules;
    for (std::string* cell : {&file, &outcome, &rules}) std::getline(cells, *cell, '\t');
    const Run run = run_gbcheck("--json " + mode + " " + shell_word(conformance_path(file)));
    INFO(run.output);
    CHECK(run.exit_code == exit_codes.at(outcome));
    CHECK(run.output.find(R"("outcome":")" + outcome + '"') != std::string::npos);
    if (outcome == "rejected") {
      CHECK(("," + rules + ",").find("," + rule_named_by(run.output) + ",") != std::string::npos);
    }
  }
  CHECK(count == 150);
}

TEST_CASE("conformance: every rule exactly") { run_conformance_suite(""); }
TEST_CASE("conformance: --skip-buchberger") { run_conformance_suite("--skip-buchberger"); }
TEST_CASE("conformance: --plain") { run_conformance_suite("--plain"); }
TEST_CASE("conformance: --fast") { run_conformance_suite("--fast"); }

}  // namespace
}  // namespace gbcert::test
