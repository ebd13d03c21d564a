// Sets up the allocator for a program that fills much memory quickly. Not for library code.
#pragma once

namespace gbcert::common {

// Asks for huge pages, where the system has them: page faults otherwise take a fifth of a run.
void prepare_heap();

}  // namespace gbcert::common
