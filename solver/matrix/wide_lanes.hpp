// The sums of a block of rows modulo a wide prime.
//
// A sum is held in limbs of 52 bits, each in a word of its own. The spare bits take the carries
// of hundreds of products, so a limb of all the rows is one vector, as AVX-512 IFMA wants it.
#pragma once

#include <vector>

#include "solver/algebra/wide_field.hpp"
#include "solver/matrix/columns.hpp"
#include "solver/matrix/row.hpp"

namespace gbcert::solver {

/// Shares its interface with WordLanes.
template <std::size_t N>
class WideLanes {
 public:
  using Element = Natural<N>;

  static constexpr std::size_t kRows = 8;
  using Summand = LaneSummand<Element, kRows>;

  struct alignas(64) Limb {
    std::array<std::uint64_t, kRows> lane;
  };

  WideLanes(const WideField<N>& field, const Columns& columns);

  void start(std::size_t rows);
  /// For a sum that is zero.
  void set(std::size_t slot, std::size_t lane, const Element& value);
  void add_terms(const Element* multipliers, std::span<const Monomial> monomials,
                 const Element* coefficients);
  void add_products(std::span<const Summand> summands, std::span<const Monomial> monomials);
  std::uint32_t take_column(std::size_t slot, Element* residues);

  std::span<std::uint8_t> touched() { return touched_; }
  /// The work of one term.
  std::size_t cost() const { return kRows * field_.width() * field_.width(); }

 private:
  void add_at_once(std::span<const Summand> summands, std::span<const Monomial> monomials);

  const WideField<N>& field_;
  const Columns& columns_;
  typename WideField<N>::PlaceValues places_;
  std::size_t limbs_;  // Of a sum.
  bool has_ifma_;
  std::vector<Limb> sums_;               // By slot, then by limb. All zero between blocks.
  std::vector<std::uint16_t> products_;  // How many each column has taken since it was reduced.
  std::vector<std::uint8_t> touched_;
};

}  // namespace gbcert::solver
