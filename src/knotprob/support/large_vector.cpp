#include "knotprob/support/large_vector.hpp"

#include <sys/mman.h>

namespace knotprob::internal::inline support {

void advise_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t page = std::size_t{2} << 20;
  // It is only advice, so a refusal does no harm.
  if (std::align(page, page, block, bytes) != nullptr) madvise(block, bytes / page * page, MADV_HUGEPAGE);
#endif
}

}  // namespace knotprob::internal::inline support
