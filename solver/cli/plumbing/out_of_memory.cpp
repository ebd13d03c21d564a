#include "solver/cli/plumbing/out_of_memory.hpp"

#include <gmp.h>

#include <cstdio>
#include <cstdlib>
#include <new>

#include "process/watchdog.hpp"

// FLINT's headers define macros with common names, so they come last.
#include <flint/flint.h>

namespace gbcert::cli {
namespace {

[[noreturn]] void report_out_of_memory() {
  std::fputs("gbcert: out of memory\n", stderr);
  process::exit_at_limit();
}

void* granted(void* block, std::size_t size) {
  if (block == nullptr && size > 0) report_out_of_memory();
  return block;
}

void* allocate_or_exit(std::size_t size) { return granted(std::malloc(size), size); }

void* allocate_zeros_or_exit(std::size_t count, std::size_t size) {
  return granted(std::calloc(count, size), count * size);
}

void* resize_or_exit(void* block, std::size_t size) {
  return granted(std::realloc(block, size), size);
}

}  // namespace

void exit_when_out_of_memory() {
  std::set_new_handler(report_out_of_memory);
  mp_set_memory_functions(
      allocate_or_exit,
      [](void* block, std::size_t, std::size_t size) { return resize_or_exit(block, size); },
      nullptr);
  __flint_set_memory_functions(allocate_or_exit, allocate_zeros_or_exit, resize_or_exit, std::free);
}

}  // namespace gbcert::cli
