// The grammar of sums, products, powers and brackets. Numbers and names are in factors.cpp.
#include "common/text/polynomial_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "common/limits.hpp"

namespace gbcert::common {

PolynomialParser::PolynomialParser(Lexer& lexer, const Variables& variables, Notation notation)
    : lexer_(lexer),
      variables_(variables),
      notation_(std::move(notation)),
      splitter_(variables, notation_.words),
      code_(lexer.source(), 0) {}

Expression PolynomialParser::take_polynomial() {
  code_ = Expression(lexer_.source(), lexer_.peek().offset);
  open_.clear();
  open_sum({});
  while (true) {
    take_signs_and_brackets();
    start_ = lexer_.peek();
    if (start_.kind == TokenKind::kNumber) {
      take_number();
    } else if (!in_script() && start_.is("Rational") && !variables_.find(start_.text)) {
      take_sympy_rational();
    } else if (start_.is_name()) {
      take_name();
    } else {
      lexer_.fail_expected("a number, a variable or '('");
    }
    while (true) {
      const bool ended = at_boundary();
      if (!ended && take_product_operator()) break;
      finish_product();
      if (!ended && (lexer_.peek().is("+") || lexer_.peek().is("-"))) break;
      if (open_.back().summands > 1) emit(Operation::kSum, open_.back().summands);
      factor_ = open_.back().total;
      start_ = open_.back().bracket;
      open_.pop_back();
      if (open_.empty()) return std::move(code_);
      close_bracket();
    }
  }
}

Expression PolynomialParser::take_equation() {
  Expression left = take_polynomial();
  if (!lexer_.peek().is_among("= ==")) return left;
  return take_difference(std::move(left));
}

Expression PolynomialParser::take_difference(Expression left) {
  const Token sign = lexer_.take();
  left.append(take_polynomial());
  left.append(Operation::kNegate, sign.offset);
  left.append(Operation::kSum, sign.offset, 2);
  return left;
}

void PolynomialParser::open_sum(const Token& bracket) {
  OpenSum& sum = open_.emplace_back();
  sum.bracket = bracket;
  sum.at_product = met_;
  sum.total = MachineInteger(0, notation_.integers);
  sum.product = MachineInteger(1, notation_.integers);
}

void PolynomialParser::take_signs_and_brackets() {
  while (true) {
    if (lexer_.accept("-")) {
      open_.back().negative = !open_.back().negative;
    } else if (lexer_.peek().is("(")) {
      if (open_.size() > kMaxBracketDepth) {
        throw LimitError(lexer_.position(lexer_.peek()),
                         fmt::format("brackets are nested more than {} deep", kMaxBracketDepth));
      }
      open_sum(lexer_.take());
    } else if (!lexer_.accept("+")) {
      return;
    }
  }
}

bool PolynomialParser::at_boundary() const {
  return open_.size() == 1 && lexer_.peek().spaced && notation_.ends_before &&
         notation_.ends_before(lexer_.peek());
}

// `*`, `/`, or nothing at all between two factors.
bool PolynomialParser::take_product_operator() {
  OpenSum& sum = open_.back();
  const Token& next = lexer_.peek();
  sum.divisor_goes_on = notation_.first_parameter && sum.dividing && next.is_name();
  if (sum.divisor_goes_on) return true;
  const bool after_divisor = std::exchange(sum.dividing, next.is("/"));
  sum.at_divisor = met_;
  sum.dividing_exactly = sum.dividing && next.end - next.offset == 2;
  if (in_script() && after_divisor && sum.dividing_exactly) {
    lexer_.fail("Julia reads a/2//3 as a/(2//3); write brackets");
  }
  return lexer_.accept("*") || lexer_.accept("/") || at_adjacent_factor(after_divisor);
}

bool PolynomialParser::at_adjacent_factor(bool after_divisor) const {
  const Token& next = lexer_.peek();
  const bool begins_factor = next.is_name() || next.is("(");
  switch (notation_.adjacency) {
    case Adjacency::kNothing:
      return false;
    case Adjacency::kProduct:
      return begins_factor || next.kind == TokenKind::kNumber;
    case Adjacency::kCoefficient:
      return begins_factor && next.offset == literal_end_ && !after_divisor;
    case Adjacency::kProductIfClear:
      break;
  }
  // Two lines with nothing between them are far more often two polynomials than one product.
  if (!begins_factor || (next.starts_line && !notation_.products_wrap)) return false;
  if (after_divisor && !open_.back().only_numbers) {
    lexer_.fail("it is unclear whether this factor belongs to the divisor; write '*' or brackets");
  }
  return true;
}

// For a factor whose value is on top of the code.
void PolynomialParser::finish_factor() {
  if (at_exponent()) {
    const std::uint32_t exponent = take_exponent();
    emit(Operation::kPower, exponent);
    lexer_.at(start_, [&] { factor_.raise(exponent); });
  }
  if (open_.back().dividing) {
    refuse_macaulay2_fraction();
    emit(Operation::kInvert);
  }
  count_factor();
  follow_integer_product();
}

void PolynomialParser::refuse_macaulay2_fraction() const {
  const OpenSum& sum = open_.back();
  if (lexer_.syntax() == Syntax::kMacaulay2 && met_.symbols > sum.at_divisor.symbols &&
      sum.at_divisor.variables > sum.at_product.variables) {
    lexer_.fail(start_, "in Macaulay2 x/u leaves the ring for its fractions; write (1/u)*x");
  }
}

void PolynomialParser::count_factor() {
  if (open_.back().factors++ > 0) emit(Operation::kMultiply);
}

void PolynomialParser::follow_integer_product() {
  if (notation_.integers == Integers::kExact) return;
  OpenSum& sum = open_.back();
  lexer_.at(start_, [&] {
    if (sum.dividing) {
      sum.product.divide(factor_, sum.dividing_exactly);
    } else {
      sum.product.multiply(factor_);
    }
  });
}

void PolynomialParser::finish_product() {
  OpenSum& sum = open_.back();
  if (!sum.digits.empty() || !sum.powers.empty()) {
    code_.append_term(start_.offset, sum.digits.empty() ? "1" : std::string_view(sum.digits),
                      sum.powers);
    count_factor();
  }
  if (sum.negative) {
    emit(Operation::kNegate);
    sum.product.negate();
  }
  lexer_.at(start_, [&] { sum.total.add(sum.product); });
  ++sum.summands;
  sum.factors = 0;
  sum.negative = sum.dividing = sum.divisor_goes_on = false;
  sum.only_numbers = true;
  sum.at_product = met_;
  sum.digits.clear();
  sum.powers.clear();
  sum.product = MachineInteger(1, notation_.integers);
}

void PolynomialParser::close_bracket() {
  if (!in_script() && lexer_.accept("%")) {
    if (!lexer_.peek().is_natural()) lexer_.fail_expected("a modulus");
    if (modulus_ && modulus_->text != lexer_.peek().text) {
      lexer_.fail("a second, different modulus");
    }
    modulus_ = lexer_.take();
  }
  lexer_.expect(")");
  open_.back().only_numbers = false;
  finish_factor();
}

bool PolynomialParser::at_exponent() const {
  return lexer_.peek().is("^") || lexer_.peek().kind == TokenKind::kSuperscript;
}

bool PolynomialParser::at_negative_exponent() const {
  if (!in_script() || !lexer_.peek().is("^")) return false;
  return Lexer(lexer_).accept_phrase("^ -") || Lexer(lexer_).accept_phrase("^ ( -");
}

// Returns its absolute value.
std::uint32_t PolynomialParser::take_exponent(bool is_negative) {
  const Token& sign = lexer_.peek();  // `**` is also a "^".
  if (notation_.integers == Integers::kPython && sign.end - sign.offset == 1) {
    lexer_.fail("in Python '^' is exclusive or; write '**'");
  }
  lexer_.accept("^");
  std::string_view closer = lexer_.accept("(") ? ")" : "";
  if (closer.empty() && !in_script() && lexer_.accept("{")) closer = "}";
  if (is_negative) lexer_.expect("-");
  const Token token = lexer_.peek();
  const Definition* named =
      token.is_name() && in_script() ? find_definition(token, std::string(token.text)) : nullptr;
  std::optional<std::int64_t> value;
  if (named != nullptr && !named->integer.empty()) {
    lexer_.take();
    value = std::strtoll(named->integer.c_str(), nullptr, 10);
    if (*value > kMaxExponent) {
      throw LimitError(lexer_.position(token),
                       fmt::format("an exponent is above {}", kMaxExponent));
    }
  } else if (token.is("-") || (token.kind == TokenKind::kNumber && !token.is_natural())) {
    value = -1;
  } else {
    value = lexer_.take_integer("an exponent", kMaxExponent);
  }
  if (*value < 0) lexer_.fail(token, "an exponent must be a whole number and not negative");
  const Token& next = lexer_.peek();
  if (in_singular_script() && token.is_natural() && next.is("/") && !next.spaced &&
      lexer_.peek_second().is_natural() && !lexer_.peek_second().spaced) {
    lexer_.fail(token, "Singular reads x^2/3 as x^(2/3); write (x^2)/3");
  }
  if (!closer.empty()) lexer_.expect(closer);
  if (at_exponent()) lexer_.fail("systems disagree on a power of a power; write brackets");
  return static_cast<std::uint32_t>(*value);
}

void PolynomialParser::emit(Operation operation, std::uint32_t operand) {
  code_.append(operation, start_.offset, operand);
}

void PolynomialParser::note_once(const Token& token, std::string_view message) {
  if (notation_.notes == nullptr) return;
  if (std::find(noted_.begin(), noted_.end(), message) != noted_.end()) return;
  noted_.push_back(message);
  notation_.notes->push_back(locate(lexer_.position(token), message));
}

}  // namespace gbcert::common
