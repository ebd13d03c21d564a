// Splits text into tokens, on demand. A lexer is cheap to copy, and a copy can look ahead.
// Symbols come out in one spelling: `**` as `^`, `−` as `-`, `·` as `*`.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "common/text/source.hpp"
#include "common/text/syntax.hpp"

namespace gbcert::common {

enum class TokenKind : std::uint8_t { kEnd, kNumber, kName, kString, kSuperscript, kSymbol };

struct Token {
  TokenKind kind = TokenKind::kEnd;
  std::string_view text{};  // of a string, without its quotes
  std::size_t offset = 0;
  std::size_t end = 0;
  bool spaced = false;       // white space or a comment comes before it
  bool starts_line = false;  // and that holds a line break

  bool is(std::string_view word) const { return kind != TokenKind::kString && text == word; }
  // The words are separated by spaces.
  bool is_among(std::string_view words) const;
  bool is_string() const { return kind == TokenKind::kString; }
  bool is_name() const { return kind == TokenKind::kName; }
  bool is_natural() const {
    return kind == TokenKind::kNumber && text.find('.') == std::string_view::npos;
  }
  bool opens() const { return is("(") || is("[") || is("{"); }
  bool closes() const { return is(")") || is("]") || is("}"); }
  // The ASCII digits of a number or a superscript, without any point or line continuation.
  std::string digits() const;
};

// For messages: the text cut short, and the token in quotes.
std::string abridge(std::string_view text);
std::string describe(const Token& token);

class Lexer {
 public:
  explicit Lexer(const std::shared_ptr<const Source>& source, Syntax syntax = Syntax::kGeneric);
  // Reads only `part`, which is a view into the source's text.
  Lexer(std::shared_ptr<const Source> source, Syntax syntax, std::string_view part);

  const std::shared_ptr<const Source>& source() const { return source_; }
  Syntax syntax() const { return syntax_; }
  const Token& peek() const { return next_; }
  Token peek_second() const;
  bool at_end() const { return next_.kind == TokenKind::kEnd; }
  // The text from an offset to the end of what this lexer reads.
  std::string_view text_from(std::size_t offset) const { return text_.substr(offset); }
  void seek(std::size_t offset);

  Token take();
  bool accept(std::string_view word);
  // Takes all of the words, which are separated by spaces, or none.
  bool accept_phrase(std::string_view words);
  void expect(std::string_view word);
  void expect_end() const;
  std::int64_t take_integer(std::string_view what, std::int64_t limit);
  // A name with its indices, as `Variables` spells it: x, x(1), x[1,2], x_{1}; x₁ becomes x_1.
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
  std::size_t comment_length(bool starts_line) const;
  std::size_t line_comment_length() const;
  std::size_t block_comment_length(std::string_view opener, std::string_view closer) const;
  void skip_space(Token& token);
  void scan_number();
  bool scan_string(Token& token);
  void scan_symbol(Token& token);

  std::shared_ptr<const Source> source_;
  Syntax syntax_;
  std::string_view text_;  // from the start of the source, so that offsets agree
  std::size_t at_ = 0;
  Token next_;
};

// Whether a round bracket opens here that holds a comma of its own, as no polynomial does.
bool opens_tuple(Lexer lexer);
// +1 for an opening bracket, -1 for a closing one, and otherwise 0.
int bracket_step(const Token& token, Syntax syntax);

}  // namespace gbcert::common
