// The vector kernels. A column of a matrix holds several sums side by side, in *lanes*: those of
// several rows under one prime, or of one row under several primes.
//
// Sums stay below a multiple of the prime, and are reduced only when their column is read. In a
// PrimeBlock that is p·2^32, as in WordField.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "solver/algebra/monomials.hpp"
#include "solver/algebra/word_field.hpp"
#include "solver/matrix/row.hpp"

namespace gbcert::solver {

/// The constants that reduce sums modulo one prime for each of N lanes.
template <std::size_t N>
struct LaneModuli {
  alignas(64) std::array<std::uint64_t, N> prime;
  alignas(64) std::array<std::uint64_t, N> wrap;           // 2^32 mod p
  alignas(64) std::array<std::uint64_t, N> wrap_quotient;  // wrap·2^32 / p
  alignas(64) std::array<std::uint64_t, N> one_quotient;   // 2^32 / p

  void set(std::size_t lane, Residue p) {
    constexpr std::uint64_t kWord = std::uint64_t{1} << 32;
    prime[lane] = p;
    wrap[lane] = kWord % p;
    wrap_quotient[lane] = wrap[lane] * kWord / p;
    one_quotient[lane] = kWord / p;
  }
};

/// Rows in lanes come in blocks of 4, 8 or this many.
inline constexpr std::size_t kRowLanes = 16;
inline constexpr std::size_t kPrimeLanes = 8;

struct RowBlock {
  std::size_t lanes;
  const LaneModuli<kRowLanes>* moduli;  // The same prime in each lane.
  const std::uint32_t* slot_of;         // By monomial.
  std::uint64_t* sums;                  // By slot, then by lane.
  std::uint8_t* touched;                // By slot.
  std::uint64_t bound;                  // A multiple of the prime, at most 2^63.
  std::size_t products_between_folds;   // So many are together below the bound.
};

/// Moves a column's sums to `residues`, reduced, and leaves zeros. Returns a bit for each lane that
/// is not zero.
std::uint32_t take_column(const RowBlock& block, std::size_t slot, Residue* residues);

/// Adds `multipliers[lane]` times the terms to each lane.
void add_terms(const RowBlock& block, const Residue* multipliers,
               std::span<const Monomial> monomials, const Residue* coefficients);

/// The same for several lists of coefficients that have these monomials in common.
void add_products(const RowBlock& block, std::span<const LaneSummand<Residue, kRowLanes>> summands,
                  std::span<const Monomial> monomials);

/// The sum of a[k]·b[k].
Residue dot_product(const WordField& field, const Residue* a, const Residue* b, std::size_t size);

template <class AnyField, class Element>
Element dot_product(const AnyField& field, const Element* a, const Element* b, std::size_t size) {
  typename AnyField::Sum sum{};
  for (std::size_t k = 0; k < size; ++k) field.add_product(sum, a[k], b[k]);
  return field.settle(sum);
}

/// One number under each prime of a pass.
struct alignas(kPrimeLanes * sizeof(Residue)) LaneResidues {
  std::array<Residue, kPrimeLanes> lane;
};
struct alignas(kPrimeLanes * sizeof(std::uint64_t)) LaneSums {
  std::array<std::uint64_t, kPrimeLanes> lane;
};

struct PrimeBlock {
  LaneModuli<kPrimeLanes> moduli;
  LaneSums* sums;  // By slot.
};

/// Adds multiplier·coefficients[k] to the column slots[k], for each k.
void add_terms(const PrimeBlock& block, const LaneResidues& multiplier,
               std::span<const std::uint32_t> slots, const LaneResidues* coefficients);

/// Clears the column slots[0] by adding a multiple of a monic row, and returns the multiplier.
LaneResidues eliminate(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                       const LaneResidues* coefficients);

/// Moves the sums of those columns to `residues`, reduced, and leaves zeros.
void take_columns(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                  LaneResidues* residues);

void scale(const PrimeBlock& block, const LaneResidues& factor, std::span<LaneResidues> residues);

}  // namespace gbcert::solver
