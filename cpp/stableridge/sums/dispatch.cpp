#include <cstdlib>
#include <stdexcept>
#include <string>

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

extern const Kernels baseline_kernels;
#ifdef STABLERIDGE_X86
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;
#endif

namespace {

const Kernels& choose() {
  const char* setting = std::getenv("STABLERIDGE_ISA");  // NOLINT(concurrency-mt-unsafe): read once
  const std::string cap = setting != nullptr && *setting != '\0' ? setting : "avx512";
  if (cap != "baseline" && cap != "avx2" && cap != "avx512") {
    throw std::invalid_argument("STABLERIDGE_ISA is '" + cap + "'; use baseline, avx2 or avx512");
  }
#ifdef STABLERIDGE_X86
  __builtin_cpu_init();
  if (cap != "baseline" && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    return cap == "avx512" && __builtin_cpu_supports("avx512f") ? avx512_kernels : avx2_kernels;
  }
#endif
  return baseline_kernels;
}

}  // namespace

const Kernels& kernels() {
  static const Kernels& chosen = choose();
  return chosen;
}

}  // namespace stableridge::core
