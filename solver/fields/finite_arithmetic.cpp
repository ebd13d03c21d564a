#include "solver/fields/finite_arithmetic.hpp"

#include <flint/nmod_poly.h>

namespace gbcert::solver {
namespace {

/// GF(2^n) for n up to 16. An element is its logarithm, and a sum its bits.
class BinaryArithmetic final : public FiniteArithmetic {
 public:
  static constexpr std::size_t kMaxDegree = 16;

  explicit BinaryArithmetic(std::span<const Residue> minpoly)
      : modulus_(bits_of(minpoly)), order_((1U << (minpoly.size() - 1)) - 1), logs_(order_ + 1) {
    // The generator of the field need not generate its units.
    for (Word base = 1; powers_.size() < order_; ++base) {
      powers_.assign(1, 1);
      for (Word power = base; power != 1; power = product(power, base)) powers_.push_back(power);
    }
    for (Word k = 0; k < order_; ++k) {
      logs_[powers_[k]] = k;
      powers_.push_back(powers_[k]);  // So that a sum of two logarithms needs no reduction.
    }
  }

  std::size_t width() const override { return 1; }

  void encode(std::span<const Residue> residues, Word* element) const override {
    *element = logs_[bits_of(residues)];
  }
  void decode(const Word* element, std::span<Residue> residues) const override {
    for (std::size_t k = 0; k < residues.size(); ++k) residues[k] = powers_[*element] >> k & 1;
  }
  void negate(Word* /*element*/) const override {}
  void invert(Word* element) const override { *element = (order_ - *element) % order_; }
  void scale(std::span<Word> elements, const Word* factor) const override {
    for (Word& log : elements) log = std::min(log + *factor, log + *factor - order_);
  }

  void resize_row(std::size_t slots) override { sums_.resize(slots); }

  void add_to_row(const Word* multiplier, std::span<const Monomial> monomials, const Word* elements,
                  const std::uint32_t* slot_of) override {
    const std::uint16_t* products = powers_.data() + *multiplier;
    std::uint16_t* sums = sums_.data();
    for (const Monomial m : monomials) sums[slot_of[index_of(m)]] ^= products[*elements++];
  }

  std::size_t take_next(std::size_t slot, Word* element) override {
    while (slot < sums_.size() && sums_[slot] == 0) ++slot;
    if (slot < sums_.size()) *element = logs_[std::exchange(sums_[slot], 0)];
    return slot;
  }

 private:
  static Word bits_of(std::span<const Residue> residues) {
    Word bits = 0;
    for (std::size_t k = 0; k < residues.size(); ++k) bits |= residues[k] << k;
    return bits;
  }

  Word product(Word a, Word b) const {
    Word result = 0;
    for (; b != 0; b /= 2) {
      result ^= b % 2 * a;
      a = std::min(2 * a, 2 * a ^ modulus_);  // The smaller lacks the top bit.
    }
    return result;
  }

  Word modulus_;
  Word order_;  // Of the group of units.
  std::vector<std::uint16_t> powers_;
  std::vector<std::uint16_t> logs_;
  std::vector<std::uint16_t> sums_;
};

/// Any GF(p^n). An element is its n coefficients, and to multiply is to apply a matrix.
class VectorArithmetic final : public FiniteArithmetic {
 public:
  VectorArithmetic(const WordField& field, std::vector<Residue> minpoly)
      : field_(field), minpoly_(std::move(minpoly)), n_(minpoly_.size() - 1) {
    const Residue inverse = field.invert(minpoly_.back());
    for (Residue& c : minpoly_) c = field.multiply(c, inverse);
  }

  std::size_t width() const override { return n_; }

  void encode(std::span<const Residue> residues, Word* element) const override {
    std::ranges::copy(residues, element);
  }
  void decode(const Word* element, std::span<Residue> residues) const override {
    std::copy_n(element, n_, residues.begin());
  }
  void negate(Word* element) const override {
    for (Word& c : std::span(element, n_)) c = field_.negate(c);
  }

