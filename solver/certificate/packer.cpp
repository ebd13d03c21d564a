#include "solver/certificate/packer.hpp"

#include <algorithm>
#include <cstring>
#include <map>
#include <numeric>

#include "common/errors.hpp"
#include "common/limits.hpp"
#include "solver/certificate/cofactor_text.hpp"
#include "solver/certificate/packed_digits.hpp"

namespace gbcert::solver {
namespace {

static_assert(GMP_NUMB_BITS == 64);

using Places = std::span<const std::uint32_t>;

/// Appends digits to a string, which has room to spare until `close`.
class DigitWriter {
 public:
  DigitWriter(std::string& out, std::string_view opening)
      : out_(out += opening), size_(out.size()) {}

  void number(std::uint64_t value) {
    char* at = room(kLongestWord);
    for (; value >= packed::kMore; value >>= packed::kNumberBits) {
      *at++ = packed::kDigits[value % packed::kMore + packed::kMore];
    }
    *at++ = packed::kDigits[value];
    size_ = at - out_.data();
  }

  /// Numerators of a width of at most 8.
  void words(const Residue* values, Places places, std::size_t width) {
    const std::uint64_t escape = packed::escape(width);
    char* at = room(places.size() * width + kLongestWord);
    for (const std::uint32_t k : places) {
      const std::uint64_t value = values[k];
      put_eight(at, std::min(value, escape));
      at += width;
      if (value < escape) continue;
      size_ = at - out_.data();
      integer(&value, 1, false);
      at = room(places.size() * width + kLongestWord);
    }
    size_ = at - out_.data();
  }

  void integer(const mpz_class& value) {
    integer(mpz_limbs_read(value.get_mpz_t()), mpz_size(value.get_mpz_t()), value < 0);
  }

  /// GMP's words of 64 bits are not of the same type as ours on every system.
  template <class Limb>
  void integer(const Limb* limbs, std::size_t size, bool negative) {
    while (size > 0 && limbs[size - 1] == 0) --size;
    const std::size_t digits =
        size == 0 ? 0 : digits_for(64 * (size - 1) + std::bit_width(limbs[size - 1]));
    number(2 * digits + (negative ? 1 : 0));
    char* at = room(digits + kLongestWord);
    for (std::size_t k = 0; k < digits; k += 8) {
      const std::size_t limb = k * packed::kDigitBits / 64;
      const std::size_t shift = k * packed::kDigitBits % 64;
      const bool straddles = shift > 16 && limb + 1 < size;
      put_eight(at + k, limbs[limb] >> shift | (straddles ? limbs[limb + 1] << (64 - shift) : 0));
    }
    size_ += digits;
  }

  void close() {
    out_.resize(size_);
    out_ += '"';
  }

  static std::size_t digits_for(std::size_t bits) {
    return (bits + packed::kDigitBits - 1) / packed::kDigitBits;
  }

 private:
  static constexpr std::size_t kLongestWord = 16;
  static constexpr auto kPairs = [] {
    std::array<std::array<char, 2>, 4096> pairs{};
    for (std::size_t k = 0; k < pairs.size(); ++k) {
      pairs[k] = {packed::kDigits[k % 64], packed::kDigits[k / 64]};
    }
    return pairs;
  }();

  static void put_eight(char* at, std::uint64_t value) {
    for (std::size_t k = 0; k < 4; ++k) {
      std::memcpy(at + 2 * k, kPairs[(value >> (12 * k)) % kPairs.size()].data(), 2);
    }
  }

  char* room(std::size_t digits) {
    if (out_.size() < size_ + digits) out_.resize(size_ + size_ / 4 + digits + 256);
    return out_.data() + size_;
  }

  std::string& out_;
  std::size_t size_;
};

/// The denominators of one list of coefficients, each once.
class SharedDenominators {
 public:
  std::uint32_t add(const mpz_class& denominator) {
    const auto [entry, is_new] = places_.emplace(&denominator, list_.size());
    if (is_new) list_.push_back(&denominator);
    return entry->second;
  }

  /// Writes the coefficients at those places, given the numerator of each and its result of `add`.
  template <class Numerator>
  void write(DigitWriter& digits, Places places, Places which, Numerator numerator) {
    if (list_.size() == 1 && *list_.front() == 1) list_.clear();
    digits.number(0);
    digits.number(list_.size());
    for (const mpz_class* denominator : list_) digits.integer(*denominator);
    for (const std::uint32_t k : places) {
      if (list_.size() > 1) digits.number(which[k]);
      digits.integer(numerator(k));
    }
  }

 private:
  struct ByValue {
    bool operator()(const mpz_class* a, const mpz_class* b) const { return *a < *b; }
  };

