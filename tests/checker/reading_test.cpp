// Certificates that are old or cut short.
#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "checker/check.hpp"

namespace gbcert::test {
namespace {

checker::Outcome outcome_of(const std::string& text) {
  std::istringstream stream(text);
  return checker::check(stream).outcome;
}

TEST_CASE("every certificate that a release wrote still verifies") {
  int count = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(GBCERT_SOURCE_DIR "/tests/data/released")) {
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line); ++count) {
      CHECK_MESSAGE(outcome_of(line) == checker::Outcome::kVerified, line);
    }
  }
  CHECK(count >= 260);
}

TEST_CASE("a certificate cut at any byte is malformed") {
  std::size_t cuts = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(GBCERT_SOURCE_DIR "/tests/data/conformance/verified")) {
    std::ifstream file(entry.path());
    const std::string text(std::istreambuf_iterator<char>(file), {});
    if (text.size() > 1000) continue;
    for (std::size_t size = 0; size <= text.rfind('}'); ++size, ++cuts) {
      if (outcome_of(text.substr(0, size)) != checker::Outcome::kMalformed) {
        FAIL(entry.path().string(), " cut to ", size, " bytes");
      }
    }
  }
  CHECK(cuts > 5000);
}

}  // namespace
}  // namespace gbcert::test
