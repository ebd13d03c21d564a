// Follows a reduction plan in exact arithmetic: the remainder of each reducible monomial is
// computed once, in lowest terms, and shared by all rows that have that monomial.
#pragma once

#include "checker/accelerated/reduction_plan.hpp"

namespace gbcert::checker::accelerated {

// Over Q, or a prime field without a `word`. Returns the number of leading rows of the plan whose
// claims it has found true: all of them, unless one is false. Gives up past `memory` bytes.
std::size_t rows_proved_by_normal_forms(const Field& field, const ReductionPlan& plan,
                                        const Context& context, std::size_t memory,
                                        const Spend& spend);

}  // namespace gbcert::checker::accelerated
