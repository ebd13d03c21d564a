// Signatures, and the orders on them.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include <array>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

enum class ModuleOrder { kPot, kTop, kDpot, kSchreyer };
inline constexpr std::array kModuleOrderNames{"pot", "top", "dpot", "schreyer"};

enum class RewriteOrder { kRat, kAdd };
inline constexpr std::array kRewriteOrderNames{"rat", "add"};

/// The module term monomial·e_position. Positions count from 0 here, and from 1 in a certificate.
struct Signature {
  Monomial monomial;
  std::uint32_t position;

  bool operator==(const Signature&) const = default;
};

}  // namespace gbcert::solver
