// The format's grammar of names, monomials and polynomials.
#pragma once

#include <map>
#include <numeric>
#include <unordered_map>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

using NameIndex = std::unordered_map<std::string_view, std::uint32_t>;

constexpr std::uint32_t kMaxWrittenExponent = 1 << 24;
constexpr std::size_t kMaxSpellings = 1 << 17;

inline std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

inline std::uint32_t parse_exponent(std::string_view text) {
  if (text.empty() || leading_digits(text) != text) malformed("bad exponent " + quote(text));
  std::uint32_t value = 0;
  for (const char digit : text) value = std::min(value * 10 + digit - '0', kMaxWrittenExponent + 1);
  return value;
}

inline Monomial parse_powers(std::string_view text, const NameIndex& variables) {
  std::map<std::uint32_t, std::uint32_t> exponents;
  for (std::size_t start = 0; start <= text.size();) {
    const std::string_view power = text.substr(start, text.find('*', start) - start);
    start += power.size() + 1;
    const std::size_t caret = power.find('^');
    const std::string_view name = trim(power.substr(0, caret));
    const auto variable = variables.find(name);
    if (variable == variables.end()) malformed("expected a variable but found " + quote(name));
    std::uint32_t& exponent = exponents[variable->second];
    exponent += caret == power.npos ? 1 : parse_exponent(trim(power.substr(caret + 1)));
    if (exponent > kMaxWrittenExponent) limit("the exponent of " + quote(name) + " is above 2^24");
  }
  std::vector<Power> powers;
  for (const auto& [variable, exponent] : exponents) {
    if (exponent > 0) powers.push_back({variable, exponent});
  }
  return Monomial(std::move(powers));
}

inline void add_like_terms(const Field& field, Polynomial& p) {
  std::size_t size = 0;
  for (const Term term : p.terms) {
    Term& last = p.terms[size == 0 ? 0 : size - 1];
    if (size == 0 || last.id != term.id || last.monomial != term.monomial) {
      p.terms[size++] = term;
    } else if (field.word != 0) {
      last.coefficient = (std::uint64_t{last.coefficient} + term.coefficient) % field.word;
    } else {
      field.reduce(p.numerators[last.coefficient] += p.numerators[term.coefficient]);
    }
  }
  p.terms.resize(size);
  std::erase_if(p.terms, [&](const Term& term) {
    return field.word != 0 ? term.coefficient == 0 : p.numerators[term.coefficient].is_zero();
  });
}

