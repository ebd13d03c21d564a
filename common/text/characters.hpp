// What characters mean in a formula, including those that arrive by pasting from a document.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

namespace gbcert::common {

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }

// As in a certificate's names: ASCII, accented Latin, Greek and Cyrillic.
constexpr bool is_letter(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         (c >= 0xC0 && c <= 0x52F && c != U'×' && c != U'÷');
}

// Visible or not; 0x1A is the end-of-file mark of DOS.
constexpr bool is_space(char32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A || c == 0xA0 ||
         (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 ||
         c == 0xFEFF;
}

inline bool is_numeral(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

constexpr std::optional<char> superscript_digit(char32_t c) {
  const std::size_t value = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹").find(c);
  if (value == std::u32string_view::npos) return std::nullopt;
  return static_cast<char>('0' + value);
}

constexpr std::optional<char> subscript_digit(char32_t c) {
  if (c < U'₀' || c > U'₉') return std::nullopt;
  return static_cast<char>('0' + (c - U'₀'));
}

// The ASCII for a typographic symbol, or nothing.
constexpr std::string_view plain_symbol(char32_t c) {
  if (c == 0x2260) return "!=";
  const auto among = [c](std::u32string_view set) { return set.find(c) != set.npos; };
  if (among(U"−–‐‑‒－")) return "-";
  if (among(U"·⋅∙×∗\u2062")) return "*";
  if (among(U"⁄∕÷")) return "/";
  if (among(U"…⋯⋮")) return "...";
  return {};
}

// Without ASCII white space at either end.
constexpr std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos) return text.substr(text.size());
  return text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

// Removes the first piece, with the separator after it if there is one.
constexpr std::string_view take_until(std::string_view& rest, char separator) {
  const std::string_view piece = rest.substr(0, rest.find(separator));
  rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
  return piece;
}

// Whether the word is one of a list that is separated by single spaces.
constexpr bool is_one_of(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    if (take_until(list, ' ') == word) return true;
  }
  return false;
}

}  // namespace gbcert::common
