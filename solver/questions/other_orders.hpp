// A list that generates the right ideal but is no Gröbner basis was often computed under another
// order than the one that was meant. This looks for that order.
#pragma once

#include <vector>

#include "common/order.hpp"
#include "solver/algebra/polynomial.hpp"
#include "solver/questions/invariants.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

struct UsualOrder {
  common::NamedOrder name;
  bool reversed;  // The last variable is then the largest.
};

/// Those under which the inputs are a Gröbner basis of their own ideal, which has these invariants.
std::vector<UsualOrder> orders_that_fit(const Problem& list, const Invariants& ideal,
                                        const Context& context);

}  // namespace gbcert::solver