inline void require_name(std::string_view text) {
  bool valid = !text.empty() && leading_digits(text).empty();
  for (std::size_t at = 0; valid && at < text.size(); ++at) {
    unsigned c = text[at] & 0xff;
    if ((c & 0xe0) == 0xc0 && at + 1 < text.size() && (text[at + 1] & 0xc0) == 0x80) {
      c = (c & 0x1f) << 6 | (text[++at] & 0x3f);
      valid = c >= 0xc0 && c <= 0x52f && c != 0xd7 && c != 0xf7;
    } else {
      valid = c == '_' || (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    }
  }
  if (!valid) malformed(quote(text) + " is not a name");
}

// Puts terms in their order, adds up like ones and drops those that are zero.
inline void normalise(const Ring& ring, const std::vector<Polynomial*>& polynomials,
                      const Context& context) {
  std::vector<Handle> descending(ring.monomials.size());
  std::iota(descending.begin(), descending.end(), 0);
  const auto monomial = [&](Handle handle) -> auto& { return ring.monomials[handle]; };
  std::ranges::stable_sort(descending.rbegin(), descending.rend(), std::cref(ring.order), monomial);
  std::vector<std::uint32_t> rank(descending.size());
  for (std::uint32_t k = 0; k < rank.size(); ++k) rank[descending[k]] = k;
  const auto before = [&](const Term& a, const Term& b) {
    return a.id != b.id ? a.id < b.id : rank[a.monomial] < rank[b.monomial];
  };
  context.for_each("sorting", polynomials.size(), [&](std::size_t k, std::size_t, const Poll&) {
    std::vector<Term>& terms = polynomials[k]->terms;
    if (!std::ranges::is_sorted(terms, before)) std::ranges::sort(terms, before);
    add_like_terms(ring.field, *polynomials[k]);
  });
}

// One for each thread; the mutex guards the ring's table. Of no use after a failure.
class alignas(64) PolynomialReader {
 public:
  PolynomialReader(Ring& ring, const NameIndex& variables, std::mutex& mutex)
      : ring_(ring), variables_(variables), mutex_(mutex) {}

  // Adds the terms of a polynomial, marked with `id`. The text must live until `take`.
  void read(std::string_view text, Id id = 0) {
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

  // All terms added since the last call, as they were written: still to be normalised.
  Polynomial take() {
    Polynomial p{terms_, std::exchange(numerators_, {})};
    if (ring_.field.is_rational() && !denominators_.empty()) {
      p.denominator = *std::max_element(denominators_.begin(), denominators_.end());
      for (const Integer& d : denominators_) {
        if (p.denominator % d != 0) p.denominator = lcm(p.denominator, d);
      }
      for (Integer& d : denominators_) d = p.denominator / d;
      for (std::size_t k = 0; k < p.numerators.size(); ++k) {
        const std::uint32_t over = denominator_of_[k];
        const Integer& factor = over == kNone ? p.denominator : denominators_[over];
        if (factor != 1) p.numerators[k] *= factor;
      }
    }
    terms_.clear();
    denominator_of_.clear();
    denominators_.clear();
    denominator_index_ = NameIndex();
    return p;
  }

 private:
  struct Spelling {
    std::string text;
    Handle monomial;
    Spelling* successor = nullptr;  // what followed it last time, and most likely will again
  };

  // Skips spaces, and then the symbol if it is next.
  bool accept(char symbol) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view digits() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    const std::string_view text = leading_digits(rest_);
    rest_.remove_prefix(text.size());
    return text;
  }

  void term(Id id, bool negative) {
    const std::string_view written = digits();
    const std::uint32_t over = !written.empty() && accept('/') ? denominator() : kNone;
    const Handle monomial = written.empty() || accept('*') ? powers() : kOne;
    const std::string_view numeral = written.empty() ? "1" : written;
    const Field& field = ring_.field;
    if (terms_.size() == kNone) limit("a polynomial has 2^32 terms");
    if (field.word != 0 && numeral.size() <= kWordDigits && over == kNone) {
      std::uint64_t residue = parse_word(numeral);
      if (residue >= field.word) residue %= field.word;
      if (negative && residue != 0) residue = field.word - residue;
      terms_.push_back({id, monomial, static_cast<std::uint32_t>(residue)});
      return;
    }
    Integer value = parse_integer(numeral);
    if (negative) value = -value;
    if (field.is_rational()) denominator_of_.push_back(over);
    if (!field.is_rational() && over != kNone) value *= denominators_[over];
    field.reduce(value);
    const auto index = static_cast<std::uint32_t>(numerators_.size());
    terms_.push_back({id, monomial, field.word != 0 ? value.convert_to<std::uint32_t>() : index});
    if (field.word == 0) numerators_.push_back(std::move(value));
  }

  std::uint32_t denominator() {
    const auto [entry, is_new] = denominator_index_.try_emplace(digits(), denominators_.size());
    if (is_new) {
      Integer value = parse_integer(entry->first);
      ring_.field.reduce(value);
      if (value.is_zero()) malformed("a denominator is missing, or zero in the field");
      denominators_.push_back(ring_.field.is_rational() ? value : ring_.field.divide(1, value));
    }
    return entry->second;
  }

  // Powers run up to the next sign. Each spelling is parsed once.
  Handle powers() {
    const auto ends_at = [&](std::size_t at) {
      return at == rest_.size() || rest_[at] == '+' || rest_[at] == '-';
    };
    Spelling* spelling = previous_ ? previous_->successor : nullptr;
    if (!spelling || !rest_.starts_with(spelling->text) || !ends_at(spelling->text.size())) {
      std::size_t size = 0;
      while (!ends_at(size)) ++size;
      const std::string_view text = rest_.substr(0, size);
      if (const auto known = spelling_index_.find(text); known != spelling_index_.end()) {
        spelling = known->second;
      } else {
        const Monomial monomial = parse_powers(text, variables_);
        const std::lock_guard lock(mutex_);
        const Handle handle = ring_.monomials.intern(monomial);
        if (spellings_.size() == kMaxSpellings) {
          rest_.remove_prefix(size);
          return handle;
        }
        spelling = &spellings_.emplace_back(Spelling{std::string(text), handle});
        spelling_index_[spelling->text] = spelling;
      }
      if (previous_) previous_->successor = spelling;
    }
    previous_ = spelling;
    rest_.remove_prefix(spelling->text.size());
    return spelling->monomial;
  }

  Ring& ring_;
  const NameIndex& variables_;
  std::mutex& mutex_;
  std::string_view rest_;

  std::vector<Term> terms_;
  std::vector<Integer> numerators_;
  std::vector<std::uint32_t> denominator_of_;  // for each numerator: an index, or kNone
  std::vector<Integer> denominators_;          // in GF(p), their inverses
  NameIndex denominator_index_;

  std::deque<Spelling> spellings_;
  std::unordered_map<std::string_view, Spelling*> spelling_index_;
  Spelling* previous_ = nullptr;
};

}  // namespace gbcert::checker
