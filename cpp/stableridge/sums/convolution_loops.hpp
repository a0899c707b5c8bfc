// The convolutions of the line map's network, for loops.cpp alone.
#pragma once

#include "stableridge/sums/pixel_loops.hpp"

namespace stableridge::core {
namespace {

/// So many outputs of so many pixels, whose sums stay in the registers.
template <Index kOutputs, Index kPixels>
inline void convolve_block(const Convolution& job, Index first, Index pixel, const float* weights) {
  constexpr Index kWidth = kOutputs < kFloatLanes ? kOutputs : kFloatLanes;
  constexpr Index kVectors = kOutputs / kWidth;
  using Some = decltype([] {
    if constexpr (kWidth == kFloatLanes) {
      return Floats{};
    } else {
      return Eight{};
    }
  }());
  Some sums[kPixels][kVectors];
  STABLERIDGE_UNROLL for (Index p = 0; p < kPixels; ++p) {
    STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v)
        fetch(job.biases + first + v * kWidth, sums[p][v]);
  }
  const Index step = job.step;
  for (Index row = 0; row < job.side; ++row) {
    const float* in = job.rows[row] + pixel * step;
    for (const float* end = in + job.span; in < end; ++in, weights += kOutputs) {
      Some own[kVectors];
      STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v) fetch(weights + v * kWidth, own[v]);
      STABLERIDGE_UNROLL for (Index p = 0; p < kPixels; ++p) {
        STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v) sums[p][v] += in[p * step] * own[v];
      }
    }
  }
  const Some least = Some{} + job.least;
  STABLERIDGE_UNROLL for (Index p = 0; p < kPixels; ++p) {
    STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v) {
      const Some value = sums[p][v] > least ? sums[p][v] : least;
      __builtin_memcpy(job.out + (pixel + p) * job.outputs + first + v * kWidth, &value, sizeof value);
    }
  }
}

template <Index kOutputs>
inline void convolve_groups(const Convolution& job) {
  constexpr Index kPixels =
      kOutputs <= kFloatLanes ? kConvolvedPixels : kConvolvedPixels * kFloatLanes / kOutputs;
  for (Index first = 0; first < job.outputs; first += kOutputs) {
    for (Index pixel = 0; pixel < job.pixels; pixel += kPixels)
      convolve_block<kOutputs, kPixels>(job, first, pixel, job.weights + first * job.side * job.span);
  }
}

inline void convolve(const Convolution& job) {
  job.outputs % kConvolvedGroup == 0 ? convolve_groups<kConvolvedGroup>(job)
                                     : convolve_groups<kConvolvedGroup / 2>(job);
}

}  // namespace
}  // namespace stableridge::core
