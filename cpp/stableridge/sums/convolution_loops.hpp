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

template <Index kOutputs>
constexpr Index kPixelsFor =
    kOutputs <= kFloatLanes ? kConvolvedPixels : kConvolvedPixels * kFloatLanes / kOutputs;

template <Index kOutputs, class Source>
inline void convolve_groups(const Convolution& job, const Source& source) {
  constexpr Index kPixels = kPixelsFor<kOutputs>;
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

inline void split_fours(const float* row, Index fours, Index channels, Index step, float* out) {
  for (Index four = 0; four < fours; ++four, row += 4 * channels, out += channels) {
    // What spills past the last channel is written over by the next four.
    for (Index c = 0; c < channels; c += 8) {
      Eight d[6];
      STABLERIDGE_UNROLL for (Index i = 0; i < 6; ++i) fetch(row + i * channels + c, d[i]);
      const Eight even = d[4] - 4 * d[2];
      const Eight odd = d[3] - 4 * d[1];
      const Eight wide_even = d[4] - d[2];
      const Eight wide_odd = 2 * (d[3] - d[1]);
      const Eight parts[6] = {
          4 * (d[0] - d[2]) + wide_even, even + odd,           even - odd,
          wide_even + wide_odd,          wide_even - wide_odd, d[5] - d[3] - 2 * wide_odd};
      STABLERIDGE_UNROLL for (Index i = 0; i < 6; ++i)
          __builtin_memcpy(out + i * step + c, &parts[i], sizeof(Eight));
    }
  }
}

/// The four pixels whose six parts lie `step` apart, for eight outputs.
inline void join_four(const Convolution& job, const float* parts, Index step, Index first, float* out) {
  Eight m[6];
  Eight biases;
  STABLERIDGE_UNROLL for (Index i = 0; i < 6; ++i) fetch(parts + i * step, m[i]);
  fetch(job.biases + first, biases);
  const Eight even = m[1] + m[2] + biases;
  const Eight odd = m[1] - m[2] + biases;
  const Eight wide_even = m[3] + m[4];
  const Eight wide_odd = m[3] - m[4];
  const Eight pixels[4] = {m[0] + even + wide_even, odd + 2 * wide_odd, even + 4 * wide_even,
                           odd + 8 * wide_odd + m[5]};
  const Eight least = Eight{} + job.least;
  STABLERIDGE_UNROLL for (Index i = 0; i < 4; ++i) {
    const Eight value = pixels[i] > least ? pixels[i] : least;
    __builtin_memcpy(out + i * job.outputs + first, &value, sizeof value);
  }
}

template <Index kOutputs, class Source>
inline void convolve_fours_of(const Convolution& job, const Source& source) {
  constexpr Index kFours = kPixelsFor<kOutputs>;
  constexpr float kZeros[kOutputs] = {};
  float parts[6][kFours * kOutputs];
  Convolution part = job;
  part.outputs = kOutputs;
  part.biases = kZeros;
  part.least = -__builtin_inff();
  for (Index first = 0; first < job.outputs; first += kOutputs) {
    for (Index four = 0; four < job.pixels; four += kFours) {
      for (Index i = 0; i < 6; ++i) {
        part.out = parts[i];
        convolve_block<kOutputs, kFours>(
            part, 0, 0, job.weights + (6 * first + i * kOutputs) * job.side * job.span,
            [&](Index k, Index p) { return source(k, four + p) + i * job.step; });
      }
      for (Index at = 0; at < kFours * kOutputs; at += 8) {
        join_four(job, parts[0] + at, kFours * kOutputs, first + at % kOutputs,
                  job.out + 4 * (four + at / kOutputs) * job.outputs);
      }
    }
  }
}

inline void convolve_fours(const Convolution& job) {
  const auto source = [&](Index k, Index four) { return job.rows[k] + four * job.span; };
  job.outputs % kConvolvedGroup == 0 ? convolve_fours_of<kConvolvedGroup>(job, source)
                                     : convolve_fours_of<kConvolvedGroup / 2>(job, source);
}

inline void convolve_cube_fours(const Convolution& job, const std::int32_t* sources) {
  convolve_fours_of<kConvolvedGroup>(
      job, [&](Index k, Index four) { return job.rows[0] + sources[k * job.pixels + four] * 6 * job.step; });
}

inline void convolve_cubes(const Convolution& job, const std::int32_t* sources) {
  convolve_groups<kConvolvedGroup>(
      job, [&](Index k, Index pixel) { return job.rows[0] + sources[k * job.pixels + pixel] * job.span; });
}

}  // namespace
}  // namespace stableridge::core
