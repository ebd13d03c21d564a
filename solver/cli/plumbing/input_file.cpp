#include "solver/cli/plumbing/input_file.hpp"

#include <filesystem>

namespace gbcert::cli {

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      name_(path_ == "-" ? "standard input" : path_),
      bytes_(common::read_bytes(path_)) {}

std::shared_ptr<const common::Source> InputFile::source() const {
  return common::Source::from_text(name_, bytes_);
}

SharedFile InputFile::share() {
  std::error_code error;
  const bool names_a_descriptor =
      path_ == "-" || path_.starts_with("/dev/") || path_.starts_with("/proc/");
  if (names_a_descriptor || !std::filesystem::is_regular_file(path_, error)) return share_copy();
  return {path_, name_};
}

SharedFile InputFile::share_copy() {
  if (!copy_) copy_.emplace().write(bytes_);
  return {copy_->path(), name_};
}

}  // namespace gbcert::cli
