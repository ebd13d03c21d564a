// The factors of a product: numbers, variables, run-together words and a script's names.
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "common/limits.hpp"
#include "common/text/characters.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kFunctions =
    "sqrt Sqrt exp Exp log Log ln sin Sin cos Cos tan Tan abs Abs Integer ideal matrix";

constexpr std::string_view kSingularPower =
    "read as Singular does, where 2x^2 is (2x)^2, xy^2 is (xy)^2 and 2/3^2 is (2/3)^2; write '*' "
    "or brackets if you mean otherwise";

constexpr std::string_view kTwoExponents = "{} has two exponents; write '*' and '^'";

// The length of `e3` or `E-12` at the start of the text, or 0.
std::size_t power_of_ten_length(std::string_view text) {
  if (!text.starts_with('e') && !text.starts_with('E')) return 0;
  const std::size_t first = text.size() > 1 && (text[1] == '+' || text[1] == '-') ? 2 : 1;
  std::size_t end = first;
  while (end < text.size() && is_digit(text[end])) ++end;
  return end > first ? end : 0;
}

// 2e3, 2f-3 and 0x1 are single numbers there, although 2x is a product.
bool continues_in_julia(const Token& number, const Token& next) {
  if (next.spaced || !next.is_name()) return false;
  const std::string_view word = next.text;
  return number.is("0") ||
         (is_one_of(word.substr(0, 1), "e E f") && (word.size() == 1 || is_digit(word[1])));
}

}  // namespace

void PolynomialParser::take_number() {
  const Token number = lexer_.take();
  const Token& next = lexer_.peek();
  if (in_singular_script() && number.is_natural() && !next.spaced &&
      (next.is_name() || (next.is("/") && is_numeral(lexer_.text_from(next.end).substr(0, 1))))) {
    return take_singular_monomial(number);
  }
  if (lexer_.syntax() == Syntax::kMacaulay2 && !next.spaced && next.text.starts_with('_')) {
    const Token ring = lexer_.take();  // 1_R is the 1 of the ring R.
    if (!notation_.is_current_ring || !notation_.is_current_ring(ring.text.substr(1))) {
      lexer_.fail(ring, "a number may be taken only into the ring at hand");
    }
  }
  if (in_script() && (!number.is_natural() || (notation_.integers == Integers::kJulia &&
                                               continues_in_julia(number, next)))) {
    lexer_.fail(number, "in a script a number must be a decimal integer; write a fraction");
  }
  literal_end_ = number.end;
  std::string digits = number.digits();
  std::int64_t power_of_ten = in_script() ? 0 : take_power_of_ten(number);
  if (!number.is_natural()) {
    // Zeros at the end go, so that 1.0 has no denominator that might vanish modulo p.
    std::size_t places = Token{.text = number.text.substr(number.text.find('.'))}.digits().size();
    for (; places > 0 && digits.size() > 1 && digits.back() == '0'; --places) digits.pop_back();
    if (digits == "0") places = 0;
    power_of_ten -= static_cast<std::int64_t>(places);
  }
  if (notation_.integers != Integers::kExact) {
    factor_ = MachineInteger(std::strtod(digits.c_str(), nullptr), notation_.integers);
  }
  OpenSum& sum = open_.back();
  if (power_of_ten == 0 && !at_exponent() && !sum.dividing && sum.digits.empty()) {
    sum.digits = std::move(digits);
    follow_integer_product();
  } else {
    emit_scaled(digits, power_of_ten);
    finish_factor();
  }
}

