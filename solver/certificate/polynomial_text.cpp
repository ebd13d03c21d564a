#include "solver/certificate/polynomial_text.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/limits.hpp"

namespace gbcert::solver {
namespace {

void append_natural(std::string& out, Residue value) {
  const fmt::format_int digits(value);
  out.append(digits.data(), digits.size());
}

/// For at most four words.
void append_natural(std::string& out, std::span<const std::uint64_t> words) {
  constexpr std::uint64_t kGroup = 10'000'000'000'000'000'000U;
  constexpr std::size_t kGroupDigits = 19;
  while (words.size() > 1 && words.back() == 0) words = words.first(words.size() - 1);
  std::uint64_t rest = words.front();
  if (words.size() > 1) {
    std::array<std::uint64_t, 4> quotient{};
    rest = 0;
    for (std::size_t k = words.size(); k-- > 0;) {
      quotient[k] = static_cast<std::uint64_t>((DoubleWord{rest} << 64 | words[k]) / kGroup);
      rest = words[k] - quotient[k] * kGroup;
    }
    append_natural(out, std::span(quotient).first(words.size()));
  }
  const fmt::format_int digits(rest);
  if (words.size() > 1 && digits.size() < kGroupDigits) {
    out.append(kGroupDigits - digits.size(), '0');
  }
  out.append(digits.data(), digits.size());
}

}  // namespace

/// The monomial as it follows a coefficient, such as `*x^2*y`.
std::string_view PolynomialSpeller::starred(Monomial monomial) {
  if (spellings_.size() <= index_of(monomial)) spellings_.resize(ring_.monomials.size());
  TextRange& spelling = spellings_[index_of(monomial)];
  if (spelling.size == 0 && monomial != Monomial::kOne) {
    spelling.begin = monomial_text_.size();
    ring_.monomials.for_each_power(monomial, [&](Power power) {
      const std::string& name = ring_.variables[power.variable];
      if (power.exponent > common::kMaxExponent) {
        throw common::LimitError("an exponent of " + name + " is above 2^24");
      }
      monomial_text_.append("*").append(name);
      if (power.exponent > 1) monomial_text_.append("^").append(std::to_string(power.exponent));
    });
    spelling.size = monomial_text_.size() - spelling.begin;
  }
  return {monomial_text_.data() + spelling.begin, spelling.size};
}

void PolynomialSpeller::append_monomial(std::string& out, Monomial monomial) {
  out += monomial == Monomial::kOne ? "1" : starred(monomial).substr(1);
}

void PolynomialSpeller::select(const Coefficients& coefficients, Form form) {
  selected_ = &coefficients;
  const auto* fractions = std::get_if<Fractions>(&coefficients.storage());
  if (fractions == nullptr) return;
  const bool is_known = known_ != nullptr && known_->contains(fractions);
  fraction_speller_.select(*fractions, form, is_known ? &known_->at(fractions) : nullptr);
}

void PolynomialSpeller::append_term(std::string& out, std::size_t k, Monomial monomial,
                                    bool first) {
  std::size_t begin = 0;
  const auto append_sign = [&](bool negative) {
    if (negative || !first) out += negative ? '-' : '+';
    begin = out.size();
  };
  const Coefficients::Storage& storage = selected_->storage();
  if (const auto* residues = std::get_if<std::vector<Residue>>(&storage)) {
    append_sign(false);
    append_natural(out, (*residues)[k]);
  } else if (const auto* wide = std::get_if<WideResidues>(&storage)) {
    append_sign(false);
    append_natural(out, (*wide)[k]);
  } else if (const auto* fractions = std::get_if<Fractions>(&storage)) {
    append_sign(fractions->numerators[k] < 0);
    fraction_speller_.append(out, k);
  } else {
    const Number& number = std::get<std::vector<Number>>(storage)[k];
    append_sign(number < 0);
    append_magnitude(out, number.get_num());
    append_denominator(out, number.get_den());
  }
  if (out.size() == begin + 1 && out.back() == '1') {
    out.pop_back();
    append_monomial(out, monomial);
  } else {
    out += starred(monomial);
  }
}

void PolynomialSpeller::append_polynomial(std::string& out,
                                          const BasicPolynomial<Coefficients>& polynomial,
                                          Form form) {
  if (polynomial.is_zero()) out += '0';
  select(polynomial.coefficients, form);
  for (std::size_t k = 0; k < polynomial.size(); ++k) {
    append_term(out, k, polynomial.monomials[k], k == 0);
  }
}

std::string to_text(const Ring& ring, const Polynomial& polynomial) {
  std::string text;
  PolynomialSpeller(ring).append_polynomial(
      text, {polynomial.monomials, Coefficients(polynomial.coefficients)},
      PolynomialSpeller::Form::kAsStored);
  return text;
}

}  // namespace gbcert::solver
