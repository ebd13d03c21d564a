// The half of the skeleton that reads values: names, polynomials, lists and integers.
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "common/limits.hpp"
#include "common/scripts/integers.hpp"
#include "common/scripts/script.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {

PolynomialParser& Script::parser() {
  if (!parser_) parser_.emplace(lexer_, scope_.identifiers(), notation_);
  return *parser_;
}

Value Script::take_value() { return take_continuation(take_operand()); }

Value Script::take_operand() {
  const Token start = lexer_.peek();
  if (++depth_ > kMaxCallDepth) {
    throw LimitError(lexer_.position(start), "calls and lists are nested too deeply");
  }
  std::optional<Value> value;
  Lexer ahead = lexer_;
  const std::string name = start.is_name() ? ahead.take_variable() : std::string();
  if (const Value* named = scope_.find_value(name)) {
    lexer_ = ahead;
    count_copy(*named, start);
    value = *named;
    value->name = name;
  } else {
    value = take_construction();
  }
  if (!value) value = take_relation();
  --depth_;
  return std::move(*value);
}

// A polynomial, an equation or a disequation. The last two may not be used as if they were the
// first.
Value Script::take_relation() {
  Value value{Shape::kPolynomial, {}, scope_.ring(), lexer_.peek().offset};
  Expression left = take_polynomial();
  if (lexer_.peek().is_among(language_.relations)) {
    if (lexer_.peek().is_among("!= <>")) choice_.mark_disequation(left);
    left = parser().take_difference(std::move(left));
    value.shape = Shape::kSequence;
  }
  value.generators.push_back(std::move(left));
  return value;
}

Expression Script::take_polynomial_in(const Variables& variables) {
  return PolynomialParser(lexer_, variables, notation_).take_polynomial();
}

Expression Script::take_polynomial() {
  try {
    return parser().take_polynomial();
  } catch (const UnknownVariable&) {
    if (scope_.identifiers().size() > 0) throw;
    if (!scope_.obstacle_to_variables().empty()) throw InputError(scope_.obstacle_to_variables());
    lexer_.fail(start_, "no ring is declared before this; declare one, or use --vars");
  }
}

Value Script::take_value_of(Shape shape, std::string_view what) {
  const Token start = lexer_.peek();
  Value value = take_operand();
  if (value.shape != shape) lexer_.fail(start, fmt::format("expected {}", what));
  return value;
}

Value Script::take_generators() {
  const Token start = lexer_.peek();
  Value value = take_value();
  if (!value.has_generators()) lexer_.fail(start, "expected an ideal or a list of polynomials");
  return value;
}

Value Script::take_entries(std::string_view closer, bool flatten) {
  Value list{Shape::kList, {}, scope_.ring(), lexer_.peek().offset};
  const auto at_closer = [&] {
    return closer.empty() ? lexer_.at_end() : lexer_.peek().is(closer);
  };
  for (bool is_first = true; !at_closer(); is_first = false) {
    const Token start = lexer_.peek();
    Value entry = take_value();
    if (flatten && is_first && entry.has_generators() && at_closer()) {
      list = std::move(entry);  // Only another name for the same generators.
      break;
    }
    if (entry.shape != Shape::kPolynomial && entry.shape != Shape::kSequence &&
        !(flatten && entry.has_generators())) {
      lexer_.fail(start, "expected a polynomial");
    }
    list.same_entries = list.same_entries && entry.same_entries;
    for (Expression& generator : entry.generators) list.generators.push_back(std::move(generator));
    if (!lexer_.accept(",")) break;
  }
  if (!at_closer()) lexer_.fail_expected("an operator or ','");
  if (!closer.empty()) lexer_.take();
  return list;
}

Value Script::join(Value left, const Value& right, const Token& where) {
  left.generators.insert(left.generators.end(), right.generators.begin(), right.generators.end());
  left.origin = where.offset;
  left.name.clear();
  left.same_entries = false;
  return left;
}

void Script::count_copy(const Value& value, const Token& where) {
  for (const Expression& generator : value.generators) {
    copied_bytes_ += sizeof generator + generator.size();
  }
  if (copied_bytes_ > kMaxSubstitutedBytes) {
    throw LimitError(lexer_.position(where), "the script is too large once its names are expanded");
  }
}

std::string Script::take_integer_text(std::string_view what, bool computed) {
  const Token start = lexer_.peek();
  const auto named = scope_.definitions().find(start.text);
  const bool is_named = start.is_name() && named != scope_.definitions().end();
  std::string text;
  if (computed || start.is("(")) {
    const bool bracketed = !computed && lexer_.accept("(");
    text = integer_value(take_polynomial());
    if (bracketed) lexer_.expect(")");
  } else if (is_named || start.is_natural()) {
    text = is_named ? named->second.integer : take_characteristic(lexer_).digits;
    if (is_named) lexer_.take();
  }
  if (text.empty()) lexer_.fail(start, fmt::format("expected {}, as a whole number", what));
  return text;
}

