// UTF-8, one character at a time, and the encodings in which editors save text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace gbcert::common {

struct Character {
  char32_t code = 0;
  std::size_t length = 0;  // in bytes; 0 if the bytes are not UTF-8
};

// The first character of `text`.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);

struct DecodedText {
  std::string text;
  // A line end that was a lone carriage return, though others are line feeds.
  std::optional<std::size_t> stray_return;
};

// Bytes in UTF-8, UTF-16, UTF-32 or else Windows-1252, as UTF-8 with "\n" between lines and no
// byte-order mark. Throws InputError, with a bare message, for what is not text.
DecodedText decode_text(std::string bytes);

}  // namespace gbcert::common
