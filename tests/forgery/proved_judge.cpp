#include "tests/forgery/proved_judge.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <stdexcept>

namespace gbcert::naive {
namespace {

constexpr std::size_t kBatch = 500;

void run_into(const std::filesystem::path& output, std::vector<std::string> command) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  pid_t child = 0;
  const int error = posix_spawn(&child, words[0], &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + command[0]);
  waitpid(child, nullptr, 0);
}

// In the naive judge's words. Lines below a verdict's first begin with a space.
std::string next_verdict(std::istream& output, const std::string& file) {
  std::string line;
  while (std::getline(output, line) && line.starts_with(' ')) continue;
  if (line == "VERIFIED " + file) return "verified";
  if (line.starts_with("MALFORMED " + file + ":")) return "malformed";
  const std::string rejected = "REJECTED " + file + ": rule ";
  if (!line.starts_with(rejected)) return "'" + line + "'";
  return line.substr(rejected.size(), line.find(':', rejected.size()) - rejected.size());
}

}  // namespace

ProvedJudge::ProvedJudge(std::string program) : program_(std::move(program)) {
  std::string name = std::filesystem::temp_directory_path() / "forge-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  folder_ = name;
}

ProvedJudge::~ProvedJudge() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void ProvedJudge::add(std::uint64_t number, const std::string& text, const std::string& expected) {
  waiting_.push_back({folder_ / ("mutant-" + std::to_string(number)), expected});
  std::ofstream(waiting_.back().file) << text;
  if (waiting_.size() == kBatch) settle();
}

std::uint64_t ProvedJudge::settle() {
  if (waiting_.empty()) return judged_;
  compare("--");
  compare("--skip-buchberger");
  for (const Mutant& mutant : waiting_) std::filesystem::remove(mutant.file);
  judged_ += waiting_.size();
  waiting_.clear();
  return judged_;
}

void ProvedJudge::compare(const std::string& option) const {
  std::vector<std::string> command{program_, option};
  for (const Mutant& mutant : waiting_) command.push_back(mutant.file);
  run_into(folder_ / "verdicts", command);
  std::ifstream output(folder_ / "verdicts");
  for (const auto& [file, expected] : waiting_) {
    const std::string found = next_verdict(output, file);
    if (agree(found, expected)) continue;
    throw std::runtime_error(file + ": gbcheck-verified " + option + " says " + found +
                             ", the judge says " + expected);
  }
}

}  // namespace gbcert::naive
