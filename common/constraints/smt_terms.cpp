#include "common/constraints/smt_terms.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "common/limits.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kSmtOperators =
    "= distinct and not ff.add ff.mul ff.neg ff.sub ff.bitsum";
constexpr std::string_view kSmtConnectives = "or xor => ite forall exists";

}  // namespace

void SmtTerms::name_field(const SmtToken& token, std::string_view digits) {
  if (token.kind != SmtToken::Kind::kWord || !is_numeral(digits)) {
    tokens_.unexpected(token, "the order of a field");
  }
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  if (digits.empty()) tokens_.fail(token.offset, "the order of a field is a prime");
  if (digits.size() > kMaxCharacteristicDigits) {
    throw LimitError(tokens_.position(token.offset), "the characteristic is above 2^4096");
  }
  if (!characteristic_) characteristic_ = {std::string(digits), tokens_.position(token.offset)};
  if (characteristic_->digits == digits) return;
  tokens_.fail(token.offset, fmt::format("this is a second field, beside that of line {}",
                                         characteristic_->position.line));
}

SmtSort SmtTerms::take_sort() {
  SmtToken token = tokens_.take();
  if (token.is_symbol() && sorts_.contains(token.text)) return sorts_.at(token.text);
  if (token.opens() && (token = tokens_.take()).is("_") &&
      (token = tokens_.take()).is("FiniteField")) {
    const SmtToken order = tokens_.take();
    name_field(order, order.text);
    if (!tokens_.accept_close()) {
      tokens_.unexpected(tokens_.peek(), "')', since only fields of prime order are supported,");
    }
    return SmtSort::kField;
  }
  tokens_.unexpected(token, "a sort (_ FiniteField p)");
}

void SmtTerms::define_sort(const SmtToken& name, SmtSort sort) {
  if (sorts_.emplace(name.text, sort).second) return;
  tokens_.fail(name.offset, "the sort " + name.quoted() + " is already defined");
}

void SmtTerms::define(const SmtToken& name, SmtValue value) {
  std::vector<SmtValue>& meanings = bindings_[name.text];
  if (!meanings.empty() || is_one_of(name.text, "true false")) {
    tokens_.fail(name.offset, name.quoted() + " is already declared");
  }
  meanings.push_back(value);
}

SmtValue SmtTerms::take_term() {
  for (;;) {
    std::optional<SmtValue> value = begin_term();
    while (value && !open_.empty()) value = continue_list(*value);
    if (value) return *value;
  }
}

// Returns the term, unless it has only opened a list.
std::optional<SmtValue> SmtTerms::begin_term() {
  if (!tokens_.peek().opens()) return atom(tokens_.take());
  tokens_.take();
  const SmtToken head = tokens_.expect_symbol();
  if (head.is("as") || head.is("_")) return take_qualified(head);
  if (is_one_of(head.text, kSmtConnectives)) {
    tokens_.fail(head.offset, head.quoted() +
                                  " is not supported: the assertions must be a conjunction of "
                                  "equations and disequations");
  }
  const bool is_known = head.is("let") || head.is("!") || is_one_of(head.text, kSmtOperators);
  if (!is_known) tokens_.fail(head.offset, "the operator " + head.quoted() + " is not supported");
  if (!bindings_[head.text].empty()) {
    tokens_.fail(head.offset, head.quoted() + " has been redefined");
  }
  open_.push_back({head});
  if (head.is("let")) {
    tokens_.expect_open();
    begin_binding();
  }
  return std::nullopt;
}

// Hands a term to the innermost open list, and returns that list's value if it thereby ends.
std::optional<SmtValue> SmtTerms::continue_list(SmtValue value) {
  Frame& frame = open_.back();
  if (frame.head.is("let")) return continue_let(value);
  if (frame.head.is("!")) {
    take_attributes(value);
  } else {
    frame.values.push_back(value);
    if (!tokens_.accept_close()) return std::nullopt;
    value = applied(frame);
  }
  open_.pop_back();
  return value;
}

void SmtTerms::begin_binding() {
  tokens_.expect_open();
  open_.back().names.push_back(tokens_.expect_symbol());
}

std::optional<SmtValue> SmtTerms::continue_let(SmtValue value) {
  Frame& frame = open_.back();
  tokens_.expect_close();
  if (frame.values.size() == frame.names.size()) {
    for (const SmtToken& name : frame.names) bindings_[name.text].pop_back();
    open_.pop_back();
    return value;
  }
  frame.values.push_back(value);
  if (!tokens_.accept_close()) {
    begin_binding();
    return std::nullopt;
  }
  // The bindings of one `let` take effect together.
  std::unordered_set<std::string_view> bound;
  for (std::size_t k = 0; k < frame.names.size(); ++k) {
    const SmtToken& name = frame.names[k];
    if (!bound.insert(name.text).second) {
      tokens_.fail(name.offset, name.quoted() + " is bound twice");
    }
    bindings_[name.text].push_back(frame.values[k]);
  }
  return std::nullopt;
}

