#include <cstdlib>
#include <stdexcept>
#include <string>

#include "stableridge/sums/kernels.hpp"

#ifdef STABLERIDGE_X86
#include <cpuid.h>
#endif

namespace stableridge::core {

extern const Kernels baseline_kernels;
#ifdef STABLERIDGE_X86
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;
#endif

namespace {

#ifdef STABLERIDGE_X86
/// The lanes of the widest loops that the processor has and whose registers the system saves. It asks them
/// directly, since __builtin_cpu_supports needs a library that clang-cl does not link.
Index widest_lanes() {
  constexpr unsigned kFmaXsaveAvx = 1U << 12U | 1U << 27U | 1U << 28U;
  constexpr unsigned kAvx2 = 1U << 5U;
  constexpr unsigned kAvx512 = 1U << 16U;
  constexpr unsigned kSavesYmm = 0x06;
  constexpr unsigned kSavesZmm = 0xe6;
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (__get_cpuid(1, &a, &b, &c, &d) == 0 || (c & kFmaXsaveAvx) != kFmaXsaveAvx) return 2;
  unsigned saved = 0;  // NOLINT(misc-const-correctness): the instruction writes it
  // NOLINTNEXTLINE(portability-no-assembler): the intrinsic would need a flag for the whole file
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if ((saved & kSavesYmm) != kSavesYmm || __get_cpuid_count(7, 0, &a, &b, &c, &d) == 0 || (b & kAvx2) == 0)
    return 2;
  return (b & kAvx512) != 0 && (saved & kSavesZmm) == kSavesZmm ? 8 : 4;
}
#endif

const Kernels& choose() {
  const char* setting = std::getenv("STABLERIDGE_ISA");  // NOLINT(concurrency-mt-unsafe): read once
  const std::string cap = setting != nullptr && *setting != '\0' ? setting : "avx512";
  if (cap != "baseline" && cap != "avx2" && cap != "avx512") {
    throw std::invalid_argument("STABLERIDGE_ISA is '" + cap + "'; use baseline, avx2 or avx512");
  }
#ifdef STABLERIDGE_X86
  const Index lanes = widest_lanes();
  if (cap == "avx512" && lanes == 8) return avx512_kernels;
  if (cap != "baseline" && lanes >= 4) return avx2_kernels;
#endif
  return baseline_kernels;
}

}  // namespace

const Kernels& kernels() {
  static const Kernels& chosen = choose();
  return chosen;
}

}  // namespace stableridge::core
