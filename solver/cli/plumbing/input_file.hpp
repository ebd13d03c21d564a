// A file of the user's that both this program and the checker read.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "common/text/source.hpp"
#include "process/scratch_file.hpp"

namespace gbcert::cli {

/// A path at which the checker finds something, and what to call it in front of the user.
struct SharedFile {
  std::string path;
  std::string name;
};

class InputFile {
 public:
  /// Reads it whole, from standard input for "-".
  explicit InputFile(std::string path);

  const std::string& name() const { return name_; }
  const std::string& bytes() const { return bytes_; }
  /// The decoded text, for the readers.
  std::shared_ptr<const common::Source> source() const;

  /// The user's own file, unless it cannot be read a second time; then a copy.
  SharedFile share();
  /// Always a copy, so that the checker's verdict is on the very bytes that were read here.
  SharedFile share_copy();

 private:
  std::string path_;
  std::string name_;
  std::string bytes_;
  std::optional<process::ScratchFile> copy_;
};

}  // namespace gbcert::cli
