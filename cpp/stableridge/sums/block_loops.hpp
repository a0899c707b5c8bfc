// Exponents and moments of one block of samples, for loops.cpp alone.
#pragma once

#include "stableridge/sums/simd.hpp"

namespace stableridge::core {
namespace {

inline double exponents(const double* block, const double* bias, Index ndim, const double* centre,
                        const double* lean, double inverse_scale, double* offsets, double* out) {
  constexpr Index kPacks = 8;
  Pack top = Pack{} - __builtin_inf();
  for (Index i = 0; i < kBlock; i += kPacks * kLanes) {
    Pack squares[kPacks] = {};
    for (Index a = 0; a < ndim; ++a) {
      const double origin = centre[a];
      const double slope = lean[a];
      STABLERIDGE_UNROLL for (Index c = 0; c < kPacks; ++c) {
        const Index at = a * kBlock + i + c * kLanes;
        const Pack v = (load(block + at) - origin) * inverse_scale;
        store(offsets + at, v);
        squares[c] += v * (v + slope);
      }
    }
    STABLERIDGE_UNROLL for (Index c = 0; c < kPacks; ++c) {
      const Pack exponent = load(bias + i + c * kLanes) - 0.5 * squares[c];
      store(out + i + c * kLanes, exponent);
      top = larger(top, exponent);
    }
  }
  double largest = top[0];
  STABLERIDGE_UNROLL for (Index i = 1; i < kLanes; ++i) largest = top[i] > largest ? top[i] : largest;
  return largest;
}

/// Moments in few dimensions, where all the sums stay in registers.
template <Index D, Index Order>
void fixed_moments(const double* offsets, const double* weights, double* sums) {
  constexpr Index kSecond = 1 + D;
  constexpr Index kThird = kSecond + D * (D + 1) / 2;
  constexpr Index kCount = Order == 2 ? kThird : kThird + D * (D + 1) * (D + 2) / 6;
  Pack total[kCount] = {};
  for (Index i = 0; i < kBlock; i += kLanes) {
    const Pack w = load(weights + i);
    Pack v[D];
    STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) v[a] = load(offsets + a * kBlock + i);
    total[0] += w;
    Index second = kSecond;
    Index third = kThird;
    STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) {
      const Pack wa = w * v[a];
      total[1 + a] += wa;
      STABLERIDGE_UNROLL for (Index b = a; b < D; ++b) {
        const Pack wab = wa * v[b];
        total[second++] += wab;
        if constexpr (Order == 3) {
          STABLERIDGE_UNROLL for (Index c = b; c < D; ++c) total[third++] += wab * v[c];
        }
      }
    }
  }
  _Pragma("GCC unroll 35") for (Index m = 0; m < kCount; ++m) sums[m] += sum_lanes(total[m]);
}

inline void multiply_runs(const double* a, const double* b, double* out) {
  for (Index i = 0; i < kBlock; i += kLanes) store(out + i, load(a + i) * load(b + i));
}

inline double sum_run(const double* run) {
  Pack sum = {};
  for (Index i = 0; i < kBlock; i += kLanes) sum += load(run + i);
  return sum_lanes(sum);
}

/// Adds Σ w vₐv_b for a ≤ b, in tiles of 3 × 3 that reuse each load. Returns the end of the sums.
inline double* gram(const double* offsets, const double* weights, Index ndim, double* sums) {
  constexpr Index kTile = 3;
  const auto run = [&](Index a) { return offsets + (a < ndim ? a : ndim - 1) * kBlock; };
  for (Index a = 0; a < ndim; a += kTile) {
    alignas(64) double weighted[kTile][kBlock];
    for (Index r = 0; r < kTile; ++r) multiply_runs(run(a + r), weights, weighted[r]);
    for (Index b = a; b < ndim; b += kTile) {
      const double* columns[kTile] = {run(b), run(b + 1), run(b + 2)};
      Pack tile[kTile][kTile] = {};
      for (Index i = 0; i < kBlock; i += kLanes) {
        STABLERIDGE_UNROLL for (Index c = 0; c < kTile; ++c) {
          const Pack v = load(columns[c] + i);
          STABLERIDGE_UNROLL for (Index r = 0; r < kTile; ++r) tile[r][c] += load(weighted[r] + i) * v;
        }
      }
      STABLERIDGE_UNROLL for (Index r = 0; r < kTile; ++r) {
        const Index row = a + r;
        STABLERIDGE_UNROLL for (Index c = 0; c < kTile; ++c) {
          if (row <= b + c && b + c < ndim)
            sums[row * ndim - row * (row + 1) / 2 + b + c] += sum_lanes(tile[r][c]);
        }
      }
    }
  }
  return sums + ndim * (ndim + 1) / 2;
}

/// Adds the moments of one order: those of the order below, with each vₐ in turn joining the weights.
inline double* moments_of_order(const double* offsets, const double* weights, Index ndim, Index order,
                                double* sums) {
  if (order == 0) {
    *sums += sum_run(weights);
    return sums + 1;
  }
  if (order == 2) return gram(offsets, weights, ndim, sums);
  alignas(64) double weighted[kBlock];
  for (Index a = 0; a < ndim; ++a) {
    multiply_runs(offsets + a * kBlock, weights, weighted);
    sums = moments_of_order(offsets + a * kBlock, weighted, ndim - a, order - 1, sums);
  }
  return sums;
}

inline void moments(const double* offsets, const double* weights, Index ndim, Index order, double* sums) {
  if (ndim == 2 && order == 2) {
    fixed_moments<2, 2>(offsets, weights, sums);
  } else if (ndim == 2 && order == 3) {
    fixed_moments<2, 3>(offsets, weights, sums);
  } else if (ndim == 3 && order == 2) {
    fixed_moments<3, 2>(offsets, weights, sums);
  } else if (ndim == 3 && order == 3) {
    fixed_moments<3, 3>(offsets, weights, sums);
  } else if (ndim == 4 && order == 2) {
    fixed_moments<4, 2>(offsets, weights, sums);
  } else if (ndim == 4 && order == 3) {
    fixed_moments<4, 3>(offsets, weights, sums);
  } else {
    for (Index j = 0; j <= order; ++j) sums = moments_of_order(offsets, weights, ndim, j, sums);
  }
}

inline void skew_moments(const double* offsets, const double* weights, Index ndim, const double* direction,
                         double* sums) {
  alignas(64) double along[kBlock] = {};
  for (Index a = 0; a < ndim; ++a) {
    const double component = direction[a];
    for (Index i = 0; i < kBlock; i += kLanes)
      store(along + i, load(along + i) + component * load(offsets + a * kBlock + i));
  }
  multiply_runs(along, weights, along);
  gram(offsets, along, ndim, sums);
}

}  // namespace
}  // namespace stableridge::core
