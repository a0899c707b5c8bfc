// The convolutions of the line map's network, for loops.cpp alone.
#pragma once

#include "stableridge/sums/pixel_loops.hpp"

namespace stableridge::core {
namespace {

/// So many outputs of so many pixels, whose sums stay in the registers. `source(k, p)` is where a pixel's
/// k-th span begins.
template <Index kOutputs, Index kPixels, class Source>
inline void convolve_block(const Convolution& job, Index first, Index pixel, const float* weights,
                           const Source& source) {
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
  for (Index k = 0; k < job.side; ++k) {
    const float* in[kPixels];
    STABLERIDGE_UNROLL for (Index p = 0; p < kPixels; ++p) in[p] = source(k, pixel + p);
    for (Index i = 0; i < job.span; ++i, weights += kOutputs) {
      Some own[kVectors];
      STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v) fetch(weights + v * kWidth, own[v]);
      STABLERIDGE_UNROLL for (Index p = 0; p < kPixels; ++p) {
        STABLERIDGE_UNROLL for (Index v = 0; v < kVectors; ++v) sums[p][v] += in[p][i] * own[v];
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

template <Index kOutputs, class Source>
inline void convolve_groups(const Convolution& job, const Source& source) {
  constexpr Index kPixels =
      kOutputs <= kFloatLanes ? kConvolvedPixels : kConvolvedPixels * kFloatLanes / kOutputs;
  for (Index first = 0; first < job.outputs; first += kOutputs) {
    for (Index pixel = 0; pixel < job.pixels; pixel += kPixels)
      convolve_block<kOutputs, kPixels>(job, first, pixel, job.weights + first * job.side * job.span, source);
  }
}

inline void convolve(const Convolution& job) {
  const auto source = [&](Index k, Index pixel) { return job.rows[k] + pixel * job.step; };
  job.outputs % kConvolvedGroup == 0 ? convolve_groups<kConvolvedGroup>(job, source)
                                     : convolve_groups<kConvolvedGroup / 2>(job, source);
}

inline void convolve_cubes(const Convolution& job, const std::int32_t* sources) {
  convolve_groups<kConvolvedGroup>(
      job, [&](Index k, Index pixel) { return job.rows[0] + sources[k * job.pixels + pixel] * job.span; });
}

}  // namespace
}  // namespace stableridge::core
