// Sets up the allocator for a program that fills much memory quickly. Not for library code.
#pragma once

#include <utility>

namespace gbcert::process {

// Asks for huge pages, where the system has them: page faults otherwise take a fifth of a run.
void prepare_heap();

// For a program's last large value: freeing its numbers one by one would take a tenth of a run.
// It stays within reach, so a leak checker does not report it.
template <class Value>
void keep_until_exit(Value value) {
  [[maybe_unused]] static const Value* volatile kept = nullptr;
  kept = new Value(std::move(value));
}

}  // namespace gbcert::process
