#include "checker/cli/tally.hpp"

#include <fmt/format.h>

#include "common/text/printable.hpp"

namespace gbcert::checker {

void Tally::add(const std::string& file, const Verdict& verdict, const std::string& text,
                double seconds) {
  ++counts_.at(static_cast<std::size_t>(verdict.outcome));
  seconds_ += seconds;
  std::string element = "system-out";
  std::string attributes;
  if (verdict.outcome != Outcome::kVerified) {
    const bool rejected = verdict.outcome == Outcome::kRejected;
    element = rejected ? "failure" : "error";
    attributes = fmt::format(R"( type="{}" message="{}")",
                             rejected                             ? verdict.rule
                             : verdict.outcome == Outcome::kLimit ? "limit"
                                                                  : "malformed",
                             common::escaped_markup(common::printable(verdict.message)));
  }
  test_cases_ += fmt::format(
      "    <testcase classname=\"gbcheck\" name=\"{0}\" time=\"{1:.3f}\">\n      "
      "<{2}{3}>{4}</{2}>\n    </testcase>\n",
      common::escaped_markup(common::printable(file)), seconds, element, attributes,
      common::escaped_markup(text));
}

int Tally::exit_code() const {
  int code = static_cast<int>(Outcome::kLimit);
  while (code > 0 && counts_[code] == 0) --code;
  return size() == 0 ? static_cast<int>(Outcome::kMalformed) : code;
}

std::string Tally::count_line() const {
  return fmt::format("{} certificate{}: {} verified, {} rejected, {} malformed, {} at a limit\n",
                     size(), size() == 1 ? "" : "s", count(Outcome::kVerified),
                     count(Outcome::kRejected), count(Outcome::kMalformed), count(Outcome::kLimit));
}

std::string Tally::junit() const {
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite name=\"gbcheck\" "
      "{0}>\n{1}"
      "  </testsuite>\n</testsuites>\n",
      fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")", size(),
                  count(Outcome::kRejected), count(Outcome::kMalformed) + count(Outcome::kLimit),
                  seconds_),
      test_cases_);
}

}  // namespace gbcert::checker
