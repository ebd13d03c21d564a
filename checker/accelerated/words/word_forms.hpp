// Follows a reduction plan over GF(p), p below 2^64, with linear forms that vanish on every
// reducer. Such a form is fixed by its values on the irreducible monomials, and has the same value
// on a polynomial as on its remainder.
#pragma once

#include "checker/accelerated/reduction_plan.hpp"

namespace gbcert::checker::accelerated {

// The number of forms in a pass is a multiple of this.
constexpr std::size_t kFormsAtOnce = 8;

// Exact: each coordinate of the remainders is a form. Returns the number of leading rows of the
// plan whose claims are true. Gives up past `memory` bytes.
std::size_t rows_proved_by_coordinates(const Field& field, const ReductionPlan& plan,
                                       const Context& context, std::size_t memory,
                                       const Spend& spend);

// For p below 2^32: the number of leading rows on whose claims `width` forms all vanish. Those have
// the given residues for values: `width` of them on one irreducible monomial, then on the next.
std::size_t rows_where_forms_vanish(const Field& field, const ReductionPlan& plan,
                                    std::size_t width, std::span<const std::uint32_t> given,
                                    const Spend& spend);

}  // namespace gbcert::checker::accelerated
