#include "common/text/source.hpp"

#include <sys/stat.h>

#include <array>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "common/text/unicode.hpp"

namespace gbcert::common {
namespace {

constexpr std::size_t kLandmarkSpacing = 4096;

}  // namespace

std::string read_bytes(const std::string& path) {
  const auto failure = [&] {
    return InputError({path}, std::string("cannot read: ") + std::strerror(errno));
  };
  const auto close = [](std::FILE* file) {
    if (file != stdin) std::fclose(file);
  };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  if (!file) throw failure();

  std::string bytes;
  struct stat status {};
  if (fstat(fileno(file.get()), &status) == 0 && S_ISREG(status.st_mode)) {
    bytes.reserve(status.st_size);
  }
  std::array<char, 1U << 16U> chunk{};
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw failure();
  return bytes;
}

std::shared_ptr<const Source> Source::from_file(const std::string& path) {
  return from_text(path == "-" ? "<stdin>" : path, read_bytes(path));
}

std::shared_ptr<const Source> Source::from_text(std::string name, std::string bytes) {
  return std::make_shared<const Source>(std::move(name), std::move(bytes));
}

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
  try {
    DecodedText decoded = decode_text(std::move(bytes));
    text_ = std::move(decoded.text);
    stray_return_ = decoded.stray_return;
  } catch (const InputError& error) {
    throw InputError({name_}, error.what());
  }
  landmarks_.push_back({1, 1});
  for (std::size_t at = 0; at + kLandmarkSpacing <= text_.size(); at += kLandmarkSpacing) {
    landmarks_.push_back(advance(landmarks_.back(), text().substr(at, kLandmarkSpacing)));
  }
}

Source::Place Source::advance(Place place, std::string_view passed) {
  for (const char c : passed) {
    if (c == '\n') {
      place = {place.line + 1, 1};
    } else if ((static_cast<unsigned char>(c) & 0xC0U) != 0x80) {
      ++place.column;
    }
  }
  return place;
}

bool Source::has_extension(std::string_view extension) const {
  std::string lower = name_;
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower.ends_with(extension);
}

Position Source::position(std::size_t offset) const {
  const std::size_t rest = offset % kLandmarkSpacing;
  const Place place =
      advance(landmarks_.at(offset / kLandmarkSpacing), text().substr(offset - rest, rest));
  return {name_, place.line, place.column};
}

std::string_view Source::line_at(std::size_t offset) const {
  const std::size_t begin = offset == 0 ? 0 : text_.rfind('\n', offset - 1) + 1;
  return text().substr(begin, text_.find('\n', offset) - begin);
}

}  // namespace gbcert::common
