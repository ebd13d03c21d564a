#include "common/dialects/macaulay2_output.hpp"

#include <algorithm>

#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

void skip_row_degree(Lexer& lexer) {
  if (!lexer.accept("{")) return;
  while (lexer.peek().is_natural() || lexer.peek().is("-") || lexer.peek().is(",")) lexer.take();
  lexer.accept("}");
}

// Macaulay2 wraps a wide matrix under rules of dashes, and drops the space at the break. After an
// operator the entry goes on; a full line may have been cut anywhere.
bool ends_entry(const Lexer& lexer, const Token& token) {
  if (!token.starts_line || token.is("|")) return true;
  if (token.is("+")) return false;
  const Source& source = *lexer.source();
  const auto line_above = [&](std::string_view line) {
    return source.line_at(std::max<std::size_t>(source.offset_of(line), 1) - 1);
  };
  const std::string_view rule = line_above(source.line_at(token.offset));
  const std::string_view above = line_above(rule);
  const bool is_full = above.find_last_not_of(' ') + 1 >= rule.find_last_not_of(' ') + 1;
  if (!trimmed(rule).starts_with("--") || is_full || token.is("-")) {
    lexer.fail(token,
               "the matrix is wrapped here, and it is unclear whether a new entry begins; print it "
               "with toString, or after printWidth = 0");
  }
  return true;
}

}  // namespace

std::string_view without_macaulay2_type(std::string_view text) {
  const auto last_line = [](std::string_view part) { return part.substr(part.rfind('\n') + 1); };
  const std::string_view whole = text.substr(0, text.find_last_not_of(" \t\n") + 1);
  const std::string_view line = last_line(whole);
  const std::size_t colon = line.find(" : ");
  if (!line.starts_with('o') || colon == line.npos || !is_numeral(line.substr(1, colon - 1)) ||
      line.size() == whole.size()) {
    return text;
  }
  const std::string_view rest = whole.substr(0, whole.size() - line.size() - 1);
  const std::string_view ranks = last_line(rest);
  const bool has_ranks = line.substr(colon).starts_with(" : Matrix") &&
                         ranks.starts_with("     ") &&
                         ranks.find_first_not_of(" 0123456789") == ranks.npos;
  return has_ranks ? rest.substr(0, rest.size() - ranks.size()) : rest;
}

bool at_macaulay2_matrix(Lexer lexer) {
  skip_row_degree(lexer);
  return lexer.peek().is("|");
}

void refuse_doubtful_fractions(Lexer matrix, const Variables& parameters) {
  while (!matrix.at_end()) {
    if (!matrix.take().is("/") || !matrix.peek().is_natural()) continue;
    const Token word = matrix.peek_second();
    const auto begins_word = [&](const std::string& name) { return word.text.starts_with(name); };
    if (!word.spaced && std::ranges::any_of(parameters.spellings(), begins_word)) {
      matrix.fail(word,
                  "this parameter divides if the matrix was printed over its fractions, and else "
                  "it multiplies; print it with toString");
    }
  }
}

std::vector<Expression> take_macaulay2_matrix(Lexer& lexer, const Variables& variables,
                                              std::size_t parameters) {
  Notation notation;
  if (parameters > 0) {
    notation.first_parameter = static_cast<std::uint32_t>(variables.size() - parameters);
  }
  notation.words = Words::kShortForm;
  notation.ends_before = [&](const Token& token) { return ends_entry(lexer, token); };
  PolynomialParser parser(lexer, variables, notation);
  std::vector<Expression> entries;
  for (std::size_t rows = 1; !lexer.at_end(); ++rows) {
    const Token start = lexer.peek();
    skip_row_degree(lexer);
    lexer.expect("|");
    while (!lexer.accept("|")) {
      entries.push_back(parser.take_polynomial());
      if (!lexer.peek().spaced && !lexer.peek().is("|")) lexer.fail_expected("a space or '|'");
    }
    if (rows > 1 && entries.size() != rows) {
      lexer.fail(start, "a matrix with several rows and columns is a module, not a list");
    }
  }
  return entries;
}

}  // namespace gbcert::common
