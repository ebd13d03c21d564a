#include "common/problem.hpp"

#include "common/limits.hpp"
#include "common/text/lexer.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

Variables take_variable_line(Lexer& lexer) {
  Variables variables;
  do {
    const Token token = lexer.peek();
    const std::string spelling = lexer.take_variable();
    lexer.at(token, [&] { variables.add(spelling); });
  } while (lexer.accept(",") && lexer.peek().kind == TokenKind::kName);
  return variables;
}

Characteristic take_characteristic(Lexer& lexer) {
  const Token token = lexer.peek();
  if (!token.is_natural()) lexer.fail_expected("the characteristic, 0 or a prime");
  lexer.take();
  const std::string_view digits =
      token.text.substr(std::min(token.text.find_first_not_of('0'), token.text.size() - 1));
  if (digits.size() > kMaxCharacteristicDigits) {
    throw LimitError(lexer.position(token), "the characteristic is above 2^4096");
  }
  return {std::string(digits), lexer.position(token)};
}

std::vector<Expression> take_polynomials(Lexer& lexer, const Variables& variables) {
  std::vector<Expression> polynomials;
  while (!lexer.at_end()) {
    polynomials.push_back(parse_polynomial(lexer, variables));
    if (!lexer.at_end()) lexer.expect(",");
  }
  return polynomials;
}

}  // namespace

Problem read_problem(const std::string& path, const ReadOptions& options) {
  return read_problem(Source::from_file(path), options);
}

Problem read_problem(const std::shared_ptr<const Source>& source, const ReadOptions& options) {
  Lexer lexer(source);
  Problem problem;
  problem.variables = take_variable_line(lexer);
  problem.characteristic = take_characteristic(lexer);
  lexer.accept(",");
  if (!options.variables.empty()) {
    Lexer option(Source::from_text("--vars", options.variables));
    problem.variables = take_variable_line(option);
    option.expect_end();
  }
  if (!options.characteristic.empty()) {
    Lexer option(Source::from_text("--char", options.characteristic));
    problem.characteristic = take_characteristic(option);
    option.expect_end();
  }
  problem.polynomials = take_polynomials(lexer, problem.variables);
  return problem;
}

Basis read_basis(const std::string& path, const Variables& variables, std::string_view dialect) {
  return read_basis(Source::from_file(path), variables, dialect);
}

Basis read_basis(const std::shared_ptr<const Source>& source, const Variables& variables,
                 std::string_view /*dialect*/) {
  Lexer lexer(source);
  return {take_polynomials(lexer, variables), {}, {}, {}};
}

Expression read_polynomial(std::string_view text, const Variables& variables,
                           const std::string& label) {
  Lexer lexer(Source::from_text(label, std::string(text)));
  Expression polynomial = parse_polynomial(lexer, variables);
  lexer.expect_end();
  return polynomial;
}

Order choose_order(const Problem& problem, std::string_view order_option,
                   const std::vector<std::uint32_t>& eliminated) {
  if (order_option.empty() && eliminated.empty()) return problem.order.value_or(Order{});
  const Order base = order_option.empty() ? Order{} : parse_order(order_option, problem.variables);
  return elimination_order(problem.variables.size(), eliminated, base);
}

}  // namespace gbcert::common
