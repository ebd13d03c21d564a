#include "common/text/unicode.hpp"

#include <algorithm>
#include <optional>

#include "common/errors.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

bool is_scalar_value(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

bool is_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const bool ascii = static_cast<unsigned char>(text[at]) < 0x80;
    const std::size_t length = ascii ? 1 : first_character(text.substr(at)).length;
    if (length == 0) return false;
    at += length;
  }
  return true;
}

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

// By the byte-order mark or, as every dialect is mostly ASCII, by where the zero bytes stand.
std::optional<WideEncoding> detect_wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) return {{4, false}};
  if (bytes.starts_with("\0\0"sv)) return {{4, true}};
  if (bytes.starts_with("\xFF\xFE")) return {{2, false}};
  if (bytes.starts_with("\xFE\xFF")) return {{2, true}};
  const std::size_t zero = bytes.substr(0, 16).find('\0');
  if (zero == std::string_view::npos) return std::nullopt;
  return {{2, zero % 2 == 0}};
}

std::string decode_wide(std::string_view bytes, WideEncoding encoding) {
  const auto refuse = [] { return InputError("not a text file, or damaged UTF-16 or UTF-32"); };
  std::size_t at = 0;
  const auto take_unit = [&] {
    if (bytes.size() - at < encoding.width) throw refuse();
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
      const char byte = bytes[at + (encoding.big_endian ? i : encoding.width - 1 - i)];
      unit = unit << 8U | static_cast<unsigned char>(byte);
    }
    at += encoding.width;
    return unit;
  };
  std::string text;
  while (at < bytes.size()) {
    char32_t code = take_unit();
    if (encoding.width == 2 && code >= 0xD800 && code < 0xDC00) {
      const char32_t low = take_unit();
      if (low < 0xDC00 || low > 0xDFFF) throw refuse();
      code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
    }
    if (!is_scalar_value(code)) throw refuse();
    append_utf8(text, code);
  }
  return text;
}

std::string decode_windows_1252(std::string_view bytes) {
  // The code page differs from Latin-1 only from 0x80 to 0x9F.
  constexpr std::u16string_view kFrom0x80 =
      u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(text, byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte);
  }
  return text;
}

// Returns where the first lone carriage return ends a line in a file that has line feeds too.
std::optional<std::size_t> unify_line_ends(std::string& text) {
  const bool has_line_feeds = text.find('\n') != std::string::npos;
  std::optional<std::size_t> stray;
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] == '\r' && text[at + 1] == '\n') continue;
    if (text[at] == '\r' && text[at + 1] != '\r' && has_line_feeds && !stray) stray = kept;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
  return stray;
}

}  // namespace

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return {};
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if ((byte & 0xC0U) != 0x80) return {};
    code = code << 6U | (byte & 0x3FU);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return overlong || !is_scalar_value(code) ? Character{} : Character{code, length};
}

void append_utf8(std::string& text, char32_t code) {
  const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = trailing == 0 ? 0 : 0xFF80U >> trailing;
  text += static_cast<char>(lead | code >> (6 * trailing));
  for (unsigned i = trailing; i-- > 0;) {
    text += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
  }
}

DecodedText decode_text(std::string bytes) {
  if (bytes.starts_with("\x1F\x8B") || bytes.starts_with("\x28\xB5\x2F\xFD") ||
      bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xFD\x37zXZ")) {
    throw InputError("this is a compressed file; unpack it first");
  }
  if (const auto encoding = detect_wide_encoding(bytes)) {
    bytes = decode_wide(bytes, *encoding);
  } else if (!is_utf8(bytes)) {
    if (bytes.starts_with(kByteOrderMark)) throw InputError("marked as UTF-8, but is not UTF-8");
    bytes = decode_windows_1252(bytes);
  }
  if (bytes.find('\0') != std::string::npos) throw InputError("not a text file: it has NUL bytes");
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  const std::optional<std::size_t> stray_return = unify_line_ends(bytes);
  return {std::move(bytes), stray_return};
}

}  // namespace gbcert::common
