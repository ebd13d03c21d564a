// A private file in the temporary folder, through which another process can be handed some text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "process/cleanup.hpp"

namespace gbcert::process {

/// It is removed with the object, and also if the program is stopped.
class ScratchFile {
 public:
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  const std::string& path() const { return path_; }
  /// Appends, with no buffer. Throws OutputError.
  void write(std::string_view text);

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  int descriptor_;
  std::optional<CleanupOnStop> cleanup_;
};

}  // namespace gbcert::process