void SmtTerms::take_attributes(SmtValue value) {
  do {
    if (const SmtToken key = tokens_.take(); !key.is(":named")) tokens_.unexpected(key, "':named'");
    define(tokens_.expect_symbol(), value);
  } while (!tokens_.accept_close());
}

SmtValue SmtTerms::atom(const SmtToken& token) {
  if (token.kind == SmtToken::Kind::kWord && token.text.starts_with("#f")) {
    const std::size_t m = token.text.find('m');
    if (m == std::string_view::npos) tokens_.unexpected(token, "a literal such as #f3m7");
    name_field(token, token.text.substr(m + 1));
    return element(token, token.text.substr(2, m - 2));
  }
  if (!token.is_symbol()) tokens_.unexpected(token, "a term, such as x, #f3m7 or (as ff3 F),");
  if (const auto& meanings = bindings_[token.text]; !meanings.empty()) return meanings.back();
  if (!is_one_of(token.text, "true false")) {
    tokens_.fail(token.offset, token.quoted() + " is not declared");
  }
  const SmtValue truth = formula(SmtFormula::Kind::kAnd, token.offset, {});
  return token.text == "true" ? truth
                              : formula(SmtFormula::Kind::kNot, token.offset, {truth.place});
}

SmtValue SmtTerms::element(const SmtToken& token, std::string_view numeral) {
  const bool is_negative = numeral.starts_with('-');
  const std::string_view digits = numeral.substr(is_negative ? 1 : 0);
  if (!is_numeral(digits)) tokens_.unexpected(token, "an element of the field");
  TermId term = graph_.add({GraphTerm::Kind::kNumeral, token.offset, {}, digits});
  if (is_negative) term = graph_.add({GraphTerm::Kind::kNegation, token.offset, {term}});
  return {SmtSort::kField, term};
}

// (as ff3 F) or (_ ff3 7), after its first word.
SmtValue SmtTerms::take_qualified(const SmtToken& head) {
  const SmtToken name = tokens_.expect_symbol();
  if (!name.text.starts_with("ff")) tokens_.unexpected(name, "an element such as ff3");
  if (head.is("_")) {
    const SmtToken order = tokens_.take();
    name_field(order, order.text);
  } else if (take_sort() != SmtSort::kField) {
    tokens_.fail(name.offset, name.quoted() + " is not Boolean");
  }
  if (!bindings_[name.text].empty()) {
    tokens_.fail(name.offset, name.quoted() + " is both a declared symbol and an element");
  }
  tokens_.expect_close();
  return element(name, name.text.substr(2));
}

SmtValue SmtTerms::formula(SmtFormula::Kind kind, std::size_t offset,
                           std::vector<std::uint32_t> operands) {
  formulas_.push_back({kind, offset, std::move(operands)});
  return {SmtSort::kBool, static_cast<std::uint32_t>(formulas_.size() - 1)};
}

SmtValue SmtTerms::applied(const Frame& frame) {
  using Kind = GraphTerm::Kind;
  const std::string_view name = frame.head.text;
  const std::size_t offset = frame.head.offset;
  const bool takes_formulas = is_one_of(name, "and not");
  std::vector<std::uint32_t> operands;
  for (const auto [sort, place] : frame.values) {
    if ((sort == SmtSort::kBool) != takes_formulas) {
      tokens_.fail(offset, fmt::format("'{}' is not supported on {}", name,
                                       takes_formulas ? "field elements" : "Boolean terms"));
    }
    operands.push_back(place);
  }
  if (is_one_of(name, "not ff.neg") && operands.size() != 1) {
    tokens_.fail(offset, frame.head.quoted() + " takes one operand");
  }
  if (is_one_of(name, "= distinct ff.sub") && operands.size() < 2) {
    tokens_.fail(offset, frame.head.quoted() + " takes two or more operands");
  }
  if (name == "=") return formula(SmtFormula::Kind::kEqual, offset, operands);
  if (name == "distinct") return formula(SmtFormula::Kind::kDistinct, offset, operands);
  if (name == "and") return formula(SmtFormula::Kind::kAnd, offset, operands);
  if (name == "not") return formula(SmtFormula::Kind::kNot, offset, operands);
  if (name == "ff.neg") return {SmtSort::kField, graph_.add({Kind::kNegation, offset, operands})};
  if (operands.size() == 1) return frame.values.front();
  if (name == "ff.mul") return {SmtSort::kField, graph_.add({Kind::kProduct, offset, operands})};

  if (name == "ff.sub") {
    for (TermId& term : std::span(operands).subspan(1)) {
      term = graph_.add({Kind::kNegation, offset, {term}});
    }
  }
  if (name != "ff.bitsum") return {SmtSort::kField, graph_.add({Kind::kSum, offset, operands})};
  // a + 2·(b + 2·(c + ...))
  const TermId two = graph_.add({Kind::kNumeral, offset, {}, "2"});
  TermId total = operands.back();
  for (std::size_t k = operands.size() - 1; k-- > 0;) {
    const TermId doubled = graph_.add({Kind::kProduct, offset, {two, total}});
    total = graph_.add({Kind::kSum, offset, {operands[k], doubled}});
  }
  return {SmtSort::kField, total};
}

}  // namespace gbcert::common
