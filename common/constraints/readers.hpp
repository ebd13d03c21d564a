// The readers behind `read_constraints`. They leave the disequations' variables to it.
#pragma once

#include "common/constraints/constraints.hpp"

namespace gbcert::common {

Constraints read_smtlib(const std::shared_ptr<const Source>& source);
Constraints read_anf(const std::shared_ptr<const Source>& source);

// Adds a variable of that name, followed by as many underscores as make it new. Past the limit,
// throws a LimitError that says `what` needed it.
std::uint32_t add_fresh_variable(Variables& variables, std::string name, const Source& source,
                                 std::string_view what);

}  // namespace gbcert::common
