// Writes to a descriptor, however little each call takes.
#pragma once

#include <unistd.h>

#include <cerrno>
#include <string_view>

namespace gbcert::process {

// If it returns false, errno says why.
inline bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor, text.data(), text.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) text.remove_prefix(written);
  }
  return true;
}

}  // namespace gbcert::process
