// Goes through printed solutions, and passes over white space. What departs from the expected text
// breaks the rule `solutions`.
#pragma once

#include "checker/kernel/json_reader.hpp"
#include "checker/kernel/names.hpp"
#include "checker/kernel/roots/numerals.hpp"
#include "checker/kernel/roots/univariate.hpp"

namespace gbcert::checker {

class PrintedText {
 public:
  explicit PrintedText(std::string_view text) : text_(text) {}

  bool at_end() { return rest().empty(); }

  // A space in the phrase stands for any white space, or none.
  bool accept(std::string_view phrase) {
    const std::size_t start = at_;
    while (!phrase.empty()) {
      const std::string_view word = phrase.substr(0, phrase.find(' '));
      phrase.remove_prefix(std::min(word.size() + 1, phrase.size()));
      const std::string_view next = rest();
      const bool is_cut = !word.empty() && !leading_digits(word.substr(word.size() - 1)).empty() &&
                          !leading_digits(next.substr(std::min(word.size(), next.size()))).empty();
      if (!next.starts_with(word) || is_cut) {
        at_ = start;
        return false;
      }
      at_ += word.size();
    }
    return true;
  }

  void expect(std::string_view phrase) {
    if (!accept(phrase)) depart("expected " + quote(phrase));
  }

  void expect_end() {
    if (!at_end()) depart("expected the end");
  }

  // 3, -1.25, 3/4 or 3 / 2^2
  Rational number() {
    const bool is_negative = accept("-");
    std::string whole(digits());
    Integer below = 1;
    if (accept(".")) {
      const std::string_view places = digits();
      whole += places;
      below = pow(Integer(10), places.size());
    } else if (accept("/ 2 ^")) {
      below <<= parse_exponent(digits());
    } else if (accept("/")) {
      below = parse_signed(digits());
    }
    if (below == 0 || msb(below) > kMaxWrittenExponent) depart("the denominator is out of range");
    return Rational(parse_signed(whole)) / below * (is_negative ? -1 : 1);
  }

  Range range() {
    expect("[");
    Rational low = number();
    expect(",");
    Rational high = number();
    expect("]");
    return {std::move(low), std::move(high)};
  }

  // [item, item, ...]
  void list(const std::function<void()>& item) {
    expect("[");
    if (accept("]")) return;
    do {
      item();
    } while (accept(","));
    expect("]");
  }

  [[noreturn]] void depart(const std::string& fault) {
    const std::string_view found = rest().substr(0, rest().find('\n'));
    const std::string_view before = text_.substr(0, at_);
    const Place place{static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
                      at_ - (before.rfind('\n') + 1) + 1};
    reject("solutions", place() + ": " + fault + " but found " + quote(found));
  }

 private:
  std::string_view rest() {
    at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
    return text_.substr(at_);
  }

  std::string_view digits() {
    const std::string_view found = leading_digits(rest());
    if (found.empty()) depart("expected digits");
    at_ += found.size();
    return found;
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace gbcert::checker
