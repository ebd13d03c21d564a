// Spells fractions in decimal, which is most of the work of writing a result over Q.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "solver/derivation/coefficients.hpp"

namespace gbcert::solver {

enum class FractionForm : std::uint8_t { kAsStored, kLowestTerms };

void append_magnitude(std::string& out, const mpz_class& value);
/// With its slash; nothing for 1.
void append_denominator(std::string& out, const mpz_class& denominator);

/// The magnitudes of a list's fractions, spelled ahead of need. One that ends with a slash is over
/// the denominator of its run.
struct Numerals {
  std::string text;
  std::vector<std::uint64_t> ends;

  std::string_view operator[](std::size_t k) const {
    const std::size_t begin = k == 0 ? 0 : ends[k - 1];
    return std::string_view(text).substr(begin, ends[k] - begin);
  }
};

using KnownNumerals = std::map<const Fractions*, Numerals>;

/// For one list at a time, and one thread.
class FractionSpeller {
 public:
  /// The numerals, if given, are those of this list in this form.
  void select(const Fractions& fractions, FractionForm form, const Numerals* numerals = nullptr);
  /// The magnitude of fraction k.
  void append(std::string& out, std::size_t k);

  static Numerals numerals_of(const Fractions& fractions, FractionForm form);

 private:
  struct Denominator {
    std::string text;
    mpz_class shared;  // Every factor that it has in common with a numerator divides this.
  };

  /// Returns true if it has left out the denominator, which is that of the run.
  bool append_own_digits(std::string& out, std::size_t k, std::size_t run);

  const Fractions* fractions_ = nullptr;
  const Numerals* numerals_ = nullptr;
  std::vector<Denominator> denominators_;  // By run.
  mpz_class common_;
  mpz_class cancelled_;
};

}  // namespace gbcert::solver
