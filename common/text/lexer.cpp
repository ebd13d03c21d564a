// The half of the lexer that readers talk to: taking what is expected, and saying what was not.
#include "common/text/lexer.hpp"

#include <fmt/format.h>

#include "common/text/characters.hpp"
#include "common/text/unicode.hpp"

namespace gbcert::common {
namespace {

std::string with_subscripts_spelled_out(std::string_view name) {
  std::string spelling;
  bool in_subscript = false;
  while (!name.empty()) {
    const Character next = first_character(name);
    const std::optional<char> digit = subscript_digit(next.code);
    if (digit && !in_subscript) spelling += '_';
    append_utf8(spelling, digit ? static_cast<char32_t>(*digit) : next.code);
    in_subscript = digit.has_value();
    name.remove_prefix(next.length);
  }
  return spelling;
}

// Takes `(1)`, `[1, 2]` or `{1}`, if that is what follows, and returns it without spaces.
std::string take_index(Lexer& lexer) {
  Lexer ahead = lexer;
  std::string index(ahead.take().text);
  const std::string_view closer = index == "(" ? ")" : index == "[" ? "]" : "}";
  while (ahead.peek().is_natural()) {
    index += ahead.take().text;
    const Token separator = ahead.take();
    index += separator.text;
    if (separator.is(closer)) {
      lexer = ahead;
      return index;
    }
    if (!separator.is(",")) break;
  }
  return {};
}

}  // namespace

bool Token::is_among(std::string_view words) const {
  return kind != TokenKind::kString && is_one_of(text, words);
}

std::string Token::digits() const {
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    const Character next = first_character(rest);
    if (is_digit(next.code)) {
      result += rest.front();
    } else if (const auto digit = superscript_digit(next.code)) {
      result += *digit;
    }
    rest.remove_prefix(next.length);
  }
  return result;
}

std::string abridge(std::string_view text) {
  std::size_t length = 60;
  if (text.size() <= length) return std::string(text);
  while (length > 0 && first_character(text.substr(length)).length == 0) --length;
  return std::string(text.substr(0, length)) + "...";
}

std::string describe(const Token& token) {
  if (token.kind == TokenKind::kEnd) return "the end of the input";
  const char quote = token.kind == TokenKind::kString ? '"' : '\'';
  return quote + abridge(token.text) + quote;
}

Lexer::Lexer(const std::shared_ptr<const Source>& source, Syntax syntax)
    : Lexer(source, syntax, source->text()) {}

Lexer::Lexer(std::shared_ptr<const Source> source, Syntax syntax, std::string_view part)
    : source_(std::move(source)),
      syntax_(syntax),
      text_(source_->text().substr(0, source_->offset_of(part) + part.size())) {
  seek(source_->offset_of(part));
}

Token Lexer::peek_second() const {
  Lexer ahead = *this;
  ahead.take();
  return ahead.peek();
}

void Lexer::seek(std::size_t offset) {
  at_ = offset;
  next_ = {};
  take();
}

bool Lexer::accept(std::string_view word) {
  if (!next_.is(word)) return false;
  take();
  return true;
}

bool Lexer::accept_phrase(std::string_view words) {
  Lexer ahead = *this;
  for (std::size_t at = 0; at < words.size();) {
    const std::size_t end = std::min(words.find(' ', at), words.size());
    if (!ahead.accept(words.substr(at, end - at))) return false;
    at = end + 1;
  }
  *this = ahead;
  return true;
}

void Lexer::expect(std::string_view word) {
  if (!accept(word)) fail_expected(fmt::format("'{}'", word));
}

void Lexer::expect_end() const {
  if (!at_end()) fail_expected("the end of the input");
}

std::int64_t Lexer::take_integer(std::string_view what, std::int64_t limit) {
  const bool negative = accept("-");
  if (!next_.is_natural() && next_.kind != TokenKind::kSuperscript) fail_expected(what);
  std::int64_t value = 0;
  for (const char digit : next_.digits()) {
    value = value * 10 + (digit - '0');
    if (value > limit) {
      throw LimitError(position(next_), fmt::format("{} is above {}", what, limit));
    }
  }
  take();
  return negative ? -value : value;
}

std::string Lexer::take_variable() {
  if (!next_.is_name()) fail_expected("a variable");
  const std::string_view name = take().text;
  // Subscript digits are the only characters of a name that begin with this byte.
  const bool subscripted = name.find('\xE2') != std::string_view::npos;
  std::string spelling = subscripted ? with_subscripts_spelled_out(name) : std::string(name);
  while (!next_.spaced && next_.opens() && (!next_.is("{") || spelling.ends_with('_'))) {
    const std::string index = take_index(*this);
    if (index.empty()) break;
    spelling += index;
  }
  return spelling;
}

void Lexer::fail(const Token& token, std::string_view message) const {
  throw InputError(position(token), message);
}

void Lexer::fail_expected(std::string_view what) const {
  if (next_.is("...") || next_.is("..") || next_.is("<<")) {
    fail(fmt::format("{} stands for text that was left out; print or write it in full",
                     describe(next_)));
  }
  fail(fmt::format("expected {}, found {}", what, describe(next_)));
}

int bracket_step(const Token& token, Syntax syntax) {
  if (token.kind != TokenKind::kSymbol) return 0;
  if (token.opens() || (syntax == Syntax::kMagma && token.is("<"))) return 1;
  return token.closes() || (syntax == Syntax::kMagma && token.is(">")) ? -1 : 0;
}

bool opens_tuple(Lexer lexer) {
  if (!lexer.accept("(")) return false;
  for (int depth = 1; depth > 0 && !lexer.at_end();) {
    const Token token = lexer.take();
    if (depth == 1 && token.is(",")) return true;
    depth += bracket_step(token, lexer.syntax());
  }
  return false;
}

}  // namespace gbcert::common
