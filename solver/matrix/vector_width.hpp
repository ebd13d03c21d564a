// Which vectors the kernels use. Highway's library could tell us, but takes longer to load than a
// small problem takes to solve.
#pragma once

namespace gbcert::solver {

enum class VectorWidth { kBaseline, kAvx2, kAvx512 };

inline VectorWidth widest_vectors() {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
      __builtin_cpu_supports("fma")) {
    const bool has_avx512 = __builtin_cpu_supports("avx512vl") &&
                            __builtin_cpu_supports("avx512dq") &&
                            __builtin_cpu_supports("avx512bw");
    return has_avx512 ? VectorWidth::kAvx512 : VectorWidth::kAvx2;
  }
#endif
  return VectorWidth::kBaseline;
}

/// No result depends on it. Tests narrow it to show that.
inline VectorWidth vector_width = widest_vectors();

}  // namespace gbcert::solver
