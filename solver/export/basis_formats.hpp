// Writes a basis, with its ring and order, as a file that another system loads.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "solver/certificate/writer.hpp"

namespace gbcert::solver {

/// The polynomials to be written, and where they go.
struct BasisExport {
  const Ring& ring;
  const Proof& proof;
  std::span<const Id> ids;
  const Context& context;
  TextSink sink;
};

std::vector<std::string> basis_format_names();

/// Throws InputError if that system has no such ring. Ask before the basis is computed.
void require_expressible(std::string_view format, const Ring& ring);
void write_basis(std::string_view format, const BasisExport& basis);

// For the files of the single formats.
void write_singular(const BasisExport& basis);
void write_macaulay2(const BasisExport& basis);
void write_sympy(const BasisExport& basis);
std::vector<std::string> singular_names(const std::vector<std::string>& names);
/// With room for the exponents of those monomials.
std::string singular_order(const MonomialTable& table, std::span<const Monomial> monomials);

/// Spells each polynomial with the ring's names, in lowest terms, and says whether it is the last.
void spell_each(const BasisExport& basis, const Ring& ring,
                const std::function<void(const std::string& text, bool last)>& take);

}  // namespace gbcert::solver
