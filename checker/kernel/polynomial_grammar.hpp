// The format's grammar of polynomials.
#pragma once

#include "checker/kernel/denominators.hpp"
#include "checker/kernel/polynomial_reader.hpp"

namespace gbcert::checker {

// The powers of a term run up to the next sign.
inline std::string_view leading_powers(std::string_view text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] != '+' && text[size] != '-') ++size;
  return text.substr(0, size);
}

// The values of numerals and of products of powers.
struct PlainTokens {
  static std::string_view digits(std::string_view text) { return leading_digits(text); }
  static std::uint64_t word(std::string_view digits) { return parse_word(digits); }
  static Integer integer(std::string_view digits) { return parse_integer(digits); }

  // Takes the leading powers off the text.
  Handle take_powers(std::string_view& text) const {
    const std::string_view powers = leading_powers(text);
    const Handle handle = ring.monomials.intern(parse_powers(powers, variables));
    text.remove_prefix(powers.size());
    return handle;
  }

  Ring& ring;
  const NameIndex& variables;
};

// Tokens is PlainTokens, or a faster type with the same functions.
template <class Tokens>
class PolynomialGrammar : public PolynomialReader {
 public:
  PolynomialGrammar(const Field& field, Tokens tokens)
      : field_(field), tokens_(std::move(tokens)) {}

  void read(std::string_view text, Id id) override {
    rest_ = text;
    const auto place = [&] { return "at byte " + std::to_string(text.size() - rest_.size() + 1); };
    within(place, [&] {
      bool negative = accept('-');
      do {
        term(id, negative);
        negative = accept('-');
      } while (negative || accept('+'));
      if (!rest_.empty()) malformed("expected an operator but found " + quote(rest_));
    });
  }

  Polynomial take() override {
    if (field_.is_rational() && !denominators_.empty()) {
      bring_over_common_denominator(coefficients_, denominators_, denominator_of_);
    }
    Polynomial p;
    p.terms = terms_;
    if (field_.word == 0) p.set_coefficients(std::exchange(coefficients_, {}));
    terms_.clear();
    denominator_of_.clear();
    denominators_.clear();
    denominator_index_ = NameIndex();
    return p;
  }

 private:
  // Skips spaces, and then the symbol if it is next.
  bool accept(char symbol) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  // Possibly none.
  std::string_view digits() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    const std::string_view text = Tokens::digits(rest_);
    rest_.remove_prefix(text.size());
    return text;
  }

  void term(Id id, bool negative) {
    const std::string_view written = digits();
    const std::uint32_t over = !written.empty() && accept('/') ? denominator() : kNone;
    const Handle monomial = written.empty() || accept('*') ? tokens_.take_powers(rest_) : kOne;
    if (terms_.size() == kNone) limit("a polynomial has 2^32 terms");
    terms_.push_back({id, monomial, coefficient(negative, written.empty() ? "1" : written, over)});
  }

  // As a Term holds it.
  std::uint32_t coefficient(bool negative, std::string_view numeral, std::uint32_t over) {
    if (field_.word != 0 && numeral.size() <= kWordDigits && over == kNone) {
      std::uint64_t residue = Tokens::word(numeral);
      if (residue >= field_.word) residue %= field_.word;
      return negative && residue != 0 ? field_.word - residue : residue;
    }
    Integer value = Tokens::integer(numeral);
    if (negative) value = -value;
    if (field_.is_rational()) denominator_of_.push_back(over);
    if (!field_.is_rational() && over != kNone) value *= denominators_[over];
    field_.reduce(value);
    return coefficients_.add(field_, std::move(value));
  }

  // Its place in `denominators_`.
  std::uint32_t denominator() {
    const auto [entry, is_new] = denominator_index_.try_emplace(digits(), denominators_.size());
    if (is_new) {
      Integer value = Tokens::integer(entry->first);
      field_.reduce(value);
      if (value.is_zero()) malformed("a denominator is missing, or zero in the field");
      denominators_.push_back(field_.is_rational() ? value : field_.divide(1, value));
    }
    return entry->second;
  }

  const Field& field_;
  Tokens tokens_;
  std::string_view rest_;

  std::vector<Term> terms_;
  Coefficients coefficients_;
  std::vector<std::uint32_t> denominator_of_;  // for each numerator: a place, or kNone
  std::vector<Integer> denominators_;          // each spelling once; in GF(p), their inverses
  NameIndex denominator_index_;
};

}  // namespace gbcert::checker
