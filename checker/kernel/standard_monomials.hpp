// Counts the monomials that none of some leading monomials divides.
#pragma once

#include <optional>

#include "checker/kernel/context.hpp"
#include "checker/kernel/integer.hpp"
#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

// The first variable of which no power, not even 1, is among the leads; or kNone.
std::uint32_t unbounded_variable(const std::vector<Monomial>& leads, std::size_t variable_count);

// Nothing if there are infinitely many.
std::optional<Integer> count_standard_monomials(const std::vector<Monomial>& leads,
                                                std::size_t variable_count, const Context& context);

}  // namespace gbcert::checker
