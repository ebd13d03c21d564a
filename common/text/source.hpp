// The decoded text of a file or an option, and the way from an offset in it to a line and column.
#pragma once

#include <memory>
#include <string>
#include <string_view>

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
  std::string_view text() const { return text_; }
  // Takes time in proportion to the offset.
  Position position(std::size_t offset) const;

 private:
  std::string name_;
  std::string text_;
};

}  // namespace gbcert::common
