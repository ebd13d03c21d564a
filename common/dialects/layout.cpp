#include "common/dialects/layout.hpp"

#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

bool is_operand(const Token& token) { return token.is_name() || token.kind == TokenKind::kNumber; }

bool is_power_of_ten(const Token& token) {
  return (token.text.starts_with('e') || token.text.starts_with('E')) &&
         (token.text.size() == 1 || is_numeral(token.text.substr(1)));
}

char character_at(std::string_view line, std::size_t column) {
  return column < line.size() ? line[column] : ' ';
}

// Whether `upper` holds only the exponents or numerators of `line`.
bool is_raised_above(std::string_view upper, std::string_view line, std::string_view lower) {
  if (upper.find_first_not_of(" 0123456789") != std::string_view::npos) return false;
  bool found = false;
  for (std::size_t at = 0; at < upper.size(); ++at) {
    if (upper[at] == ' ' || (at > 0 && upper[at - 1] != ' ')) continue;
    const char left = at == 0 ? ' ' : character_at(line, at - 1);
    const bool exponent =
        character_at(line, at) == ' ' &&
        (is_letter(static_cast<unsigned char>(left)) || is_digit(left) || left == ')');
    const bool numerator = character_at(line, at) == '-' && is_digit(character_at(lower, at)) &&
                           lower.find_first_not_of(" 0123456789") == std::string_view::npos;
    found = found || exponent || numerator;
  }
  return found;
}

}  // namespace

Survey survey_list(Lexer lexer, const std::function<bool(std::string_view)>& is_variable) {
  Survey survey;
  survey.starts_with_plus = lexer.peek().is("+");
  Token previous;
  for (std::size_t depth = 0; !lexer.at_end() && (depth > 0 || !lexer.peek().closes());) {
    const Token token = lexer.take();
    if (depth == 0 && token.starts_line &&
        (is_operand(previous) || previous.is(")") || previous.kind == TokenKind::kSuperscript)) {
      survey.has_bare_breaks |= is_operand(token) || token.is("(");
      survey.has_plus_lines |= token.is("+") && lexer.text_from(token.offset - 1).front() == '\n';
    }
    if (token.is_name()) {
      const bool after_number = previous.kind == TokenKind::kNumber && !token.spaced;
      survey.has_run_together = survey.has_run_together ||
                                (after_number ? !is_power_of_ten(token) : !is_variable(token.text));
    } else if (token.kind != TokenKind::kNumber) {
      survey.has_operators |= token.is("*") || token.is("^");
      survey.has_commas |= depth == 0 && (token.is(",") || token.is(";")) && !lexer.at_end();
      if (token.opens()) ++depth;
      if (token.closes()) --depth;
    }
    previous = token;
  }
  return survey;
}

bool LineRule::begins_item(const Token& token) const {
  if (!token.starts_line || (survey_.has_commas && !survey_.has_bare_breaks)) return false;
  if (!token.is("-") && !(token.is("+") && survey_.starts_with_plus)) return false;
  const std::size_t indent = lexer_.position(token).column;
  if (indent > item_indent_ && !survey_.has_commas) return false;
  const bool looks_wrapped = lexer_.text_from(token.end).starts_with(' ') ||
                             (survey_.has_plus_lines && !survey_.starts_with_plus);
  if (looks_wrapped || survey_.has_commas) {
    lexer_.fail(token,
                "this line may begin a polynomial or continue the one above; put a comma after "
                "each polynomial");
  }
  return true;
}

void take_items(Lexer& lexer, bool lines_separate, const std::function<void()>& take_item) {
  const auto finished = [&] { return lexer.at_end() || lexer.peek().closes(); };
  while (!finished()) {
    take_item();
    if (lexer.accept(",") || lexer.accept(";") || finished()) continue;
    const Token& next = lexer.peek();
    if (!next.starts_line || next.is("...")) lexer.fail_expected("an operator or ','");
    if (!lines_separate) lexer.fail("a comma or an operator is missing before this line");
  }
}

void refuse_two_dimensions(const Source& source, std::string_view part) {
  std::string_view upper = take_until(part, '\n');
  for (std::string_view line = take_until(part, '\n'); !line.empty() || !part.empty();) {
    const std::string_view lower = take_until(part, '\n');
    if (is_raised_above(upper, line, lower)) {
      throw InputError(
          source.position(source.offset_of(trimmed(upper))),
          "exponents or fractions are drawn in two dimensions; print on one line, with "
          "toString in Macaulay2, lprint in Maple, InputForm in Mathematica or "
          "display2d:false in Maxima");
    }
    upper = std::exchange(line, lower);
  }
}

}  // namespace gbcert::common
