// What a certificate needs to account for multiple solutions.
#pragma once

#include "solver/roots/solutions.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver::roots {

/// From the reduced bases of an ideal and of its radical.
MultiplePart part_from_bases(std::vector<Polynomial> basis, std::vector<Polynomial> of_radical);

/// Over Q. The minimal polynomial of the component's form is its eliminant times `repeats`, which
/// must vanish at every multiple solution. The part leaves the simple ones out, so it is often
/// tiny.
MultiplePart multiple_part(Problem& problem, const Component& component, const Univariate& repeats,
                           const Context& context);

}  // namespace gbcert::solver::roots
