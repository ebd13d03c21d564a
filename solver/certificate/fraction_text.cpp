#include "solver/certificate/fraction_text.hpp"

#include <cstring>

namespace gbcert::solver {
namespace {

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

void append_magnitude(std::string& out, const mpz_class& value) {
  mpz_t magnitude;
  mpz_roinit_n(magnitude, mpz_limbs_read(value.get_mpz_t()),
               static_cast<mp_size_t>(mpz_size(value.get_mpz_t())));
  const std::size_t begin = out.size();
  out.resize(begin + mpz_sizeinbase(magnitude, 10) + 1);
  out.resize(begin + std::strlen(mpz_get_str(&out[begin], 10, magnitude)));
}

void append_denominator(std::string& out, const mpz_class& denominator) {
  if (denominator == 1) return;
  out += '/';
  append_magnitude(out, denominator);
}

void FractionSpeller::select(const Fractions& fractions, FractionForm form,
                             const Numerals* numerals) {
  fractions_ = &fractions;
  numerals_ = numerals;
  const bool cancels = form == FractionForm::kLowestTerms && numerals == nullptr;
  denominators_.assign(fractions.runs.size(), {});
  for (std::size_t run = 0; run < denominators_.size(); ++run) {
    append_denominator(denominators_[run].text, fractions.runs[run].denominator);
    denominators_[run].shared = cancels ? shared_factors(fractions, run) : 1;
  }
}

bool FractionSpeller::append_own_digits(std::string& out, std::size_t k, std::size_t run) {
  if (numerals_ != nullptr) {
    const std::string_view numeral = (*numerals_)[k];
    const bool is_over_run = numeral.ends_with('/');
    out += is_over_run ? numeral.substr(0, numeral.size() - 1) : numeral;
    return is_over_run;
  }
  const mpz_class& numerator = fractions_->numerators[k];
  const mpz_class& shared = denominators_[run].shared;
  if (shared != 1) common_ = gcd(numerator, shared);
  if (shared == 1 || common_ == 1) {
    append_magnitude(out, numerator);
    return true;
  }
  const auto cancel = [&](const mpz_class& value) -> const mpz_class& {
    mpz_divexact(cancelled_.get_mpz_t(), value.get_mpz_t(), common_.get_mpz_t());
    return cancelled_;
  };
  append_magnitude(out, cancel(numerator));
  append_denominator(out, cancel(fractions_->runs[run].denominator));
  return false;
}

void FractionSpeller::append(std::string& out, std::size_t k) {
  const std::size_t run = fractions_->run_of(k);
  if (append_own_digits(out, k, run)) out += denominators_[run].text;
}

Numerals FractionSpeller::numerals_of(const Fractions& fractions, FractionForm form) {
  FractionSpeller speller;
  speller.select(fractions, form);
  Numerals numerals;
  for (std::size_t k = 0; k < fractions.size(); ++k) {
    if (speller.append_own_digits(numerals.text, k, fractions.run_of(k))) numerals.text += '/';
    numerals.ends.push_back(numerals.text.size());
  }
  return numerals;
}

}  // namespace gbcert::solver
