// The half of the lexer that looks at characters: white space, comments and the next token.
#include "common/text/characters.hpp"
#include "common/text/lexer.hpp"
#include "common/text/unicode.hpp"

namespace gbcert::common {
namespace {

// Maple, Magma and Mathematica break long lines, and long numbers, in this way.
constexpr std::string_view kContinuation = "\\\n";

template <typename Test>
std::size_t skip_while(std::string_view text, std::size_t at, Test test) {
  while (at < text.size()) {
    const auto byte = static_cast<unsigned char>(text[at]);
    const Character next = byte < 0x80 ? Character{byte, 1} : first_character(text.substr(at));
    if (next.length == 0 || !test(next.code)) break;
    at += next.length;
  }
  return at;
}

bool is_name_character(char32_t c) { return is_letter(c) || is_digit(c) || subscript_digit(c); }

// The first entry of the list with which the text begins, or nothing.
std::string_view leading_entry(std::string_view text, std::string_view list) {
  while (!list.empty()) {
    const std::string_view entry = take_until(list, ' ');
    if (text.starts_with(entry)) return entry;
  }
  return {};
}

// `1//2` and `(1 // 2)` are Julia's fractions, `x // text` is a comment, and `x // 2` may be
// either.
bool slashes_begin_comment(const Source& source, std::string_view before, std::string_view after) {
  const std::string_view left = trimmed(before);
  if (left.empty() || std::string_view(",;([{+-*=").find(left.back()) != left.npos) return true;
  const bool is_spaced =
      left.end() != before.end() || after.starts_with(' ') || after.starts_with('\t');
  if (!is_spaced) return after.empty() || after.starts_with('\n') || after.starts_with('/');
  const std::size_t number = after.find_first_not_of(" \t(-");
  if (number == after.npos || !is_digit(after[number])) return true;

  const std::string_view rest = after.substr(skip_while(after, number, is_digit));
  const std::size_t opener = left.find_last_not_of("-0123456789");
  if (rest.starts_with(')') && opener != left.npos && left[opener] == '(') return false;
  const std::size_t word = rest.find_first_not_of(" \t.:)");
  if (word > 0 && word != rest.npos && is_letter(rest[word])) return true;
  throw InputError(source.position(before.size()),
                   "'//' may begin a comment or divide; write '#' for a comment, or '/' to divide");
}

}  // namespace

std::size_t Lexer::line_comment_length() const {
  const std::string_view rest = text_.substr(at_);
  const std::size_t length = std::min(rest.find('\n'), rest.size());
  if (rules_of(syntax_).backslash != Backslash::kJoinsCommentsToo || rest[length - 1] != '\\') {
    return length;
  }
  // Whether the author knew that the next line is lost cannot be told, unless nothing is lost.
  const std::string_view after = rest.substr(std::min(length + 1, rest.size()));
  const std::string_view next_line = trimmed(after.substr(0, after.find('\n')));
  if (next_line.empty() || next_line.starts_with(rules_of(syntax_).line_comment)) return length;
  throw InputError(source_->position(at_ + length - 1),
                   "this backslash makes the next line part of the comment; remove the backslash "
                   "or that line");
}

std::size_t Lexer::block_comment_length(std::string_view opener, std::string_view closer) const {
  std::size_t depth = 1;
  for (std::size_t at = at_ + opener.size(); at < text_.size();) {
    const std::string_view rest = text_.substr(at);
    if (rest.starts_with(closer)) {
      at += closer.size();
      if (--depth == 0) return at - at_;
    } else if (rules_of(syntax_).comments_nest && rest.starts_with(opener)) {
      at += opener.size();
      ++depth;
    } else {
      ++at;
    }
  }
  throw InputError(source_->position(at_), "this comment is never closed");
}

std::size_t Lexer::comment_length(bool starts_line) const {
  const std::string_view rest = text_.substr(at_);
  const TokenRules& rules = rules_of(syntax_);
  const auto begins = [&](std::string_view mark) {
    return !mark.empty() && rest.starts_with(mark);
  };
  if (begins(rules.comment_opener)) {
    return block_comment_length(rules.comment_opener, rules.comment_closer);
  }
  if (begins(rules.line_comment) || (at_ == 0 && begins("#!")) ||
      (syntax_ == Syntax::kSingular && starts_line && begins("#") && !begins("#["))) {
    return line_comment_length();
  }
  if (syntax_ != Syntax::kGeneric) return 0;
  if (begins("(*")) return block_comment_length("(*", "*)");
  const bool comment =
      (starts_line && (begins("%") || begins("-- "))) ||
      (rest.starts_with("//") &&
       (starts_line || slashes_begin_comment(*source_, text_.substr(0, at_), rest.substr(2))));
  return comment ? line_comment_length() : 0;
}

void Lexer::skip_space(Token& token) {
  const std::size_t start = at_;
  token.starts_line = at_ == 0;
  while (true) {
    at_ = skip_while(text_, at_, [&](char32_t c) {
      token.starts_line = token.starts_line || c == '\n';
      return is_space(c);
    });
    if (at_ == text_.size() || is_digit(text_[at_]) || is_letter(text_[at_])) break;
    if (text_.substr(at_).starts_with(kContinuation) &&
        rules_of(syntax_).backslash != Backslash::kNothing) {
      const std::size_t after = at_ + kContinuation.size();
      if (at_ == start && next_.is_name() && skip_while(text_, after, is_name_character) > after) {
        throw InputError(source_->position(at_), "a name is broken over two lines; join them");
      }
      at_ = after;
    } else if (const std::size_t length = comment_length(token.starts_line)) {
      at_ += length;
    } else {
      break;
    }
  }
  token.spaced = at_ > start;
}

void Lexer::scan_number() {
  const auto skip_digits = [this] {
    at_ = skip_while(text_, at_, is_digit);
    while (text_.substr(at_).starts_with(kContinuation)) {
      const std::size_t next = text_.find_first_not_of(" \t", at_ + kContinuation.size());
      if (next == std::string_view::npos || !is_digit(text_[next])) return;
      at_ = skip_while(text_, next, is_digit);
    }
  };
  skip_digits();
  if (text_.substr(at_).starts_with('.') && !text_.substr(at_).starts_with("..")) {
    ++at_;
    skip_digits();
  }
}

bool Lexer::scan_string(Token& token) {
  const std::string_view rest = text_.substr(at_);
  std::string_view quote = leading_entry(rest, rules_of(syntax_).quotes);
  // In Julia an apostrophe after an operand is an operator, and elsewhere begins a character.
  if (syntax_ == Syntax::kJulia && rest.starts_with('\'') &&
      (token.spaced || (next_.kind == TokenKind::kSymbol && !next_.closes()))) {
    quote = "'";
  }
  if (quote.empty()) return false;
  const bool has_escapes = quote != "///";
  std::size_t close = quote.size();
  while (close < rest.size() && !rest.substr(close).starts_with(quote)) {
    close += has_escapes && rest[close] == '\\' ? 2 : 1;
  }
  if (close >= rest.size()) throw InputError(source_->position(at_), "this quote is never closed");
  token.kind = TokenKind::kString;
  token.text = rest.substr(quote.size(), close - quote.size());
  at_ += close + quote.size();
  return true;
}

void Lexer::scan_symbol(Token& token) {
  const std::string_view rest = text_.substr(at_);
  const Character first = first_character(rest);
  const TokenRules& rules = rules_of(syntax_);
  std::size_t length = std::max<std::size_t>(first.length, 1);
  token.kind = TokenKind::kSymbol;
  if (length > 1) {
    token.text = plain_symbol(first.code);
  } else if (rest.size() > 1 && !is_digit(rest[1]) && !is_letter(rest[1]) && rest[1] != ' ') {
    const std::string_view symbol = leading_entry(rest, rules.symbols);
    length = std::max<std::size_t>(symbol.size(), 1);
    if (syntax_ == Syntax::kGeneric && token.spaced && rest.starts_with("--")) length = 2;
    if (symbol == "**" && rules.stars_are_power) token.text = "^";
    if (symbol == "//" && (syntax_ == Syntax::kGeneric || syntax_ == Syntax::kJulia)) {
      token.text = "/";
    }
  }
  if (token.text.empty()) token.text = rest.substr(0, length);
  at_ += length;
}

Token Lexer::take() {
  Token token;
  skip_space(token);
  token.offset = at_;
  const std::string_view rest = text_.substr(at_);
  const char32_t first = first_character(rest).code;
  if (rest.empty()) {
    token.kind = TokenKind::kEnd;
  } else if (is_digit(first) || (first == '.' && rest.size() > 1 && is_digit(rest[1]))) {
    token.kind = TokenKind::kNumber;
    scan_number();
  } else if (is_letter(first)) {
    token.kind = TokenKind::kName;
    at_ = skip_while(text_, at_, is_name_character);
  } else if (first > 0x7F && superscript_digit(first)) {
    token.kind = TokenKind::kSuperscript;
    at_ = skip_while(text_, at_, superscript_digit);
  } else if (!scan_string(token)) {
    scan_symbol(token);
  }
  if (token.kind != TokenKind::kString && token.kind != TokenKind::kSymbol) {
    token.text = rest.substr(0, at_ - token.offset);
  }
  token.end = at_;
  return std::exchange(next_, token);
}

}  // namespace gbcert::common
