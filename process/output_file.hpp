// An output that appears whole or not at all: it is written in its final folder, and gets its name
// by `commit`. Standard output ("-"), pipes and devices cannot be replaced and are written
// directly.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "process/cleanup.hpp"

namespace gbcert::process {

// Throws InputError if an output is also an input or another output, under whatever name, or if
// standard input is named twice. Empty paths are ignored.
void require_distinct_files(const std::vector<std::string>& inputs,
                            const std::vector<std::string>& outputs);

// Every failure is an OutputError that names the file and the cause.
class OutputFile {
 public:
  // Open it before the long work starts, so that an unwritable folder is found at once.
  explicit OutputFile(std::string path);
  // Without `commit`, leaves any earlier file as it was.
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  // Buffered; large pieces are not copied.
  void write(std::string_view text);
  // Writes out the buffer. With several outputs, flush them all before committing any.
  void flush();
  void commit();

  // After `flush`, where the text can be read before it is committed. Empty for a pipe or device.
  const std::string& temporary_path() const { return unnamed_.empty() ? temporary_ : unnamed_; }

 private:
  void open_temporary();
  bool open_unnamed();
  void name_temporary();
  void write_through(std::string_view text);
  [[noreturn]] void fail() const;

  std::string path_;
  std::string destination_;  // the path, with symbolic links followed
  std::string unnamed_;      // a way to the file while it has no name
  std::string temporary_;    // its hidden name
  std::optional<CleanupOnStop> cleanup_;
  int descriptor_ = -1;
  std::string buffer_;
};

}  // namespace gbcert::process
