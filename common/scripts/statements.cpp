#include "common/scripts/statements.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kPythonBlocks =
    "for while if elif else def class try except finally with async @";

class StatementFinder {
 public:
  StatementFinder(Lexer& lexer, const Language& language)
      : lexer_(lexer), language_(language), first_(lexer.peek()) {}

  // Returns the offset at which the statement ends.
  std::size_t take() {
    do {
      take_token();
    } while (!lexer_.at_end() && !at_statement_end());
    if (brackets_ > 0 || blocks_ > 0) lexer_.fail(first_, "this statement is never closed");
    return last_.end;
  }

 private:
  void take_token() {
    before_last_ = std::exchange(last_, lexer_.take());
    brackets_ += bracket_step(last_, language_.syntax);
    if (brackets_ < 0) lexer_.fail(last_, "this bracket closes nothing");
    if (brackets_ > 0 || !last_.is_name()) return;
    // The `if` of `end if` opens nothing, nor does Magma's expression `case<...>`.
    const bool names_the_block = before_last_.is("end") && !language_.lines_end_statements;
    if (last_.is_among(language_.block_openers) && !names_the_block && !lexer_.peek().is("<")) {
      ++blocks_;
    } else if (last_.is_among(language_.block_closers) && blocks_ > 0) {
      --blocks_;
    }
  }

  bool at_statement_end() const {
    if (brackets_ > 0 || blocks_ > 0) return false;
    const Token& next = lexer_.peek();
    if (language_.syntax == Syntax::kPython && first_.is_among(kPythonBlocks)) {
      return next.starts_line && lexer_.position(next).column <= lexer_.position(first_).column;
    }
    if (language_.syntax == Syntax::kSingular && last_.is("}")) return true;
    return next.is_among(language_.terminators) ||
           (language_.lines_end_statements && next.starts_line && !line_goes_on());
  }

  bool line_goes_on() const {
    if (language_.syntax == Syntax::kPython) return false;
    if (last_.kind != TokenKind::kSymbol) return last_.is_among(language_.continuers);
    // Macaulay2's I_* and f^* end in an operator that wants nothing after it.
    if (last_.is("*") && (before_last_.text.ends_with('_') || before_last_.is("^"))) return false;
    return !last_.closes() && !last_.is_among("! & ' ~ ++ -- =.");
  }

  Lexer& lexer_;
  const Language& language_;
  const Token first_;
  Token last_;
  Token before_last_;
  std::int64_t brackets_ = 0;
  std::size_t blocks_ = 0;
};

}  // namespace

bool opens_arrow_function(Lexer lexer) {
  const bool bracketed = lexer.accept("(");
  do {
    if (lexer.peek().is_name()) lexer.take();
  } while (bracketed && lexer.accept(","));
  return (!bracketed || lexer.accept(")")) && lexer.peek().is("->");
}

std::optional<Lexer> take_statement_text(Lexer& script, const Language& language) {
  while (script.peek().is_among(language.terminators)) script.take();
  if (script.at_end() || script.peek().is_among(language.exits)) return std::nullopt;
  const std::size_t start = script.peek().offset;
  const std::size_t end = StatementFinder(script, language).take();
  return Lexer(script.source(), language.syntax, script.text_from(start).substr(0, end - start));
}

}  // namespace gbcert::common
