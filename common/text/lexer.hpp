// Splits text into tokens, on demand. A lexer is cheap to copy, and a copy can look ahead.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "common/text/source.hpp"

namespace gbcert::common {

enum class TokenKind : std::uint8_t { kEnd, kNumber, kName, kString, kSymbol };

struct Token {
  TokenKind kind = TokenKind::kEnd;
  std::string_view text;  // of a string, without its quotes
  std::size_t offset = 0;

  bool is(std::string_view word) const { return kind != TokenKind::kString && text == word; }
  bool is_natural() const {
    return kind == TokenKind::kNumber && text.find('.') == std::string_view::npos;
  }
};

std::string abridge(std::string_view text);
std::string describe(const Token& token);

class Lexer {
 public:
  explicit Lexer(std::shared_ptr<const Source> source);

  const std::shared_ptr<const Source>& source() const { return source_; }
  const Token& peek() const { return next_; }
  Token peek_second() const;
  bool at_end() const { return next_.kind == TokenKind::kEnd; }

  Token take();
  bool accept(std::string_view word);
  void expect(std::string_view word);
  void expect_end() const;
  std::int64_t take_integer(std::string_view what, std::int64_t limit);
  std::string take_variable();

  Position position(const Token& token) const { return source_->position(token.offset); }
  [[noreturn]] void fail(const Token& token, std::string_view message) const;
  [[noreturn]] void fail(std::string_view message) const { fail(next_, message); }
  [[noreturn]] void fail_expected(std::string_view what) const;

  // Runs the action, and places the bare message of any error at the token.
  template <typename Action>
  auto at(const Token& token, Action action) const {
    try {
      return action();
    } catch (const InputError& error) {
      throw InputError(position(token), error.what());
    } catch (const LimitError& error) {
      throw LimitError(position(token), error.what());
    }
  }

 private:
  std::shared_ptr<const Source> source_;
  std::size_t at_ = 0;
  Token next_;
};

}  // namespace gbcert::common