  void invert(Word* element) const override {
    std::array<nmod_poly_struct, 2> polynomials{};
    auto& [value, modulus] = polynomials;
    for (nmod_poly_struct& p : polynomials) nmod_poly_init(&p, field_.prime());
    for (std::size_t k = 0; k < n_; ++k) nmod_poly_set_coeff_ui(&value, k, element[k]);
    for (std::size_t k = 0; k <= n_; ++k) nmod_poly_set_coeff_ui(&modulus, k, minpoly_[k]);
    if (n_ > 1) nmod_poly_invmod(&value, &value, &modulus);
    for (std::size_t k = 0; k < n_; ++k) element[k] = nmod_poly_get_coeff_ui(&value, k);
    if (n_ == 1) *element = field_.invert(*element);
    for (nmod_poly_struct& p : polynomials) nmod_poly_clear(&p);
  }

  void scale(std::span<Word> elements, const Word* factor) const override {
    const std::vector<Residue> matrix = matrix_of(factor);
    std::vector<WordField::Sum> sums(n_);
    for (std::size_t first = 0; first < elements.size(); first += n_) {
      add_image(sums.data(), matrix.data(), &elements[first]);
      for (std::size_t k = 0; k < n_; ++k) {
        elements[first + k] = field_.settle(std::exchange(sums[k], 0));
      }
    }
  }

  void resize_row(std::size_t slots) override {
    sums_.resize(slots * n_);
    touched_.resize(slots);
  }

  void add_to_row(const Word* multiplier, std::span<const Monomial> monomials, const Word* elements,
                  const std::uint32_t* slot_of) override {
    const std::vector<Residue> matrix = matrix_of(multiplier);
    for (std::size_t k = 0; k < monomials.size(); ++k) {
      const std::uint32_t slot = slot_of[index_of(monomials[k])];
      add_image(&sums_[slot * n_], matrix.data(), elements + k * n_);
      touched_[slot] = 1;
    }
  }

  std::size_t take_next(std::size_t slot, Word* element) override {
    for (; slot < touched_.size(); ++slot) {
      if (std::exchange(touched_[slot], 0) == 0) continue;
      Word any = 0;
      for (std::size_t k = 0; k < n_; ++k) {
        element[k] = field_.settle(std::exchange(sums_[slot * n_ + k], 0));
        any |= element[k];
      }
      if (any != 0) break;
    }
    return slot;
  }

 private:
  /// Its rows are the factor times 1, a, ..., a^(n-1).
  std::vector<Residue> matrix_of(const Word* factor) const {
    std::vector<Residue> matrix(n_ * n_);
    std::copy_n(factor, n_, matrix.begin());
    for (std::size_t row = n_; row < matrix.size(); row += n_) {
      const Residue carry = field_.negate(matrix[row - 1]);
      for (std::size_t k = 0; k < n_; ++k) {
        const Residue shifted = k == 0 ? 0 : matrix[row - n_ + k - 1];
        matrix[row + k] = field_.add(shifted, field_.multiply(carry, minpoly_[k]));
      }
    }
    return matrix;
  }

  void add_image(WordField::Sum* sums, const Residue* matrix, const Word* element) const {
    const WordField field = field_;
    for (std::size_t row = 0, n = n_; row < n; ++row) {
      if (element[row] == 0) continue;
      for (std::size_t k = 0; k < n; ++k) {
        field.add_product(sums[k], element[row], matrix[row * n + k]);
      }
    }
  }

  WordField field_;
  std::vector<Residue> minpoly_;  // Monic.
  std::size_t n_;
  std::vector<WordField::Sum> sums_;
  std::vector<std::uint8_t> touched_;
};

}  // namespace

std::unique_ptr<FiniteArithmetic> finite_arithmetic(const WordField& field,
                                                    std::vector<Residue> minpoly) {
  if (field.prime() == 2 && minpoly.size() <= BinaryArithmetic::kMaxDegree + 1) {
    return std::make_unique<BinaryArithmetic>(minpoly);
  }
  return std::make_unique<VectorArithmetic>(field, std::move(minpoly));
}

}  // namespace gbcert::solver
