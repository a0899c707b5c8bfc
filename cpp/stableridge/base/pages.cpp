#include "stableridge/base/pages.hpp"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace stableridge::core {

void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHuge = std::size_t{1} << 21U;
  // It is only a hint, so a refusal does not matter.
  if (std::align(kHuge, kHuge, memory, bytes) != nullptr)
    madvise(memory, bytes / kHuge * kHuge, MADV_HUGEPAGE);
#endif
}

}  // namespace stableridge::core
