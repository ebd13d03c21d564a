#include "process/scratch_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "common/errors.hpp"
#include "process/scratch_pattern.hpp"
#include "process/write_all.hpp"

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
  if (!write_all(descriptor_, text)) fail();
}

void ScratchFile::fail() const {
  throw common::OutputError({path_}, std::string("cannot write a temporary file: ") +
                                         std::strerror(errno) + "; TMPDIR chooses the folder");
}

}  // namespace gbcert::process
