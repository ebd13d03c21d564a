#include "solver/certificate/polynomial_text.hpp"

#include <fmt/format.h>

#include <cstring>

#include "common/errors.hpp"

namespace gbcert::solver {
namespace {

constexpr Exponent kMaxWrittenExponent = Exponent{1} << 24;

void append_magnitude(std::string& out, Residue value) {
  const fmt::format_int digits(value);
  out.append(digits.data(), digits.size());
}

void append_magnitude(std::string& out, const mpz_class& value) {
  mpz_t magnitude;
  mpz_roinit_n(magnitude, mpz_limbs_read(value.get_mpz_t()),
               static_cast<mp_size_t>(mpz_size(value.get_mpz_t())));
  const std::size_t begin = out.size();
  out.resize(begin + mpz_sizeinbase(magnitude, 10) + 1);
  out.resize(begin + std::strlen(mpz_get_str(&out[begin], 10, magnitude)));
}

/// For at most four words.
void append_magnitude(std::string& out, std::span<const std::uint64_t> words) {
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
    append_magnitude(out, std::span(quotient).first(words.size()));
  }
  const fmt::format_int digits(rest);
  if (words.size() > 1 && digits.size() < kGroupDigits)
    out.append(kGroupDigits - digits.size(), '0');
  out.append(digits.data(), digits.size());
}

void append_denominator(std::string& out, const mpz_class& denominator) {
  if (denominator == 1) return;
  out += '/';
  append_magnitude(out, denominator);
}

/// One gcd with the product of the numerators leaves only small ones to take for each.
mpz_class shared_factors(const Fractions& fractions, std::size_t run) {
  const mpz_class& denominator = fractions.runs[run].denominator;
  const bool last = run + 1 == fractions.runs.size();
  const std::size_t end = last ? fractions.size() : fractions.runs[run + 1].begin;
  mpz_class product = 1;
  for (std::size_t k = fractions.runs[run].begin; k < end && product != 0; ++k) {
    product *= fractions.numerators[k];
    product %= denominator;
  }
  return gcd(product, denominator);
}

}  // namespace

/// The monomial as it follows a coefficient, such as `*x^2*y`.
std::string_view PolynomialSpeller::starred(Monomial monomial) {
  if (spellings_.size() <= index_of(monomial)) spellings_.resize(ring_.monomials.size());
  Spelling& spelling = spellings_[index_of(monomial)];
  if (spelling.size == 0 && monomial != Monomial::kOne) {
    spelling.begin = monomial_text_.size();
    ring_.monomials.for_each_power(monomial, [&](Power power) {
      const std::string& name = ring_.variables[power.variable];
      if (power.exponent > kMaxWrittenExponent) {
        throw common::LimitError("an exponent of " + name + " is above 2^24");
      }
      (monomial_text_ += '*') += name;
      if (power.exponent > 1) append_magnitude(monomial_text_ += '^', power.exponent);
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
  denominators_.assign(fractions->runs.size(), {});
  for (std::size_t run = 0; run < denominators_.size(); ++run) {
    append_denominator(denominators_[run].text, fractions->runs[run].denominator);
    denominators_[run].shared = form == Form::kLowestTerms ? shared_factors(*fractions, run) : 1;
  }
}

void PolynomialSpeller::append_fraction(std::string& out, const Fractions& fractions,
                                        std::size_t k) {
  const std::size_t run = fractions.run_of(k);
  const mpz_class& numerator = fractions.numerators[k];
  const Denominator& denominator = denominators_[run];
  if (denominator.shared != 1) common_ = gcd(numerator, denominator.shared);
  if (denominator.shared == 1 || common_ == 1) {
    append_magnitude(out, numerator);
    out += denominator.text;
    return;
  }
  const auto cancel = [&](const mpz_class& value) -> const mpz_class& {
    mpz_divexact(cancelled_.get_mpz_t(), value.get_mpz_t(), common_.get_mpz_t());
    return cancelled_;
  };
  append_magnitude(out, cancel(numerator));
  append_denominator(out, cancel(fractions.runs[run].denominator));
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
    append_magnitude(out, (*residues)[k]);
  } else if (const auto* wide = std::get_if<WideResidues>(&storage)) {
    append_sign(false);
    append_magnitude(out, (*wide)[k]);
  } else if (const auto* fractions = std::get_if<Fractions>(&storage)) {
    append_sign(fractions->numerators[k] < 0);
    append_fraction(out, *fractions, k);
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
