#include "common/dialects/msolve.hpp"

#include <numeric>

#include "common/dialects/layout.hpp"
#include "common/dialects/list_doubts.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

Order take_msolve_order(Lexer& lexer, const std::optional<Variables>& variables) {
  Order order;
  if (variables && lexer.accept_phrase("eliminating first")) {
    const auto size = static_cast<std::int64_t>(variables->size());
    const std::int64_t count =
        lexer.peek().is_name() ? 1 : lexer.take_integer("a number of variables", kMaxWeight);
    if (count < 0 || count > size) lexer.fail("more variables are eliminated than there are");
    std::vector<std::uint32_t> eliminated(count);
    std::iota(eliminated.begin(), eliminated.end(), 0);
    order = elimination_order(variables->size(), eliminated);
    lexer.take();
    lexer.accept_phrase(", blocks :");
  }
  if (!lexer.accept_phrase("graded reverse lexicographical")) lexer.fail_expected("a known order");
  return order;
}

}  // namespace

Reading read_msolve_input(const Request& request) {
  Lexer lexer(request.source);
  Reading reading;
  if (!lexer.peek().is_name()) lexer.fail_expected("the variables, separated by commas");
  reading.variables = take_variables(lexer);
  if (!lexer.peek().starts_line && !lexer.at_end()) lexer.fail_expected("',' between variables");
  const Token after = lexer.peek_second();
  if (!lexer.peek().is_natural() ||
      !(after.starts_line || after.is(",") || after.kind == TokenKind::kEnd)) {
    lexer.fail(
        "after the variables, expected the characteristic (0 or a prime) on a line of its own; if "
        "this is a list of polynomials with no header, use --from plain");
  }
  reading.characteristic = take_characteristic(lexer);
  reading.may_omit_symbols = true;
  lexer.accept(",");
  refuse_hidden_constants(*request.source);

  std::optional<Token> minus_line;
  Notation notation;
  notation.ends_before = [&](const Token& token) {
    refuse_stray_factor(lexer);
    if (token.starts_line && token.is("-") && !minus_line) minus_line = token;
    return false;
  };
  const Lexer items = lexer;
  const Variables variables = working_variables(request, reading);
  PolynomialParser parser(lexer, variables, notation);
  take_items(lexer, false, [&] { take_constraint(lexer, parser, reading); });
  lexer.expect_end();
  // Few files have these, and the others are spared a second pass.
  const std::string_view text = items.text_from(items.peek().offset);
  if (text.find_first_of("(.") != std::string_view::npos) refuse_numbered_lines(items);
  if (text.find("0,") != std::string_view::npos) refuse_decimal_commas(items, false);
  if (minus_line && reading.polynomials.size() + reading.disequations.size() == 1) {
    reading.notes.push_back(locate(lexer.position(*minus_line),
                                   "with no comma before it, this line continues the last"));
  }
  return reading;
}

std::optional<std::size_t> read_msolve_header(const Request& request, Reading& reading) {
  std::optional<std::size_t> length;
  for (std::string_view rest = trimmed(request.source->text()); rest.starts_with('#');) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest = trimmed(rest.substr(line.size()));
    const std::string_view key = trimmed(line.substr(1, line.find(':') - 1));
    if (key == "Leading ideal data") {
      throw InputError(request.source->position(request.source->offset_of(line)),
                       "these are only leading monomials; run msolve with -g 2 for the basis");
    }
    if (line.find(':') == std::string_view::npos) continue;
    const auto read_value = [&](auto take) {
      Lexer lexer(request.source, Syntax::kGeneric, line.substr(line.find(':') + 1));
      auto value = take(lexer);
      if (key != "length of basis") lexer.expect_end();
      return value;
    };
    if (key == "field characteristic") {
      reading.characteristic = read_value(take_characteristic);
    } else if (key == "variable order") {
      reading.variables = read_value(take_variables);
    } else if (key == "monomial order") {
      reading.order =
          read_value([&](Lexer& lexer) { return take_msolve_order(lexer, reading.variables); });
    } else if (key == "length of basis") {
      length = read_value([](Lexer& lexer) { return lexer.take_integer("a length", kMaxWeight); });
    }
  }
  return length;
}

}  // namespace gbcert::common
