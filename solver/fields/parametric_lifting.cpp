#include "solver/fields/parametric_lifting.hpp"

#include <flint/fmpq.h>

#include <numeric>

#include "solver/fields/interpolation.hpp"

namespace gbcert::solver {
namespace {

std::size_t bit_length(const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

/// Of the fraction with that residue whose two parts are least.
std::optional<mpz_class> denominator_of_residue(const mpz_class& residue,
                                                const mpz_class& modulus) {
  std::array<fmpz, 4> numbers{};
  auto& [above, below, value, product] = numbers;
  fmpz_set_mpz(&value, residue.get_mpz_t());
  fmpz_set_mpz(&product, modulus.get_mpz_t());
  fmpz_mod(&value, &value, &product);
  std::optional<mpz_class> denominator;
  if (_fmpq_reconstruct_fmpz(&above, &below, &value, &product) != 0) {
    fmpz_get_mpz(denominator.emplace().get_mpz_t(), &below);
  }
  for (fmpz& number : numbers) fmpz_clear(&number);
  return denominator;
}

/// The images of one polynomial, joined by Chinese remaindering.
class JoinedImages {
 public:
  /// Refuses an image whose terms are not those of the earlier ones.
  bool add(ClearedImage image, const WordField& field) {
    const auto exponents = &SparseImage::exponents;
    if (modulus_ != 1 && !std::ranges::equal(image, latest_, {}, exponents, exponents)) {
      return false;
    }
    latest_ = std::move(image);
    const Residue old = field.image_of_integer(modulus_);
    if (old == 0) return true;
    const Residue inverse = field.invert(old);
    std::size_t k = 0;
    for (const SparseImage& coefficient : latest_) {
      residues_.resize(std::max(residues_.size(), k + coefficient.coefficients.size()));
      for (const Residue c : coefficient.coefficients) {
        const Residue lacking = field.add(c, field.negate(field.image_of_integer(residues_[k])));
        residues_[k++] += modulus_ * field.multiply(lacking, inverse);
      }
    }
    modulus_ *= field.prime();
    return true;
  }

  /// Over Q, the least multiple that has small integers, if there is one.
  std::optional<Scalars> guess(const CoefficientField& field) const {
    std::vector<mpz_class> numbers = residues_;
    if (field.base.is_rational()) {
      const std::optional<mpz_class> factor = common_denominator();
      if (!factor) return std::nullopt;
      for (mpz_class& n : numbers) n = nearest_zero(n * *factor);
    }
    Scalars scalars;
    auto next = numbers.begin();
    for (const SparseImage& coefficient : latest_) {
      const auto first = std::exchange(next, next + std::ssize(coefficient.coefficients));
      scalars.push_back(
          field.scalars.from_terms(coefficient.exponents, std::vector<Number>(first, next)));
    }
    return scalars;
  }

 private:
  static constexpr std::size_t kSpareBits = 8;

  mpz_class nearest_zero(mpz_class n) const {
    n %= modulus_;
    if (2 * n > modulus_) n -= modulus_;
    return n;
  }

  std::optional<mpz_class> common_denominator() const {
    const std::size_t room = bit_length(modulus_) - kSpareBits;
    mpz_class common = 1;
    for (const mpz_class& residue : residues_) {
      const mpz_class n = nearest_zero(residue * common);
      if (bit_length(n) < room) continue;
      const std::optional<mpz_class> factor = denominator_of_residue(n, modulus_);
      if (!factor || bit_length(common *= *factor) >= room) return std::nullopt;
    }
    return common;
  }

  ClearedImage latest_;
  std::vector<mpz_class> residues_;  // One coefficient's terms after another's.
  mpz_class modulus_ = 1;
};

/// The guide's own point and prime have had no part in the guess.
bool is_witnessed(const Scalars& guess, const Guide& guide, Id id) {
  const Residues& monic = guide.shape.steps[id].polynomial.coefficients;
  const Residue lead = guide.point.value_of(guess.front()).value();
  for (std::size_t k = 1; lead != 0 && k < guess.size(); ++k) {
    if (guide.point.value_of(guess[k]) != guide.point.field.multiply(lead, monic[k])) return false;
  }
  return lead != 0;
}

}  // namespace

std::optional<std::vector<Scalars>> lift_parametric(const CoefficientField& field,
                                                    const Guide& guide, const FieldProof& proof,
                                                    std::span<const Id> ids,
                                                    std::mt19937_64& random,
                                                    const Context& context) {
  constexpr std::size_t kMishaps = 3;
  std::vector<Scalars> found(ids.size());
  std::vector<JoinedImages> joined(ids.size());
  std::vector<std::uint32_t> open(ids.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<LineLengths> lengths;
  const std::vector<Id> all(ids.begin(), ids.end());
  for (std::size_t primes = 0, mishaps = 0; !open.empty(); ++primes) {
    if (mishaps >= kMishaps + primes / 4) return std::nullopt;
    const WordField modular = random_specialisation(field, random).field;
    auto images = interpolate(guide, proof, picked(all, open), modular, lengths, random, context);
    if (!images) {
      ++mishaps;
      continue;
    }
    for (std::size_t k = 0; k < open.size(); ++k) {
      JoinedImages& own = joined[open[k]];
      if (!own.add(std::move((*images)[k]), modular)) return std::nullopt;
      std::optional<Scalars> guess = own.guess(field);
      if (guess && is_witnessed(*guess, guide, ids[open[k]])) {
        found[open[k]] = std::move(*guess);
        own = {};
      } else if (!field.base.is_rational()) {
        return std::nullopt;
      }
    }
    std::erase_if(open, [&](std::uint32_t k) { return !found[k].empty(); });
  }
  return found;
}

}  // namespace gbcert::solver
