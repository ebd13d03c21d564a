#include "solver/fields/univariate.hpp"

#include <flint/nmod_poly.h>

#include "solver/matrix/lanes.hpp"

namespace gbcert::solver {
namespace {

void drop_leading_zeros(Residues& p) {
  while (!p.empty() && p.back() == 0) p.pop_back();
}

/// a = s·a + t·z^shift·b
void combine(const WordField& field, Residues& a, Residue s, const Residues& b, Residue t,
             std::size_t shift) {
  a.resize(std::max(a.size(), b.size() + shift));
  for (std::size_t k = 0; k < a.size(); ++k) {
    const WordField::Sum other = k >= shift && k - shift < b.size() ? b[k - shift] : 0;
    a[k] = field.settle(WordField::Sum{s} * a[k] + t * other);
  }
  drop_leading_zeros(a);
}

}  // namespace

Residue value_at(const WordField& field, std::span<const Residue> polynomial, Residue point) {
  Residue value = 0;
  for (std::size_t k = polynomial.size(); k-- > 0;) {
    value = field.settle(WordField::Sum{value} * point + polynomial[k]);
  }
  return value;
}

LagrangeBasis::LagrangeBasis(const WordField& field, Residues nodes)
    : field_(field), nodes_(std::move(nodes)) {
  nmod_t modulus;
  nmod_init(&modulus, field.prime());
  const std::vector<ulong> roots(nodes_.begin(), nodes_.end());
  std::vector<ulong> product(roots.size() + 1);
  _nmod_poly_product_roots_nmod_vec(product.data(), roots.data(), std::ssize(roots), modulus);
  vanishing_.assign(product.begin(), product.end());
}

// Horner's rule divides by z - node, and once more gives the quotient's value there.
Residue LagrangeBasis::unscaled(std::size_t k, std::span<Residue> polynomial) const {
  const WordField field = field_;
  const WordField::Sum node = nodes_[k];
  Residue carry = 0;
  Residue value = 0;
  for (std::size_t e = nodes_.size(); e-- > 0;) {
    polynomial[e] = carry = field.settle(node * carry + vanishing_[e + 1]);
    value = field.settle(node * value + carry);
  }
  return value == 0 ? 0 : field.invert(value);
}

Interpolator::Interpolator(const WordField& field, const Residues& nodes)
    : field_(field), size_(nodes.size()), matrix_(size_ * size_) {
  const LagrangeBasis basis(field, nodes);
  vanishing_ = basis.vanishing();
  Residues polynomial(size_);
  for (std::size_t k = 0; k < size_; ++k) {
    const Residue factor = basis.unscaled(k, polynomial);
    for (std::size_t e = 0; e < size_; ++e) {
      matrix_[e * size_ + k] = field.multiply(polynomial[e], factor);
    }
  }
}

Residue Interpolator::coefficient(std::size_t exponent, const Residue* values) const {
  return dot_product(field_, &matrix_[exponent * size_], values, size_);
}

// Euclid's algorithm. Each remainder is its cofactor times the interpolant, at all nodes. Degrees
// fall by one at a time, until a fraction is met that needs fewer nodes than there are.
auto Interpolator::fraction(const Residue* values) const -> std::optional<Fraction> {
  Residues earlier = vanishing_;
  Residues remainder(size_);
  for (std::size_t e = 0; e < size_; ++e) remainder[e] = coefficient(e, values);
  drop_leading_zeros(remainder);
  if (remainder.empty()) return Fraction{0, {1}};
  Residues earlier_cofactor;
  Residues cofactor{1};
  while (earlier.size() == remainder.size() + 1) {
    while (earlier.size() >= remainder.size()) {
      const Residue t = field_.negate(earlier.back());
      const std::size_t shift = earlier.size() - remainder.size();
      combine(field_, earlier, remainder.back(), remainder, t, shift);
      combine(field_, earlier_cofactor, remainder.back(), cofactor, t, shift);
    }
    if (earlier.empty()) return std::nullopt;
    earlier.swap(remainder);
    earlier_cofactor.swap(cofactor);
  }
  return Fraction{remainder.size(), std::move(cofactor)};
}

}  // namespace gbcert::solver
