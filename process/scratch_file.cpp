#include "process/scratch_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "common/errors.hpp"
#include "process/scratch_pattern.hpp"

namespace gbcert::process {

ScratchFile::ScratchFile()
    : path_(scratch_pattern()), descriptor_(mkostemp(path_.data(), O_CLOEXEC)) {
  if (descriptor_ < 0) fail();
  cleanup_.emplace(path_);
}

ScratchFile::~ScratchFile() {
  close(descriptor_);
  unlink(path_.c_str());
}

void ScratchFile::write(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor_, text.data(), text.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) text.remove_prefix(written);
  }
}

void ScratchFile::fail() const {
  throw common::OutputError({path_}, std::string("cannot write a temporary file: ") +
                                         std::strerror(errno) + "; TMPDIR chooses the folder");
}

}  // namespace gbcert::process
