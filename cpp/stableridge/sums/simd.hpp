// Compiler vector types and the exponential, for loops.cpp alone.
#pragma once

#include "stableridge/sums/kernels.hpp"

#define STABLERIDGE_UNROLL _Pragma("GCC unroll 16")

namespace stableridge::core {
namespace {

constexpr Index kLanes = STABLERIDGE_LANES;
using Pack = double __attribute__((vector_size(8 * kLanes)));
using PackBits = std::uint64_t __attribute__((vector_size(8 * kLanes)));

/// The separable loops have short rows, which wider vectors would not fill.
constexpr Index kShortLanes = kLanes < kPad ? kLanes : kPad;
using ShortPack = double __attribute__((vector_size(8 * kShortLanes)));

template <class V = Pack>
inline V load(const double* from) {
  V value;
  __builtin_memcpy(&value, from, sizeof value);
  return value;
}

template <class V>
inline void store(double* to, V value) {
  __builtin_memcpy(to, &value, sizeof value);
}

inline Pack larger(Pack a, Pack b) { return a > b ? a : b; }

inline double sum_lanes(Pack value) {
  using Pair = double __attribute__((vector_size(16)));
  Pair sum = {value[0], value[1]};
  STABLERIDGE_UNROLL for (Index i = 2; i < kLanes; i += 2) sum += Pair{value[i], value[i + 1]};
  return sum[0] + sum[1];
}

/// Independent chains of multiplications that keep the processor's pipelines full.
constexpr Index kChains = 4;

/// exp x = 2ⁿ · exp r with |r| ≤ (ln 2)/2, where a Chebyshev fit of degree 11 is exact to rounding.
inline void exponentiate(double* values, Index count, double shift) {
  constexpr double kFit[] = {2.5110037605963777e-08,
                             2.763263963904103e-07,
                             2.755724091857897e-06,
                             2.4801485482328494e-05,
                             0.00019841269890047113,
                             0.0013888888952314775,
                             0.008333333333319601,
                             0.0416666666664881,
                             0.1666666666666668,
                             0.5000000000000019,
                             1.0,
                             1.0};
  constexpr double kLog2e = 1.4426950408889634;
  constexpr double kLn2High = 0x1.62e42fefa0000p-1;  // short, so that n times it is exact
  constexpr double kLn2Low = 0x1.cf79abc9e3b3ap-40;
  constexpr double kRounder = 0x1.8p52;  // adding it leaves the nearest integer in the low bits
  constexpr double kCutoff = -600;       // products with what remains stay clear of slow subnormals
  for (Index i = 0; i < count; i += kChains * kLanes) {
    Pack r[kChains];
    Pack fit[kChains];
    Pack rounded[kChains];
    STABLERIDGE_UNROLL for (Index c = 0; c < kChains; ++c) {
      const Pack x = load(values + i + c * kLanes) - shift;
      rounded[c] = x * kLog2e + kRounder;
      const Pack n = rounded[c] - kRounder;
      r[c] = (x - n * kLn2High) - n * kLn2Low;
      fit[c] = r[c] * kFit[0] + kFit[1];
    }
    STABLERIDGE_UNROLL for (Index p = 2; p < 12; ++p) {
      STABLERIDGE_UNROLL for (Index c = 0; c < kChains; ++c) fit[c] = fit[c] * r[c] + kFit[p];
    }
    STABLERIDGE_UNROLL for (Index c = 0; c < kChains; ++c) {
      const PackBits bits =
          __builtin_bit_cast(PackBits, fit[c]) + (__builtin_bit_cast(PackBits, rounded[c]) << 52U);
      const auto kept = __builtin_bit_cast(PackBits, rounded[c] > kRounder + kCutoff * kLog2e);
      store(values + i + c * kLanes, bits & kept);
    }
  }
}

}  // namespace
}  // namespace stableridge::core
