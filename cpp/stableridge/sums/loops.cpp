// Compiled once for each instruction set, with STABLERIDGE_ISA and STABLERIDGE_LANES set by the build.
// All code here has internal linkage and uses no library, so that none is shared between the copies.
#include "stableridge/sums/block_loops.hpp"
#include "stableridge/sums/convolution_loops.hpp"
#include "stableridge/sums/near_loops.hpp"
#include "stableridge/sums/pixel_loops.hpp"
#include "stableridge/sums/separable_loops.hpp"
#include "stableridge/sums/spline_loops.hpp"

#define STABLERIDGE_QUOTE_(name) #name
#define STABLERIDGE_QUOTE(name) STABLERIDGE_QUOTE_(name)
#define STABLERIDGE_TABLE_(name) name##_kernels
#define STABLERIDGE_TABLE(name) STABLERIDGE_TABLE_(name)

namespace stableridge::core {

extern const Kernels STABLERIDGE_TABLE(STABLERIDGE_ISA) = {STABLERIDGE_QUOTE(STABLERIDGE_ISA),
                                                           exponents,
                                                           exponentiate,
                                                           moments,
                                                           skew_moments,
                                                           multiply_add,
                                                           power_sums,
                                                           window_taps,
                                                           spline,
                                                           float_spline,
                                                           cubic_values,
                                                           blend_rows,
                                                           resample_row,
                                                           add_float_rows,
                                                           near_moments,
                                                           convolve,
                                                           split_fours,
                                                           convolve_fours,
                                                           convolve_cubes,
                                                           convolve_cube_fours};

}  // namespace stableridge::core
