// A rough Gaussian sum over a few floats, for loops.cpp alone.
#pragma once

#include "stableridge/sums/pixel_loops.hpp"

namespace stableridge::core {
namespace {

template <Index D, bool Derivatives>
inline void near_moments_of(const float* runs, Index count, const double* centre, double* sums) {
  constexpr Index kSums = Derivatives ? (D + 1) * (D + 2) / 2 : 1;
  Floats totals[kSums] = {};
  for (Index i = 0; i < count; i += kFloatLanes) {
    Floats v[D];
    Floats squared = {};
    STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) {
      fetch(runs + a * count + i, v[a]);
      v[a] -= static_cast<float>(centre[a]);
      squared += v[a] * v[a];
    }
    // exp(−r²/2) is the sixteenth power of a short series, about the middle of its range.
    const auto near = squared < static_cast<float>(kNearReach * kNearReach);
    const Floats t = 0.28F - (near ? squared : Floats{}) * (1.0F / 32);
    Floats term =
        0.75578374F * (1 + t * (1 + t * (0.5F + t * (1.0F / 6 + t * (1.0F / 24 + t * (1.0F / 120))))));
    STABLERIDGE_UNROLL for (Index k = 0; k < 4; ++k) term *= term;
    Floats weights;
    fetch(runs + D * count + i, weights);
    term = near ? term * weights : Floats{};
    totals[0] += term;
    if constexpr (Derivatives) {
      Index pair = 1 + D;
      STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) {
        const Floats first = term * v[a];
        totals[1 + a] += first;
        STABLERIDGE_UNROLL for (Index b = a; b < D; ++b) totals[pair++] += first * v[b];
      }
    }
  }
  STABLERIDGE_UNROLL for (Index k = 0; k < kSums; ++k) {
    Four quarters[kFloatLanes / 4];
    __builtin_memcpy(quarters, &totals[k], sizeof quarters);
    STABLERIDGE_UNROLL for (Index q = 1; q < kFloatLanes / 4; ++q) quarters[0] += quarters[q];
    sums[k] = (quarters[0][0] + quarters[0][1]) + (quarters[0][2] + quarters[0][3]);
  }
}

inline void near_moments(const float* runs, Index count, Index ndim, const double* centre, Index order,
                         double* sums) {
  if (ndim == 2) {
    (order == 0 ? near_moments_of<2, false> : near_moments_of<2, true>)(runs, count, centre, sums);
  } else {
    (order == 0 ? near_moments_of<3, false> : near_moments_of<3, true>)(runs, count, centre, sums);
  }
}

}  // namespace
}  // namespace stableridge::core
