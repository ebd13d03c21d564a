// Vector code is chosen when the program runs.
#pragma once

// Compiles a function's loops once for each width of vectors.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(GBCERT_SANITIZED)
#define GBCERT_FOR_EACH_VECTOR_WIDTH __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define GBCERT_FOR_EACH_VECTOR_WIDTH
#endif
