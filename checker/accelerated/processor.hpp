// Vector code is chosen when the program runs.
#pragma once

// Compiles a function's loops once for each width of vectors.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(GBCERT_SANITIZED)
#define GBCERT_FOR_EACH_VECTOR_WIDTH __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define GBCERT_FOR_EACH_VECTOR_WIDTH
#endif

namespace gbcert::checker::accelerated {

// Whether the processor multiplies 52-bit digits in vectors.
inline bool has_digit_multiplier() {
#ifdef __x86_64__
  return __builtin_cpu_supports("avx512ifma");
#else
  return false;
#endif
}

}  // namespace gbcert::checker::accelerated
