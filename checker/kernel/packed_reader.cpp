#include "checker/kernel/packed_reader.hpp"

#include <array>

#include "checker/kernel/denominators.hpp"
#include "checker/kernel/names.hpp"

namespace gbcert::checker {
namespace {

constexpr std::string_view kPackedDigits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::size_t kWidestWord = 10;  // digits, which are 60 bits

// For each byte its value as a digit, or 64.
constexpr std::array<std::uint8_t, 256> kPackedValues = [] {
  std::array<std::uint8_t, 256> values{};
  values.fill(64);
  for (std::uint8_t value = 0; value < 64; ++value) values[kPackedDigits[value]] = value;
  return values;
}();

// The section "Digits". Nothing but `take` moves along the text, and it never passes the end.
class PackedDigits {
 public:
  PackedDigits(std::string_view text, std::size_t start) : size_(text.size()), rest_(text) {
    take(start);
  }

  bool at_end() const { return rest_.empty(); }

  [[noreturn]] void fail(const char* message) const {
    malformed("at byte " + std::to_string(size_ - rest_.size()) + ": " + message);
  }

  // The value of at most kWidestWord digits.
  std::uint64_t word(std::size_t width) {
    const std::string_view digits = take(width);
    std::uint64_t value = 0;
    for (std::size_t k = width; k-- > 0;) {
      const std::uint8_t digit = kPackedValues[static_cast<unsigned char>(digits[k])];
      if (digit == 64) fail("expected a base-64 digit");
      value = value * 64 + digit;
    }
    return value;
  }

  // Below 2^35.
  std::uint64_t number() {
    std::uint64_t value = 0;
    for (unsigned k = 0; k < 7; ++k) {
      const std::uint64_t digit = word(1);
      value += (digit % 32) << (5 * k);
      if (digit < 32) return value;
    }
    fail("a number has more than 7 digits");
  }

  std::uint64_t number_below(std::uint64_t bound, const char* otherwise) {
    const std::uint64_t value = number();
    if (value >= bound) fail(otherwise);
    return value;
  }

  // Of things that take a digit or more each, so a false count cannot ask for much memory.
  std::size_t count() {
    const std::uint64_t value = number();
    if (value > rest_.size()) fail("the packing ends early");
    if (value >= kNone) limit("a polynomial has 2^32 terms");
    return value;
  }

  Integer integer() {
    const std::uint64_t head = number();
    limbs_.clear();
    Wide pending = 0;  // the bits that do not yet fill a limb
    std::size_t pending_bits = 0;
    for (std::uint64_t left = head / 2; left > 0;) {
      const std::size_t width = std::min<std::uint64_t>(left, kWidestWord);
      left -= width;
      pending += Wide{word(width)} << pending_bits;
      pending_bits += 6 * width;
      if (pending_bits < 64) continue;
      limbs_.push_back(static_cast<std::uint64_t>(pending));
      pending >>= 64;
      pending_bits -= 64;
    }
    limbs_.push_back(static_cast<std::uint64_t>(pending));

    Integer value = from_limbs(limbs_);
    if (head % 2 == 1) value = -value;
    return value;
  }

