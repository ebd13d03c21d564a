#include "common/text/polynomial_parser.hpp"

#include <fmt/core.h>

#include "common/limits.hpp"

namespace gbcert::common {
namespace {

// An open bracket: the sum so far, and the product that will be its next summand.
struct OpenSum {
  std::uint32_t summands = 0;
  std::uint32_t factors = 0;
  bool negative = false;
  bool dividing = false;
  std::string_view digits;
  std::vector<VariablePower> powers;
};

std::uint32_t take_exponent(Lexer& lexer) {
  if (!lexer.accept("^")) return 1;
  if (lexer.peek().is("-")) lexer.fail("a polynomial has no negative exponents");
  return static_cast<std::uint32_t>(lexer.take_integer("an exponent", kMaxExponent));
}

}  // namespace

Expression parse_polynomial(Lexer& lexer, const Variables& variables) {
  Expression code(lexer.source(), lexer.peek().offset);
  std::vector<OpenSum> open(1);
  std::size_t at = 0;
  const auto count_factor = [&] {
    if (open.back().factors++ > 0) code.append(Operation::kMultiply, at);
  };
  const auto finish_factor = [&] {
    if (lexer.peek().is("^")) code.append(Operation::kPower, at, take_exponent(lexer));
    if (open.back().dividing) code.append(Operation::kInvert, at);
    count_factor();
  };
  while (true) {
    while (lexer.peek().is("-") || lexer.peek().is("+")) {
      if (lexer.take().is("-")) open.back().negative = !open.back().negative;
    }
    const Token token = lexer.peek();
    at = token.offset;
    if (lexer.accept("(")) {
      if (open.size() > kMaxBracketDepth) {
        throw LimitError(lexer.position(token), "brackets are nested too deeply");
      }
      open.emplace_back();
      continue;
    }
    if (token.kind == TokenKind::kName) {
      const auto variable = variables.find(lexer.take().text);
      if (!variable) lexer.fail(token, "unknown variable " + describe(token));
      if (open.back().dividing) lexer.fail(token, "division by a variable");
      open.back().powers.push_back({*variable, take_exponent(lexer)});
    } else if (token.kind != TokenKind::kNumber) {
      lexer.fail_expected("a number, a variable or '('");
    } else if (lexer.take().is_natural() && !lexer.peek().is("^") && !open.back().dividing &&
               open.back().digits.empty()) {
      open.back().digits = token.text;
    } else {
      std::string digits(token.text);
      const std::size_t point = digits.find('.');
      code.append_term(at, point == std::string::npos ? digits : digits.erase(point, 1), {});
      if (point != std::string::npos) {
        code.append_term(at, "1" + std::string(digits.size() - point, '0'), {});
        code.append(Operation::kInvert, at);
        code.append(Operation::kMultiply, at);
      }
      finish_factor();
    }
    while (true) {
      OpenSum& sum = open.back();
      sum.dividing = lexer.peek().is("/");
      if (lexer.accept("*") || lexer.accept("/")) break;
      if (!sum.digits.empty() || !sum.powers.empty()) {
        code.append_term(at, sum.digits.empty() ? "1" : sum.digits, sum.powers);
        count_factor();
      }
      if (sum.negative) code.append(Operation::kNegate, at);
      sum = {sum.summands + 1, 0, false, false, {}, {}};
      if (lexer.peek().is("+") || lexer.peek().is("-")) break;
      if (sum.summands > 1) code.append(Operation::kSum, at, sum.summands);
      open.pop_back();
      if (open.empty()) return code;
      lexer.expect(")");
      finish_factor();
    }
  }
}

}  // namespace gbcert::common
