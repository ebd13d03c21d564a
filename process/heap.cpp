#include "process/heap.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <initializer_list>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace gbcert::process {

void prepare_heap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(GBCERT_SANITIZED)
  // The reserve is only address space, but under a limit on that it would be missed.
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  constexpr int kHugePage = 2 << 20;
  constexpr int kReserve = 512 * kHugePage;
  mallopt(M_MMAP_THRESHOLD, 8 * kHugePage);
  mallopt(M_TRIM_THRESHOLD, -1);
  mallopt(M_TOP_PAD, kReserve);
  char* const start = static_cast<char*>(sbrk(0));
  void* volatile block = std::malloc(kHugePage);  // Makes the heap grow by the padding.
  std::free(block);
  mallopt(M_TOP_PAD, kHugePage);
  // Small jobs stay in the first, ordinary pages.
  char* const first = start + 2 * kHugePage - reinterpret_cast<std::uintptr_t>(start) % kHugePage;
  char* const end = static_cast<char*>(sbrk(0));
  if (first < end) madvise(first, end - first, MADV_HUGEPAGE);
#endif
}

}  // namespace gbcert::process
