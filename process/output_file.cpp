#include "process/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "common/errors.hpp"
#include "process/write_all.hpp"

namespace gbcert::process {
namespace {

constexpr std::size_t kOutputBufferSize = 1U << 16U;

// Follows links even to a file that does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path) {
  constexpr int kMaxLinks = 40;
  std::error_code error;
  for (int links = 0; links < kMaxLinks && std::filesystem::is_symlink(path, error); ++links) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  return path;
}

// Equal for two names of one file. Empty for a device or pipe, which may be shared.
std::string file_identity(const std::string& path, int standard_stream) {
  if (path.empty()) return {};
  struct stat status {};
  if ((path == "-" ? fstat(standard_stream, &status) : stat(path.c_str(), &status)) == 0) {
    return S_ISREG(status.st_mode) ? fmt::format("{}:{}", status.st_dev, status.st_ino) : "";
  }
  std::error_code error;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(follow_links(path), error),
                                           error);
}

}  // namespace

void require_distinct_files(const std::vector<std::string>& inputs,
                            const std::vector<std::string>& outputs) {
  if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
    throw common::InputError("only one file can come from standard input");
  }
  if (std::count(outputs.begin(), outputs.end(), "-") > 1) {
    throw common::InputError(
        "only one result can go to standard output; name a file for the other");
  }
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const std::string identity = file_identity(*output, STDOUT_FILENO);
    if (identity.empty()) continue;
    for (const std::string& input : inputs) {
      if (file_identity(input, STDIN_FILENO) == identity) {
        throw common::InputError({*output}, "this output is also an input; choose another name");
      }
    }
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      if (file_identity(*earlier, STDOUT_FILENO) == identity) {
        throw common::InputError({*output},
                                 "this file is named for two outputs; choose another name");
      }
    }
  }
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  struct stat status {};
  if (path_ == "-" || path_ == "/dev/stdout") {
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (path_ == "/dev/stderr") {
    descriptor_ = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (stat(path_.c_str(), &status) != 0) {
    if (errno == ENOENT && !path_.empty()) open_temporary();
  } else if (!S_ISREG(status.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (access(path_.c_str(), W_OK) == 0) {
    open_temporary();
    if (descriptor_ >= 0) fchmod(descriptor_, status.st_mode & 0777U);
  }
  if (descriptor_ < 0) fail();
}

void OutputFile::open_temporary() {
  destination_ = follow_links(path_);
  if (!open_unnamed()) name_temporary();
}

// Such a file vanishes even if the process is killed. Not every file system has them.
bool OutputFile::open_unnamed() {
#ifdef O_TMPFILE
  const std::filesystem::path folder = std::filesystem::path(destination_).parent_path() / ".";
  descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  if (descriptor_ < 0) return false;
  unnamed_ = fmt::format("/proc/{}/fd/{}", getpid(), descriptor_);
  if (file_identity(unnamed_, -1) == file_identity("-", descriptor_)) return true;
  close(std::exchange(descriptor_, -1));
  unnamed_.clear();
#endif
  return false;
}

// Gives the unnamed file a hidden name, or opens a new file under one.
void OutputFile::name_temporary() {
  const auto take = [&](const char* name) {
    if (!unnamed_.empty()) {
      return linkat(AT_FDCWD, unnamed_.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
    }
    return descriptor_ = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  };
  const std::filesystem::path folder = std::filesystem::path(destination_).parent_path();
  for (int attempt = 0; temporary_.empty(); ++attempt) {
    const std::string name = folder / fmt::format(".gbcert-{}-{}.tmp", getpid(), attempt);
    if (take(name.c_str()) >= 0) {
      temporary_ = name;
    } else if (errno != EEXIST) {
      fail();
    }
  }
  cleanup_.emplace(temporary_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view text) {
  if (buffer_.size() + text.size() > kOutputBufferSize) flush();
  if (text.size() > kOutputBufferSize) {
    write_through(text);
  } else {
    buffer_ += text;
  }
}

void OutputFile::flush() {
  write_through(buffer_);
  buffer_.clear();
}

void OutputFile::write_through(std::string_view text) {
  if (!write_all(descriptor_, text)) fail();
}

void OutputFile::commit() {
  flush();
  if (!unnamed_.empty()) name_temporary();
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!temporary_.empty() && rename(temporary_.c_str(), destination_.c_str()) != 0) fail();
  temporary_.clear();
  cleanup_.reset();
}

void OutputFile::fail() const {
  const char* cause = errno == EPIPE ? "the reader closed the pipe" : std::strerror(errno);
  throw common::OutputError({path_ == "-" ? "standard output" : path_},
                            fmt::format("cannot write: {}", cause));
}

}  // namespace gbcert::process
