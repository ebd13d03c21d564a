#include "common/constraints/smt_tokens.hpp"

#include <fmt/format.h>

#include <utility>

#include "common/text/characters.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kSmtWordEnds = " \t\n();|\"";

// The offset of the next token, or the size of the text.
std::size_t past_smt_spaces(std::string_view text, std::size_t at) {
  at = text.find_first_not_of(" \t\n", at);
  while (at != text.npos && text[at] == ';') {
    at = text.find_first_not_of(" \t\n", text.find('\n', at));
  }
  return std::min(at, text.size());
}

bool is_smt_symbol_character(char c) {
  return is_letter(c & 0x80 ? 0 : c) || is_digit(c) ||
         std::string_view("~!@$%^&*-+=<>.?/").find(c) != std::string_view::npos;
}

}  // namespace

bool SmtToken::is_symbol() const {
  if (kind != Kind::kWord) return kind == Kind::kQuoted;
  return !is_digit(text.front()) && std::ranges::all_of(text, is_smt_symbol_character);
}

std::string SmtToken::quoted() const {
  return kind == Kind::kEnd ? "the end of the file" : "'" + abridge(text) + "'";
}

bool opens_as_smtlib(const Source& source) {
  std::string_view text = source.text().substr(past_smt_spaces(source.text(), 0));
  if (!text.starts_with('(')) return false;
  text.remove_prefix(past_smt_spaces(text, 1));
  return is_one_of(text.substr(0, text.find_first_of(kSmtWordEnds)),
                   "set-logic set-info set-option define-sort declare-fun declare-const");
}

SmtToken SmtTokens::scan() {
  using Kind = SmtToken::Kind;
  const std::string_view text = source_.text();
  const std::size_t start = at_ = past_smt_spaces(text, at_);
  if (start == text.size()) return {Kind::kEnd, {}, start};
  const char first = text[start];
  if (first == '(' || first == ')') {
    return {first == '(' ? Kind::kOpen : Kind::kClose, text.substr(at_++, 1), start};
  }
  // A doubled quote within a string comes out as two strings, and strings are only passed over.
  if (first == '|' || first == '"') {
    const std::size_t end = text.find(first, start + 1);
    if (end == text.npos) fail(start, fmt::format("this {} is never closed", first));
    at_ = end + 1;
    return {first == '|' ? Kind::kQuoted : Kind::kString, text.substr(start + 1, end - start - 1),
            start};
  }
  at_ = std::min(text.find_first_of(kSmtWordEnds, start), text.size());
  return {Kind::kWord, text.substr(start, at_ - start), start};
}

SmtToken SmtTokens::take() { return std::exchange(next_, scan()); }

bool SmtTokens::accept_close() { return next_.closes() && take().closes(); }

void SmtTokens::expect_open() {
  if (!next_.opens()) unexpected(next_, "'('");
  take();
}

void SmtTokens::expect_close() {
  if (!accept_close()) unexpected(next_, "')'");
}

SmtToken SmtTokens::expect_symbol() {
  if (!next_.is_symbol()) unexpected(next_, "a symbol");
  // Decoding makes all line endings alike, and all bytes that it does not know.
  if (next_.text.find('\n') != next_.text.npos || next_.text.find("\uFFFD") != next_.text.npos) {
    fail(next_.offset, "a name may hold no line break and no unreadable character");
  }
  return take();
}

void SmtTokens::skip_rest() {
  for (std::size_t depth = 1; depth > 0;) {
    if (at_end()) unexpected(next_, "')'");
    const SmtToken token = take();
    if (token.opens()) ++depth;
    if (token.closes()) --depth;
  }
}

void SmtTokens::fail(std::size_t offset, std::string_view message) const {
  throw InputError(position(offset), message);
}

void SmtTokens::unexpected(const SmtToken& found, std::string_view expected) const {
  fail(found.offset, fmt::format("expected {} but found {}", expected, found.quoted()));
}

}  // namespace gbcert::common
