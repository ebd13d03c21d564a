#include "solver/certificate/term_reader.hpp"

#include <algorithm>
#include <limits>

#include "solver/certificate/packed_digits.hpp"

namespace gbcert::solver {
namespace {

class DigitReader {
 public:
  explicit DigitReader(std::string_view text) : rest_(text) {}

  bool at_end() const { return rest_.empty(); }

  std::uint64_t number() {
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += packed::kNumberBits) {
      const std::uint64_t digit = next();
      value |= (digit % packed::kMore) << shift;
      if (digit < packed::kMore) return value;
    }
  }

  Fractions coefficients(std::size_t count) {
    const std::uint64_t width = number();
    std::vector<mpz_class> denominators(number());
    for (mpz_class& denominator : denominators) denominator = integer();
    if (denominators.empty()) denominators.emplace_back(1);
    Fractions fractions;
    for (std::size_t k = 0; k < count; ++k) {
      const mpz_class& denominator = denominators.at(denominators.size() > 1 ? number() : 0);
      if (k == 0 || denominator != fractions.runs.back().denominator) {
        fractions.runs.push_back({k, denominator});
      }
      mpz_class word = magnitude(width);
      fractions.numerators.push_back(word == packed::escape(width) ? integer() : std::move(word));
    }
    return fractions;
  }

 private:
  static constexpr auto kValues = [] {
    std::array<unsigned char, 256> values{};
    for (unsigned k = 0; k < packed::kDigits.size(); ++k) values[packed::kDigits[k]] = k;
    return values;
  }();

  unsigned char next() {
    const unsigned char digit = kValues[static_cast<unsigned char>(rest_.at(0))];
    rest_.remove_prefix(1);
    return digit;
  }

  mpz_class magnitude(std::size_t count) {
    digits_.resize(count);
    for (unsigned char& digit : digits_) digit = next();
    mpz_class value;
    mpz_import(value.get_mpz_t(), count, -1, 1, 0, 8 - packed::kDigitBits, digits_.data());
    return value;
  }

  mpz_class integer() {
    const std::uint64_t head = number();
    mpz_class value = magnitude(head / 2);
    if (head % 2 == 1) value = -value;
    return value;
  }

  std::string_view rest_;
  std::vector<unsigned char> digits_;
};

/// Cuts off the text before the first of the two separators that is at `from` or later.
std::string_view take_until(std::string_view& text, char one, char other, std::size_t from = 0) {
  while (from < text.size() && text[from] != one && text[from] != other) ++from;
  const std::string_view piece = text.substr(0, from);
  text.remove_prefix(piece.size());
  return piece;
}

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view piece = take_until(text, separator, separator);
  if (!text.empty()) text.remove_prefix(1);
  return piece;
}

mpz_class decimal(std::string_view digits) { return mpz_class(std::string(digits), 10); }

/// Without denominators in GF(p), and as words if they fit.
Coefficients stored_form(Fractions fractions, const Field& field) {
  const auto is_whole = [](const Fractions::Run& run) { return run.denominator == 1; };
  const auto is_word = [](const mpz_class& n) {
    return n >= 0 && n <= std::numeric_limits<Residue>::max();
  };
  if (!std::ranges::all_of(fractions.runs, is_whole)) {
    if (field.is_rational()) return Coefficients(std::move(fractions));
    std::vector<Number> numbers = Coefficients(std::move(fractions)).numbers();
    for (Number& number : numbers) number = field.image(number).value();
    return Coefficients(std::move(numbers));
  }
  if (!std::ranges::all_of(fractions.numerators, is_word)) {
    return Coefficients(std::move(fractions));
  }
  std::vector<Residue> words;
  words.reserve(fractions.size());
  for (const mpz_class& numerator : fractions.numerators) words.push_back(numerator.get_ui());
  return Coefficients(std::move(words));
}

}  // namespace

Scope Scope::within(const Scope& outer) {
  Scope scope;
  scope.outer_ = &outer;
  scope.first_ = outer.size();
  return scope;
}

void Scope::add(const std::string& name) {
  places_[name] = size();
  names_.push_back(name);
}

Id Scope::place(const std::string& name) const {
  return outer_ == nullptr || places_.contains(name) ? places_.at(name) : outer_->place(name);
}

TermReader::TermReader(Ring& ring, const JsonObject& root) : ring_(ring) {
  for (std::size_t v = 0; v < ring.variables.size(); ++v) variables_[ring.variables[v]] = v;
  const std::string table = root.find("monomials") ? root.at("monomials").string() : "";
  for (DigitReader digits(table); !digits.at_end();) {
    exponents_.assign(ring.variables.size(), 0);
    for (std::size_t powers = digits.number(), v = 0; powers > 0; --powers, ++v) {
      v += digits.number();
      exponents_.at(v) = digits.number() + 1;
    }
    table_.push_back(ring.monomials.intern(exponents_));
  }
}

