// The decoded text of a file or an option, and the way from an offset in it to a line and column.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/errors.hpp"

namespace gbcert::common {

// The whole of a file, or of standard input for "-", as it is.
std::string read_bytes(const std::string& path);

class Source {
 public:
  static std::shared_ptr<const Source> from_file(const std::string& path);
  static std::shared_ptr<const Source> from_text(std::string name, std::string bytes);

  Source(std::string name, std::string bytes);

  const std::string& name() const { return name_; }
  // In either case; the argument is in lower case, with its dot.
  bool has_extension(std::string_view extension) const;
  std::string_view text() const { return text_; }
  // See DecodedText.
  std::optional<std::size_t> stray_return() const { return stray_return_; }
  Position position(std::size_t offset) const;
  // The line that holds the offset, without its line break.
  std::string_view line_at(std::size_t offset) const;
  // Where a part of `text()` begins.
  std::size_t offset_of(std::string_view part) const { return part.data() - text_.data(); }

 private:
  struct Place {
    std::size_t line;
    std::size_t column;
  };
  static Place advance(Place place, std::string_view passed);

  std::string name_;
  std::string text_;
  std::optional<std::size_t> stray_return_;
  std::vector<Place> landmarks_;  // at even intervals, so that no position costs a scan of the file
};

}  // namespace gbcert::common