  std::map<const mpz_class*, std::uint32_t, ByValue> places_;
  std::vector<const mpz_class*> list_;
};

void pack_list(DigitWriter& digits, const std::vector<Residue>& residues, Places places) {
  const Residue bits = std::accumulate(residues.begin(), residues.end(), Residue{1}, std::bit_or());
  std::size_t width = DigitWriter::digits_for(std::bit_width(bits));
  // Modulo a prime just above a power of 64, only a few residues need the last digit.
  const auto narrower = static_cast<Residue>(packed::escape(width - 1));
  const std::size_t outliers =
      std::ranges::count_if(residues, [=](Residue r) { return r >= narrower; });
  if (outliers * (width + 1) < residues.size()) --width;
  digits.number(width);
  digits.number(0);
  digits.words(residues.data(), places, width);
}

void pack_list(DigitWriter& digits, const WideResidues& residues, Places places) {
  digits.number(0);
  digits.number(0);
  for (const std::uint32_t k : places) digits.integer(residues[k].data(), residues.width, false);
}

void pack_list(DigitWriter& digits, const std::vector<Number>& numbers, Places places) {
  SharedDenominators denominators;
  std::vector<std::uint32_t> which(numbers.size());
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    const bool repeats = k > 0 && numbers[k].get_den() == numbers[k - 1].get_den();
    which[k] = repeats ? which[k - 1] : denominators.add(numbers[k].get_den());
  }
  denominators.write(digits, places, which,
                     [&](std::size_t k) -> const mpz_class& { return numbers[k].get_num(); });
}

void pack_list(DigitWriter& digits, const Fractions& fractions, Places places) {
  SharedDenominators denominators;
  std::vector<std::uint32_t> which;
  const std::vector<Fractions::Run>& runs = fractions.runs;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    const std::size_t end = run + 1 < runs.size() ? runs[run + 1].begin : fractions.size();
    if (end > which.size()) which.resize(end, denominators.add(runs[run].denominator));
  }
  denominators.write(digits, places, which,
                     [&](std::size_t k) -> const mpz_class& { return fractions.numerators[k]; });
}

void pack_coefficients(DigitWriter& digits, const Coefficients& coefficients, Places places) {
  std::visit([&](const auto& list) { pack_list(digits, list, places); }, coefficients.storage());
}

constexpr std::array kOpening{'"', packed::kMark, '\0'};

std::vector<Monomial> monomials_in_use(const std::vector<std::uint32_t>& uses) {
  std::vector<Monomial> list;
  for (std::size_t k = 0; k < uses.size(); ++k) {
    if (uses[k] != 0) list.push_back(static_cast<Monomial>(k));
  }
  return list;
}

}  // namespace

// Factors come first, since each is named on its own and the commonest should have short numbers.
Packer::Packer(const Ring& ring, std::span<const std::span<const Step>> lists)
    : ring_(ring), factor_entries_(ring.monomials.size()), term_entries_(ring.monomials.size()) {
  std::vector<std::uint32_t> as_factor(ring.monomials.size());
  std::vector<std::uint32_t> as_term(ring.monomials.size());
  for (const std::span<const Step> steps : lists) {
    for (const Step& step : steps) {
      for (const Monomial monomial : step.polynomial.monomials) as_term[index_of(monomial)] = 1;
      for (const Multiple& multiple : step.multiples) {
        std::uint32_t& uses = as_factor[index_of(multiple.factor)];
        uses += uses < UINT32_MAX ? 1 : 0;
      }
    }
  }

  // Handles can differ from run to run, so they decide no tie.
  table_ = monomials_in_use(as_factor);
  ring.monomials.sort_descending(table_);
  std::ranges::stable_sort(table_, std::greater(),
                           [&](Monomial m) { return as_factor[index_of(m)]; });
  for (std::size_t k = 0; k < table_.size(); ++k) factor_entries_[index_of(table_[k])] = k;

  std::vector<Monomial> terms = monomials_in_use(as_term);
  ring.monomials.sort_descending(terms);
  for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
    term_entries_[index_of(*term)] = table_.size();
    table_.push_back(*term);
  }
}

void Packer::append_table(std::string& out) const {
  DigitWriter digits(out, "\"");
  for (const Monomial monomial : table_) {
    std::size_t count = 0;
    ring_.monomials.for_each_power(monomial, [&](Power) { ++count; });
    digits.number(count);
    std::size_t next = 0;
    ring_.monomials.for_each_power(monomial, [&](Power power) {
      if (power.exponent > common::kMaxExponent) {
        throw common::LimitError("an exponent of " + ring_.variables[power.variable] +
                                 " is above 2^24");
      }
      digits.number(power.variable - next);
      digits.number(power.exponent - 1);
      next = power.variable + 1;
    });
  }
  digits.close();
}

void Packer::append_polynomial(std::string& out, const Step& step) const {
  const std::vector<Monomial>& monomials = step.polynomial.monomials;
  const auto entry = [&](std::size_t k) { return term_entries_[index_of(monomials[k])]; };
  DigitWriter digits(out, kOpening.data());
  digits.number(monomials.size());
  for (std::size_t begin = 0, end = 0; begin < monomials.size(); begin = end) {
    const std::uint32_t first = entry(begin);
    while (end < monomials.size() && entry(end) + (end - begin) == first) ++end;
    digits.number(first);
    digits.number(end - begin - 1);
  }
  std::vector<std::uint32_t> places(monomials.size());
  std::iota(places.begin(), places.end(), 0);
  pack_coefficients(digits, step.polynomial.coefficients, places);
  digits.close();
}

void Packer::append_cofactors(std::string& out, std::span<const Multiple> multiples,
                              const Coefficients& multipliers) const {
  const std::vector<std::uint32_t> places = places_by_id(multiples);
  DigitWriter digits(out, kOpening.data());
  digits.number(places.size());
  Id previous = 0;
  for (const std::uint32_t k : places) {
    const auto [id, factor] = multiples[k];
    digits.number(id - previous);
    digits.number(factor_entries_[index_of(factor)]);
    previous = id;
  }
  pack_coefficients(digits, multipliers, places);
  digits.close();
}

}  // namespace gbcert::solver
