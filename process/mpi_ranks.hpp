// Ranks by MPI.
#pragma once

#include <memory>

#include "process/ranks.hpp"

namespace gbcert::process {

// For `main`, once. Until the result is destroyed, `exit_at_limit` ends every rank. Each message
// must have been received by then.
std::unique_ptr<Ranks> join_mpi(int& argc, char**& argv);

}  // namespace gbcert::process
