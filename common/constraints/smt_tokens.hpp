// The tokens of SMT-LIB: brackets, words, |quoted symbols| and "strings".
#pragma once

#include <cstdint>
#include <string_view>

#include "common/text/source.hpp"

namespace gbcert::common {

struct SmtToken {
  enum class Kind : std::uint8_t { kEnd, kOpen, kClose, kWord, kQuoted, kString };

  Kind kind = Kind::kEnd;
  std::string_view text = {};  // of a quoted symbol, without its bars
  std::size_t offset = 0;

  bool is(std::string_view word) const { return kind == Kind::kWord && text == word; }
  bool opens() const { return kind == Kind::kOpen; }
  bool closes() const { return kind == Kind::kClose; }
  bool is_symbol() const;
  // For messages.
  std::string quoted() const;
};

// Whether the first thing after any comments is a command that such a file may begin with.
bool opens_as_smtlib(const Source& source);

class SmtTokens {
 public:
  // The source must outlive the tokens.
  explicit SmtTokens(const Source& source) : source_(source) { take(); }

  const SmtToken& peek() const { return next_; }
  bool at_end() const { return next_.kind == SmtToken::Kind::kEnd; }

  SmtToken take();
  bool accept_close();
  void expect_open();
  void expect_close();
  SmtToken expect_symbol();
  // Passes over all up to the bracket that closes the present list, and that too.
  void skip_rest();

  Position position(std::size_t offset) const { return source_.position(offset); }
  [[noreturn]] void fail(std::size_t offset, std::string_view message) const;
  [[noreturn]] void unexpected(const SmtToken& found, std::string_view expected) const;

 private:
  SmtToken scan();

  const Source& source_;
  std::size_t at_ = 0;
  SmtToken next_;
};

}  // namespace gbcert::common
