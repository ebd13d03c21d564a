// The kernel stays plain, and the checker takes nothing from the solver.
#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace gbcert::test {
namespace {

std::vector<std::string> source_lines(const std::string& folder) {
  std::vector<std::string> lines;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(GBCERT_SOURCE_DIR "/" + folder)) {
    if (!entry.is_regular_file()) continue;
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line);) lines.push_back(line);
  }
  REQUIRE(!lines.empty());
  return lines;
}

bool mentions(const std::string& line, const char* text) {
  return line.find(text) != std::string::npos;
}

TEST_CASE("the kernel has no threads, locks or vector lanes") {
  for (const std::string& line : source_lines("checker/kernel")) {
    for (const char* word : {"<thread>", "<mutex>", "<atomic>", "vector_size", "target_clones"}) {
      CHECK_MESSAGE(!mentions(line, word), line);
    }
  }
}

TEST_CASE("the kernel includes nothing else of the project, and has no assert") {
  for (const std::string& line : source_lines("checker/kernel")) {
    INFO(line);
    CHECK((!mentions(line, "assert(") || mentions(line, "static_assert(")));
    if (!line.starts_with("#include")) continue;
    CHECK((line.starts_with("#include <") || line.starts_with("#include \"checker/kernel/")));
    for (const char* other : {"common/", "solver/", ".."}) CHECK(!mentions(line, other));
  }
}

TEST_CASE("the checker includes nothing of the solver") {
  for (const std::string& line : source_lines("checker")) {
    if (line.starts_with("#include")) CHECK_MESSAGE(!mentions(line, "solver/"), line);
  }
}

}  // namespace
}  // namespace gbcert::test
