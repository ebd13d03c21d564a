// The three ways to print solutions, all of which `gbcheck --solutions` reads: see docs/roots.md.
#pragma once

#include "solver/roots/solutions.hpp"

namespace gbcert::solver::roots {

enum class Layout { kText, kJson, kMsolve };

/// Throws InputError if msolve's layout cannot hold them.
std::string solutions_text(const Ring& ring, const Solutions& solutions, Layout layout,
                           bool with_representation);

}  // namespace gbcert::solver::roots
