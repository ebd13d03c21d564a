#include "common/text/lexer.hpp"

#include <fmt/core.h>

#include <cctype>

#include "common/text/unicode.hpp"

namespace gbcert::common {

std::string abridge(std::string_view text) {
  return text.size() <= 60 ? std::string(text) : std::string(text.substr(0, 60)) + "...";
}

std::string describe(const Token& token) {
  return token.kind == TokenKind::kEnd ? "the end of the input" : "'" + abridge(token.text) + "'";
}

Lexer::Lexer(std::shared_ptr<const Source> source) : source_(std::move(source)) { take(); }

Token Lexer::peek_second() const {
  Lexer ahead = *this;
  ahead.take();
  return ahead.peek();
}

Token Lexer::take() {
  const std::string_view text = source_->text();
  const auto skip = [&](auto test) {
    while (at_ < text.size() && test(static_cast<unsigned char>(text[at_]))) ++at_;
  };
  const auto digit = [](int c) { return std::isdigit(c) != 0; };
  skip([](int c) { return std::isspace(c) != 0; });
  Token token{TokenKind::kEnd, {}, at_};
  if (at_ == text.size()) return std::exchange(next_, token);
  const auto first = static_cast<unsigned char>(text[at_]);
  if (digit(first)) {
    token.kind = TokenKind::kNumber;
    skip(digit);
    if (text.substr(at_).starts_with('.')) ++at_;
    skip(digit);
  } else if (std::isalpha(first) != 0 || first == '_') {
    token.kind = TokenKind::kName;
    skip([](int c) { return std::isalnum(c) != 0 || c == '_'; });
  } else if (first == '"' && text.find('"', at_ + 1) != std::string_view::npos) {
    at_ = text.find('"', at_ + 1) + 1;
    const std::string_view content = text.substr(token.offset + 1, at_ - token.offset - 2);
    return std::exchange(next_, {TokenKind::kString, content, token.offset});
  } else {
    token.kind = TokenKind::kSymbol;
    at_ += first_character(text.substr(at_)).length;
  }
  token.text = text.substr(token.offset, at_ - token.offset);
  return std::exchange(next_, token);
}

bool Lexer::accept(std::string_view word) {
  if (!next_.is(word)) return false;
  take();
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
  if (!next_.is_natural()) fail_expected(what);
  std::int64_t value = 0;
  for (const char digit : next_.text) {
    value = value * 10 + (digit - '0');
    if (value > limit)
      throw LimitError(position(next_), fmt::format("{} is above {}", what, limit));
  }
  take();
  return negative ? -value : value;
}

std::string Lexer::take_variable() {
  if (next_.kind != TokenKind::kName) fail_expected("a variable");
  return std::string(take().text);
}

void Lexer::fail(const Token& token, std::string_view message) const {
  throw InputError(position(token), message);
}

void Lexer::fail_expected(std::string_view what) const {
  fail(fmt::format("expected {}, found {}", what, describe(next_)));
}

}  // namespace gbcert::common
