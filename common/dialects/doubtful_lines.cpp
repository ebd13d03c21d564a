// Lines, and parts of lines, that would pass for polynomials but may be something else.
#include <fmt/format.h>

#include <set>
#include <utility>

#include "common/dialects/list_doubts.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kUsePlain = "if it holds polynomials, use --from plain";

bool at_line_end(const Lexer& lexer) { return lexer.at_end() || lexer.peek().starts_line; }

bool begins_factor(const Token& token) {
  return token.is_name() || token.kind == TokenKind::kNumber || token.is("(");
}

void skip_line(Lexer& lexer) {
  do {
    lexer.take();
  } while (!at_line_end(lexer));
}

struct NameLine {
  std::set<std::string> names;  // none if the line holds anything else
  bool has_commas = false;      // or semicolons, between two names
  bool is_product = false;      // as `x y,` is
};

// A semicolon after names with commas also ends such a line.
NameLine names_on_line(Lexer lexer) {
  NameLine line;
  for (bool saw_comma = false; lexer.peek().is_name();) {
    line.names.insert(name_of_spelling(lexer.take_variable()));
    const bool comma = lexer.accept(",");
    const bool semicolon = !comma && lexer.accept(";");
    if (at_line_end(lexer) || (semicolon && saw_comma)) {
      line.is_product = comma && !line.has_commas;
      return line;
    }
    saw_comma |= comma;
    line.has_commas |= comma || semicolon;
  }
  return {};
}

void refuse_variable_line(const Lexer& lexer, const Variables& variables, bool is_first) {
  const NameLine line = names_on_line(lexer);
  if (line.names.empty() || line.is_product) return;
  const bool names_all = line.names.size() >= variables.size();
  if (is_first ? names_all || line.has_commas : names_all && line.has_commas) {
    lexer.fail(fmt::format(
        "this line may name the variables; if so, remove it and list them with --vars; {}",
        kUsePlain));
  }
}

void refuse_count(const Lexer& lexer) {
  const Token second = lexer.peek_second();
  if (lexer.peek().is_natural() && !lexer.peek().is("0") && second.starts_line &&
      begins_factor(second)) {
    lexer.fail(
        fmt::format("this line may be a count or a characteristic; if so, remove it (see "
                    "--char); {}",
                    kUsePlain));
  }
}

void refuse_anf_comment(const Lexer& lexer) {
  if (!lexer.peek().is("c")) return;
  const Token second = lexer.peek_second();
  if (second.spaced && !second.starts_line && begins_factor(second)) {
    lexer.fail(
        "this line may be a comment, as in an ANF file, or a product; begin a comment with '#', "
        "or write '*' after c");
  }
}

// The n of `n.`, `(n)` or a bare `n` that stands apart from the rest of its line; (a) counts as 1.
std::string line_number(Lexer lexer) {
  const bool bracketed = lexer.accept("(");
  if (bracketed && lexer.peek().is_among("a b") && lexer.peek_second().is(")")) {
    return lexer.peek().is("a") ? "1" : "2";
  }
  if (lexer.peek().kind != TokenKind::kNumber) return {};
  const Token number = lexer.take();
  if ((bracketed && !lexer.accept(")")) || at_line_end(lexer)) return {};
  const bool is_marked = bracketed || number.text.ends_with('.');
  if (!is_marked && !number.is_natural()) return {};
  const Token& next = lexer.peek();
  const bool stands_apart =
      next.is(",") || next.is(";")
          ? !lexer.peek_second().starts_line
          : (is_marked || next.spaced) && (begins_factor(next) || (is_marked && next.is("-")));
  return stands_apart ? number.digits() : "";
}

}  // namespace

void refuse_header_lines(const Lexer& list, const Variables& variables) {
  Lexer second_line = list;
  skip_line(second_line);
  const bool has_more = !second_line.at_end() ||
                        list.text_from(list.peek().offset).find(';') < std::string_view::npos;
  std::size_t index = 0;
  for (Lexer lexer = list; !lexer.at_end(); skip_line(lexer), ++index) {
    refuse_anf_comment(lexer);
    if (index < 2) refuse_count(lexer);
    if (has_more && variables.size() > 0) refuse_variable_line(lexer, variables, index == 0);
  }
}

void refuse_numbered_lines(Lexer list) {
  const std::string_view text = list.text_from(0);
  const std::size_t second = text.find("//2", text.find("//1\n"));
  if (second != std::string_view::npos) {
    throw InputError(
        list.source()->position(second),
        "'//' may number the lines or divide; write '#' for a comment, or '/' to divide");
  }
  for (bool saw_one = false; !list.at_end(); skip_line(list)) {
    const std::string number = line_number(list);
    if (saw_one && number == "2") {
      list.fail("the lines may be numbered; remove the numbers, or write '*' after a coefficient");
    }
    saw_one |= number == "1";
  }
}

void refuse_decimal_commas(Lexer list, bool lines_separate) {
  for (Token before, last; !list.at_end();) {
    if (list.peek().is_name()) {
      before = std::exchange(last, list.peek());
      list.take_variable();
      continue;
    }
    const Token token = list.take();
    const bool joins_digits = token.is(",") && !token.spaced && last.is_natural() &&
                              !before.is("^") && list.peek().is_natural() && !list.peek().spaced;
    const bool adds_zero = last.is("0") && before.is_among("+ - *");
    if (joins_digits && (lines_separate || adds_zero)) {
      list.fail(token,
                "this comma may be part of a number; write a decimal point, or a space after a "
                "comma that separates");
    }
    before = std::exchange(last, token);
  }
}

void refuse_stray_factor(const Lexer& lexer) {
  const Token& next = lexer.peek();
  if (next.starts_line || !begins_factor(next)) return;
  const std::string_view before = lexer.source()->text().substr(0, next.offset);
  if (before.ends_with('\t') || before.ends_with("  ")) {
    lexer.fail("this may be a factor or the next column; write '*' or ',' before it");
  }
  if (!next.is("(")) return;
  Lexer ahead = lexer;
  ahead.take();
  if (!begins_factor(ahead.take()) || !ahead.accept(")")) return;
  if (!ahead.accept(",")) ahead.accept(";");
  if (at_line_end(ahead)) {
    lexer.fail("this may be the equation's number or a factor; remove it, or write '*' before it");
  }
}

void refuse_hidden_constants(const Source& source) {
  const std::string_view text = source.text();
  for (std::size_t at = 0; (at = text.find('%', at)) != std::string_view::npos; ++at) {
    const std::size_t before = at == 0 ? text.npos : text.find_last_not_of(" \t", at - 1);
    if (before != text.npos && text[before] != '\n') continue;
    const std::string_view word =
        trimmed(text.substr(at, text.find_first_of("+-*/^=,;)]\n", at) - at));
    if (is_one_of(word, "%i %e %pi %phi %gamma")) {
      throw InputError(source.position(at),
                       fmt::format("'{}' may be a constant, which is not supported, or a comment; "
                                   "begin a comment with '#'",
                                   word));
    }
  }
}

}  // namespace gbcert::common