std::int64_t Script::take_integer(std::string_view what, bool computed) {
  const Token start = lexer_.peek();
  const std::int64_t value = std::strtoll(take_integer_text(what, computed).c_str(), nullptr, 10);
  if (value > kMaxWeight || value < -kMaxWeight) {
    throw LimitError(lexer_.position(start), fmt::format("{} is above {}", what, kMaxWeight));
  }
  return value;
}

Characteristic Script::take_prime(bool computed) {
  const Token start = lexer_.peek();
  const std::string digits = take_integer_text("the characteristic", computed);
  if (digits.starts_with('-')) lexer_.fail(start, "the characteristic is negative");
  if (digits.size() > kMaxCharacteristicDigits) {
    throw LimitError(lexer_.position(start), "the characteristic is above 2^4096");
  }
  return {digits, lexer_.position(start)};
}

Token Script::take_request_word() {
  if (!at_builtin(language_.requests)) lexer_.fail("the script gives this a meaning of its own");
  return lexer_.take();
}

bool Script::at_builtin(std::string_view words) const {
  const Token& next = lexer_.peek();
  return next.is_name() && next.is_among(words) && !scope_.is_defined(next.text) &&
         (language_.symbolic || !scope_.is_variable(next.text));
}

std::optional<std::string> Script::take_target(std::string_view operators) {
  Lexer ahead = lexer_;
  if (!ahead.peek().is_name()) return std::nullopt;
  std::string name = ahead.take_variable();
  if (!ahead.take().is_among(operators)) return std::nullopt;
  const std::string_view base = base_of(name, language_.syntax);
  // An entry of a list, or Macaulay2's f_k for whatever k is.
  if (base != name && (scope_.find_value(base) != nullptr ||
                       name.find_first_not_of("_0123456789()[],", base.size()) != name.npos)) {
    return std::nullopt;
  }
  lexer_ = ahead;
  return name;
}

void Script::take_assignment(const std::string& name) {
  Value value = take_value();
  lexer_.expect_end();
  assign(name, std::move(value));
}

void Script::assign(const std::string& name, Value value, bool may_be_integer) {
  std::string integer;
  if (may_be_integer && value.shape == Shape::kPolynomial) {
    integer = integer_value(value.generators.front());
  }
  std::optional<Candidate> candidate;
  if (value.has_generators() && !language_.symbolic) {
    const bool is_new_ideal = value.shape == Shape::kIdeal && ideals_.insert(value.origin).second;
    candidate = {lexer_.position(start_), value, obstacle_to(value), is_new_ideal};
  }
  if (!name.empty()) scope_.define(name, std::move(value), std::move(integer));
  if (!candidate) return;
  choice_.add_named(name, std::move(*candidate));
}

Value Script::enter(ScriptRing ring) {
  lexer_.at(start_, [&] { require_well_order(ring.order, ring.variables); });
  if (ring.variables.size() == 0) lexer_.fail(start_, "the ring has no variables");
  scope_.enter_ring(std::make_shared<const ScriptRing>(std::move(ring)), lexer_.position(start_));
  parser_.reset();
  return {Shape::kRing, {}, scope_.ring()};
}

void Script::bind(Variables identifiers) {
  if (!scope_.ring() || identifiers.size() != scope_.ring()->variables.size()) {
    lexer_.fail(start_, "there must be one name for each variable of the ring");
  }
  scope_.bind(std::move(identifiers));
  parser_.reset();
}

void Script::bind_generators(const Value& value, Variables identifiers) {
  if (value.shape == Shape::kRing) return bind(std::move(identifiers));
  if (value.shape != Shape::kField || !value.ring->field) {
    lexer_.fail(start_, "expected a polynomial ring, or a field with a generator or parameters");
  }
  scope_.bind_symbols(*value.ring->field, identifiers);
}

void Script::refuse_scalars(const Value& ideal, const Token& where) const {
  const Generators& all = ideal.generators;
  if (ideal.shape != Shape::kIdeal && std::any_of(all.begin(), all.end(), holds_symbol) &&
      std::all_of(all.begin(), all.end(), is_scalar)) {
    lexer_.fail(where, "these are elements of the field; make an ideal of the ring from them");
  }
}

void Script::fail_option() const {
  lexer_.fail(fmt::format("the option {} is not understood", describe(lexer_.peek())));
}

}  // namespace gbcert::common