BasicPolynomial<Coefficients> TermReader::polynomial(JsonSpan value, const Field& field) {
  std::string text = value.string();
  std::vector<Monomial> monomials;
  Fractions coefficients;
  if (text.front() == packed::kMark) {
    DigitReader digits(std::string_view(text).substr(1));
    for (const std::size_t count = digits.number(); monomials.size() < count;) {
      const std::size_t first = digits.number();
      const std::size_t more = digits.number();
      for (std::size_t k = 0; k <= more; ++k) monomials.push_back(table_.at(first - k));
    }
    coefficients = digits.coefficients(monomials.size());
  } else {
    read_text(std::move(text), monomials, coefficients);
  }
  return {std::move(monomials), stored_form(std::move(coefficients), field)};
}

void TermReader::read_cofactors(Step& step, JsonSpan value, const Scope& scope,
                                const Field& field) {
  Fractions coefficients;
  if (value.is_string()) {
    const std::string text = value.string();
    DigitReader digits(std::string_view(text).substr(1));
    step.multiples.resize(digits.number());
    Id id = 0;
    for (Multiple& multiple : step.multiples) {
      multiple.id = id += digits.number();
      multiple.factor = table_.at(digits.number());
    }
    coefficients = digits.coefficients(step.multiples.size());
  } else {
    const JsonObject cofactors(value);
    std::vector<Monomial> factors;
    for (const JsonObject::Member& cofactor : cofactors.members()) {
      factors.clear();
      read_text(cofactor.value.string(), factors, coefficients);
      const Id id = scope.place(cofactor.name);
      for (const Monomial factor : factors) step.multiples.push_back({id, factor});
    }
  }
  step.multipliers = stored_form(std::move(coefficients), field);
}

void TermReader::read_text(std::string text, std::vector<Monomial>& monomials,
                           Fractions& coefficients) {
  std::erase(text, ' ');
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view term = take_until(rest, '+', '-', 1);
    const bool negative = term.front() == '-';
    if (negative || term.front() == '+') term.remove_prefix(1);
    const bool has_number = term.front() >= '0' && term.front() <= '9';
    read_coefficient(has_number ? take_until(term, '*') : "1", negative, coefficients);
    monomials.push_back(read_powers(term));
  }
}

void TermReader::read_coefficient(std::string_view text, bool negative, Fractions& coefficients) {
  mpz_class numerator = decimal(take_until(text, '/'));
  if (coefficients.runs.empty() || text != denominator_) {
    denominator_ = text;
    coefficients.runs.push_back({coefficients.size(), text.empty() ? mpz_class(1) : decimal(text)});
  }
  if (negative) numerator = -numerator;
  coefficients.numerators.push_back(std::move(numerator));
}

Monomial TermReader::read_powers(std::string_view text) {
  exponents_.assign(ring_.variables.size(), 0);
  while (!text.empty()) {
    std::string_view power = take_until(text, '*');
    Exponent& exponent = exponents_[variables_.at(take_until(power, '^'))];
    exponent += power.empty() ? 1 : std::stoul(std::string(power));
  }
  return ring_.monomials.intern(exponents_);
}

MonomialOrder stored_order(JsonSpan order) {
  if (order.is_string()) {
    using Ties = MonomialOrder::Ties;
    const std::string name = order.string();
    if (name == "grevlex") return {};
    return {{}, name == "lex" ? Ties::kLex : Ties::kDeglex};
  }
  const JsonObject parts(order);
  MonomialOrder result = stored_order(parts.at("ties"));
  for (const JsonSpan row : parts.items("weights")) {
    result.weights.emplace_back();
    for (const JsonSpan weight : row.items()) result.weights.back().push_back(weight.integer());
  }
  return result;
}

Ring stored_ring(const JsonObject& root) {
  std::vector<std::string> names;
  for (const JsonSpan name : root.items("variables")) names.push_back(name.string());
  // The order leaves a field's symbols out.
  const MonomialOrder order = root.find("field") ? MonomialOrder() : stored_order(root.at("order"));
  MonomialTable monomials(names.size(), order);
  return {std::move(names), Field(decimal(root.at("characteristic").string())),
          std::move(monomials)};
}

Field modular_field(const JsonObject& root) { return Field(decimal(root.at("prime").string())); }

}  // namespace gbcert::solver