// The `e-3` of 2e-3, where that cannot be a variable.
std::int64_t PolynomialParser::take_power_of_ten(const Token& number) {
  const Token next = lexer_.peek();
  if (next.spaced || !next.is_name()) return 0;
  const std::string_view rest = lexer_.text_from(next.offset);
  const std::string_view suffix = rest.substr(0, power_of_ten_length(rest));
  if (suffix.empty()) return 0;
  const bool is_variable = variables_.find(suffix.substr(0, 1)) || variables_.find(next.text);
  if (notation_.words == Words::kShortForm &&
      (is_variable || splitter_.split(next.text).count > 0)) {
    return 0;
  }
  if (is_variable || (next.end > next.offset + suffix.size())) {
    lexer_.fail(
        number,
        fmt::format("'{}{}' is ambiguous: '{}' may be a variable or a power of ten; "
                    "write '*' before the variable, or the number as {}*10^k",
                    abridge(number.text), abridge(suffix), suffix.front(), abridge(number.text)));
  }
  lexer_.seek(next.offset + (suffix[1] == '+' ? 2 : 1));
  return lexer_.take_integer("a power of ten", kMaxExponent);
}

void PolynomialParser::emit_scaled(std::string_view digits, std::int64_t power_of_ten) {
  code_.append_term(start_.offset, digits, {});
  if (power_of_ten == 0) return;
  if (std::abs(power_of_ten) > kMaxExponent) {
    throw LimitError(lexer_.position(start_), "this number has too many decimal places");
  }
  code_.append_term(start_.offset, "10", {});
  emit(Operation::kPower, static_cast<std::uint32_t>(std::abs(power_of_ten)));
  if (power_of_ten < 0) emit(Operation::kInvert);
  emit(Operation::kMultiply);
}

// To Singular, 2/3x2y is one token, so that a power or a division applies to all of it.
void PolynomialParser::take_singular_monomial(const Token& number) {
  std::optional<Token> denominator;
  if (lexer_.accept("/")) {
    if (!lexer_.peek().is_natural()) lexer_.fail_expected("a whole number");
    denominator = lexer_.take();
  }
  WordReadings readings;
  if (lexer_.peek().is_name() && !lexer_.peek().spaced) {
    const Token word = lexer_.peek();
    const std::string name = name_of_spelling(lexer_.take_variable());
    readings = lexer_.at(word, [&] { return splitter_.split(name); });
    const bool is_variable = variables_.find(name).has_value();
    if (readings.count == 0 && !is_variable) fail_unknown(word, name);
    if (readings.count == 0 ||
        (is_variable && name != variables_.names()[readings.powers[0].variable])) {
      lexer_.fail(word, fmt::format("ambiguous: after a number Singular does not see the variable "
                                    "{}; write '*' before it",
                                    describe(word)));
    }
  }
  if (open_.back().dividing && denominator) {
    lexer_.fail(number, "Singular reads a/2/3 as a/(2/3); write brackets");
  }
  code_.append_term(number.offset, number.digits(), readings.powers);
  if (denominator) {
    code_.append_term(denominator->offset, denominator->digits(), {});
    code_.append(Operation::kInvert, denominator->offset);
    emit(Operation::kMultiply);
  }
  if (at_exponent()) note_once(number, kSingularPower);
  factor_ = {};
  finish_factor();
}

// Rational(1, 2), or Rational(1).
void PolynomialParser::take_sympy_rational() {
  const auto emit_natural = [this] {
    if (!lexer_.peek().is_natural()) lexer_.fail_expected("a whole number");
    code_.append_term(start_.offset, lexer_.take().digits(), {});
  };
  lexer_.take();
  lexer_.expect("(");
  const bool negative = lexer_.accept("-");
  emit_natural();
  if (negative) emit(Operation::kNegate);
  if (lexer_.accept(",")) {
    emit_natural();
    emit(Operation::kInvert);
    emit(Operation::kMultiply);
  }
  lexer_.expect(")");
  factor_ = {};
  finish_factor();
}

