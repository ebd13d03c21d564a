// Runs the built gbcheck as a user does.
#pragma once

#include <sys/wait.h>

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace gbcert::test {

struct Run {
  int exit_code;
  std::string output;
};

inline std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

inline std::string conformance_path(const std::string& name) {
  return GBCERT_SOURCE_DIR "/tests/data/conformance/" + name;
}

// `before` is shell text that precedes the program, such as the start of a pipe.
inline Run run_gbcheck(const std::string& arguments, const std::string& before = "") {
  const std::string command = before + shell_word(GBCERT_BIN_DIR "/gbcheck") + " " + arguments;
  std::FILE* pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
  std::string output;
  std::array<char, 4096> buffer{};
  while (const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), pipe)) {
    output.append(buffer.data(), size);
  }
  const int status = pclose(pipe);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, output};
}

}  // namespace gbcert::test