 private:
  std::string_view take(std::size_t count) {
    if (count > rest_.size()) fail("the packing ends early");
    const std::string_view taken(rest_.data(), count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::size_t size_;
  std::string_view rest_;
  std::vector<std::uint64_t> limbs_;
};

constexpr const char* kNoSuchEntry = "the table has no such monomial";

std::vector<Integer> read_denominators(PackedDigits& digits, const Field& field) {
  const std::size_t count = digits.count();
  if (count > 0 && !field.is_rational()) digits.fail("only Q has denominators");
  std::vector<Integer> denominators;
  while (denominators.size() < count) {
    if (denominators.emplace_back(digits.integer()) <= 0) {
      digits.fail("a denominator is not positive");
    }
  }
  return denominators;
}

// Gives one to each term. They end the text.
void read_coefficients(PackedDigits& digits, const Field& field, Polynomial& p) {
  const std::size_t width = digits.number_below(kWidestWord + 1, "the width is above 10");
  const std::vector<Integer> denominators = read_denominators(digits, field);
  const std::uint64_t escape =
      (std::uint64_t{1} << (6 * width)) - 1;  // says that an integer follows
  std::vector<std::uint32_t> denominator_of;
  Coefficients coefficients;
  if (field.word == 0) coefficients.numerators.reserve(p.terms.size());

  for (Term& term : p.terms) {
    if (denominators.size() == 1) denominator_of.push_back(0);
    if (denominators.size() > 1) {
      denominator_of.push_back(digits.number_below(denominators.size(), "no such denominator"));
    }
    const std::uint64_t word = digits.word(width);
    if (field.word != 0 && word != escape) {
      term.coefficient = word < field.word ? word : word % field.word;
      continue;
    }
    Integer value = word == escape ? digits.integer() : Integer(word);
    field.reduce(value);
    term.coefficient = coefficients.add(field, std::move(value));
  }
  if (!digits.at_end()) digits.fail("the packing goes on after its last term");
  if (!denominators.empty()) {
    bring_over_common_denominator(coefficients, denominators, denominator_of);
  }
  p.set_coefficients(std::move(coefficients));
}

}  // namespace

void PackedTable::read(std::string_view text, std::size_t variable_count) {
  entries.emplace();
  for (PackedDigits digits(text, 0); !digits.at_end();) {
    Powers powers(digits.number_below(variable_count + 1, "a monomial has too many variables"));
    std::uint32_t next = 0;
    for (Power& power : powers) {
      power.variable = next + digits.number_below(variable_count - next, "no such variable");
      const std::uint64_t exponent = digits.number() + 1;
      if (exponent > kMaxWrittenExponent) limit("an exponent is above 2^24");
      power.exponent = exponent;
      next = power.variable + 1;
    }
    if (entries->size() == kNone) limit("there are 2^32 monomials");
    entries->emplace_back(std::move(powers));
  }
}

std::size_t PackedReader::table_size() const {
  if (!table_.entries) malformed("what is packed needs the key 'monomials'");
  return table_.entries->size();
}

Polynomial PackedReader::polynomial(std::string_view text) const {
  const std::size_t entries = table_size();
  PackedDigits digits(text, 1);
  Polynomial p;
  p.terms.resize(digits.count());
  for (std::size_t done = 0; done < p.terms.size();) {
    const std::uint64_t first = digits.number_below(entries, kNoSuchEntry);
    const std::uint64_t more = digits.number_below(first + 1, kNoSuchEntry);
    if (more >= p.terms.size() - done) digits.fail("the runs give too many terms");
    for (std::uint64_t k = 0; k <= more; ++k) p.terms[done++].monomial = first - k;
  }
  read_coefficients(digits, ring_.field, p);
  return p;
}

Polynomial PackedReader::cofactors(std::string_view text, Id own) const {
  const std::size_t entries = table_size();
  PackedDigits digits(text, 1);
  Polynomial p;
  p.terms.resize(digits.count());
  Id id = 0;
  for (Term& term : p.terms) {
    id += digits.number_below(own - id, "a cofactor names no earlier input or step");
    term.id = id;
    term.monomial = digits.number_below(entries, kNoSuchEntry);
  }
  read_coefficients(digits, ring_.field, p);
  return p;
}

void PackedReader::intern(Polynomial& p) {
  const std::vector<Monomial>& entries = table_.entries.value();
  handles_.resize(entries.size(), kNone);
  for (Term& term : p.terms) {
    Handle& handle = handles_.at(term.monomial);
    if (handle == kNone) handle = ring_.monomials.intern(entries[term.monomial]);
    term.monomial = handle;
  }
}

}  // namespace gbcert::checker