void PolynomialParser::take_name() {
  const Token token = lexer_.peek();
  if (const auto symbol =
          notation_.take_symbol_call ? notation_.take_symbol_call() : std::nullopt) {
    code_.append(*symbol);
    return finish_symbol();
  }
  std::string spelling;
  if (lexer_.peek().is("Subscript") && lexer_.accept_phrase("Subscript [")) {
    spelling = lexer_.take_variable();
    while (lexer_.accept(",")) {
      spelling += fmt::format("_{}", lexer_.take_integer("an index", kMaxWeight));
    }
    lexer_.expect("]");
  } else {
    spelling = lexer_.take_variable();
  }
  open_.back().only_numbers = false;
  factor_ = {};
  if (in_script()) {
    if (lexer_.peek().is(notation_.adjacency == Adjacency::kProduct ? "[" : "(")) {
      lexer_.fail(token, fmt::format("the call of {} is not understood", describe(token)));
    }
    if (const Definition* named = find_definition(token, spelling)) {
      return substitute(token, *named);
    }
  }

  std::vector<VariablePower>& powers = open_.back().powers;
  const std::size_t first = powers.size();
  resolve(token, spelling, powers);
  ++met_.variables;
  if (open_.back().dividing) {
    std::vector<VariablePower> word(powers.begin() + static_cast<std::ptrdiff_t>(first),
                                    powers.end());
    powers.resize(first);
    return finish_divisor(token, std::move(word));
  }
  follow_integer_product();
  if (!at_exponent()) return;
  const bool is_word = powers.size() > first + 1 || powers.back().exponent != 1;
  if (!is_word && at_negative_exponent()) {
    code_.append_term(token.offset, "1", std::span(powers).subspan(first));
    powers.resize(first);
    return finish_symbol();
  }
  if (is_word && in_singular_script()) {
    note_once(token, kSingularPower);
    code_.append_term(token.offset, "1", std::span(powers).subspan(first));
    powers.resize(first);
    return finish_factor();
  }
  if (powers.back().exponent != 1) {
    lexer_.fail(token, fmt::format(kTwoExponents, describe(token)));
  }
  powers.back().exponent = take_exponent();
}

// For a name on top of the code that may be a symbol of the field, and so have an inverse.
void PolynomialParser::finish_symbol() {
  if (at_negative_exponent()) {
    emit(Operation::kPower, take_exponent(true));
    emit(Operation::kInvert);
  }
  finish_factor();
}

// Whether the word is a scalar, and so may divide, is for the algebra to say.
void PolynomialParser::finish_divisor(const Token& token, std::vector<VariablePower> word) {
  OpenSum& sum = open_.back();
  if (in_singular_script()) {
    if (at_exponent() && (word.size() > 1 || word.back().exponent != 1)) {
      note_once(token, kSingularPower);
    }
  } else if (at_exponent()) {
    if (word.back().exponent != 1) lexer_.fail(token, fmt::format(kTwoExponents, describe(token)));
    word.back().exponent = take_exponent();
  }
  if (const auto first_parameter = notation_.first_parameter) {
    const auto rest = std::find_if(word.begin(), word.end(), [&](const VariablePower& power) {
      return power.variable < *first_parameter;
    });
    if (rest != word.begin() || sum.divisor_goes_on) {
      sum.powers.insert(sum.powers.end(), rest, word.end());
      word.erase(rest, word.end());
    }
  } else if (word.size() > 1 && !in_singular_script()) {
    lexer_.fail(token, "it is unclear how much of this word divides; write '*' or brackets");
  }
  code_.append_term(token.offset, "1", word);
  finish_factor();
}

const Definition* PolynomialParser::find_definition(const Token& token,
                                                    const std::string& spelling) const {
  const Definitions& definitions = *notation_.definitions;
  const auto found = definitions.find(name_of_spelling(spelling));
  if (found != definitions.end()) {
    if (found->second.spelling == spelling || found->second.is_symbol) return &found->second;
    lexer_.fail(token, fmt::format("'{}' is too like '{}'; rename one of them", abridge(spelling),
                                   abridge(found->second.spelling)));
  }
  const std::string_view base = base_of(spelling, lexer_.syntax());
  const auto whole = base.size() < spelling.size() ? definitions.find(base) : definitions.end();
  // In Singular x and x(1) have nothing to do with each other.
  if (whole == definitions.end() || (in_singular_script() && whole->second.polynomial)) {
    return nullptr;
  }
  const std::string& obstacle = whole->second.obstacle;
  lexer_.fail(token, fmt::format("cannot take an entry of '{}'{}{}", abridge(base),
                                 obstacle.empty() ? "" : ": ", obstacle));
}

