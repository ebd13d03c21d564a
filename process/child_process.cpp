#include "process/child_process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <sstream>

#include "common/errors.hpp"
#include "process/cleanup.hpp"

extern char** environ;

namespace gbcert::process {
namespace {

bool is_program(const std::filesystem::path& path) {
  std::error_code error;
  return std::filesystem::is_regular_file(path, error) && access(path.c_str(), X_OK) == 0;
}

std::filesystem::path find_on_path(const std::string& name) {
  const char* folders = std::getenv("PATH");
  std::istringstream list(folders != nullptr ? folders : "");
  for (std::string folder; std::getline(list, folder, ':');) {
    std::filesystem::path candidate = std::filesystem::path(folder) / name;
    if (!folder.empty() && is_program(candidate)) return candidate;
  }
  return {};
}

std::filesystem::path own_path(const std::string& own_name) {
  std::error_code error;
  std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", error);
  if (!error) return path;
  path = own_name;
  return std::filesystem::canonical(path.has_parent_path() ? path : find_on_path(own_name), error);
}

/// Returns zero, or the number of the error.
int spawn_child(pid_t& child, std::vector<std::string>& arguments, int output, bool show_errors) {
  std::vector<char*> words;
  words.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) words.push_back(argument.data());
  words.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  if (!show_errors) posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  const int error = posix_spawn(&child, words.front(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

std::string read_until_closed(int descriptor) {
  std::string text;
  std::array<char, 4096> buffer{};
  for (;;) {
    const ssize_t count = read(descriptor, buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), count);
    if (count == 0 || (count < 0 && errno != EINTR)) return text;
  }
}

}  // namespace

ChildResult run_child(std::vector<std::string> arguments, bool show_errors) {
  // If our parent ignored this signal, the child's exit code would be thrown away.
  std::signal(SIGCHLD, SIG_DFL);
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  pid_t child = 0;
  const int error = spawn_child(child, arguments, ends[1], show_errors);
  close(ends[1]);
  if (error != 0) {
    close(ends[0]);
    const std::string message = "cannot run " + arguments.front() + ": " + std::strerror(error);
    if (error == ENOMEM || error == EAGAIN || error == E2BIG) throw common::LimitError(message);
    throw common::InputError(message);
  }

  const CleanupOnStop cleanup(child);
  std::string output = read_until_closed(ends[0]);
  close(ends[0]);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw std::system_error(errno, std::generic_category(), "waitpid");
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), std::move(output)};
}

std::string find_sibling_program(const std::string& name, const std::string& own_name) {
  const std::filesystem::path self = own_path(own_name);
  std::filesystem::path found = self.parent_path() / name;
  if (self.empty() || !is_program(found)) found = find_on_path(name);
  if (found.empty()) throw common::InputError(name + " is neither beside this program nor on PATH");
  return found;
}

}  // namespace gbcert::process
