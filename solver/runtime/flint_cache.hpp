// FLINT keeps a cache for each thread, which would be lost when that ends.
#pragma once

#include <flint/flint.h>

namespace gbcert::solver {

inline void free_flint_cache_at_thread_exit() {
  thread_local const struct Cache {
    ~Cache() { flint_cleanup(); }
  } cache;
}

}  // namespace gbcert::solver