void PolynomialParser::substitute(const Token& token, const Definition& definition) {
  if (!definition.polynomial) {
    lexer_.fail(token, fmt::format("cannot use {}: {}", describe(token), definition.obstacle));
  }
  substituted_bytes_ += definition.polynomial->size();
  if (substituted_bytes_ > kMaxSubstitutedBytes) {
    throw LimitError(lexer_.position(token), "the script is too large once its names are expanded");
  }
  code_.append(*definition.polynomial);
  if (lexer_.syntax() == Syntax::kMacaulay2) {
    for (const std::uint32_t x : definition.polynomial->variables()) {
      ++(x < kFirstSymbol ? met_.variables : met_.symbols);
    }
  }
  if (!definition.integer.empty()) {
    factor_ = MachineInteger(std::strtod(definition.integer.c_str(), nullptr), notation_.integers);
  }
  if (definition.is_symbol) {
    finish_symbol();
  } else {
    finish_factor();
  }
}

// Appends the powers that a word stands for: one or more.
void PolynomialParser::resolve(const Token& token, const std::string& spelling,
                               std::vector<VariablePower>& powers) {
  if (notation_.inferred != nullptr) return powers.push_back({infer(token, spelling), 1});
  const std::optional<std::uint32_t> variable = variables_.find(spelling);
  if (variable && (notation_.words != Words::kShortForm || spelling.size() == 1)) {
    return powers.push_back({*variable, 1});
  }
  const WordReadings readings =
      lexer_.at(token, [&] { return splitter_.split(name_of_spelling(spelling)); });
  if (readings.count == 0) fail_unknown(token, spelling);
  if (readings.count > 1) {
    lexer_.fail(token, fmt::format("'{}' is ambiguous: it is more than one monomial in the "
                                   "variables {}; write '*' and '^' "
                                   "(short=0 in Singular, toString in Macaulay2), or name the "
                                   "dialect plain if each word is "
                                   "one variable",
                                   abridge(spelling), abridge(variables_.joined())));
  }
  powers.insert(powers.end(), readings.powers.begin(), readings.powers.end());
}

std::uint32_t PolynomialParser::infer(const Token& token, const std::string& spelling) {
  const Token& next = lexer_.peek();
  if (in_script()) {
    // x[1] and x_1 are two symbols there, and adding the second says so.
    const auto known = variables_.find(spelling);
    if (known && variables_.spellings()[*known] == spelling) return *known;
    return lexer_.at(token, [&] { return notation_.inferred->add(spelling); });
  }
  if (token.is_among(kFunctions) || (next.opens() && !next.spaced)) {
    lexer_.fail(token, fmt::format("{} looks like a function; if it is a variable, list the "
                                   "variables with --vars",
                                   describe(token)));
  }
  if (const auto known = variables_.find(spelling)) return *known;
  return lexer_.at(token, [&] { return notation_.inferred->add(spelling); });
}

void PolynomialParser::fail_unknown(const Token& token, const std::string& spelling) const {
  const bool could_split =
      WordSplitter(variables_, Words::kShortForm).split(name_of_spelling(spelling)).count > 0;
  throw UnknownVariable(lexer_.position(token),
                        fmt::format("unknown variable '{}'; the variables are {}{}",
                                    abridge(spelling), abridge(variables_.joined()),
                                    could_split ? "; if it is a monomial, write '*' and '^'" : ""));
}

}  // namespace gbcert::common
