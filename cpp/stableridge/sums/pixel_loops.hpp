// Smoothing rows of floats, and their spline, for loops.cpp alone.
#pragma once

#include "stableridge/sums/spline_loops.hpp"

namespace stableridge::core {
namespace {

constexpr Index kFloatLanes = 2 * kLanes;
using Floats = float __attribute__((vector_size(4 * kFloatLanes)));
using Four = float __attribute__((vector_size(16)));
using Eight = float __attribute__((vector_size(32)));

template <class V>
inline void fetch(const float* from, V& value) {
  __builtin_memcpy(&value, from, sizeof value);
}

inline void blend_rows(const float* const* rows, const float* weights, Index count, Index size, float* out) {
  Index j = 0;
  for (; j + kChains * kFloatLanes <= size; j += kChains * kFloatLanes) {
    Floats sums[kChains] = {};
    for (Index i = 0; i < count; ++i) {
      STABLERIDGE_UNROLL for (Index c = 0; c < kChains; ++c) {
        Floats values;
        fetch(rows[i] + j + c * kFloatLanes, values);
        sums[c] += weights[i] * values;
      }
    }
    __builtin_memcpy(out + j, sums, sizeof sums);
  }
  for (; j + kFloatLanes <= size; j += kFloatLanes) {
    Floats sum = {};
    for (Index i = 0; i < count; ++i) {
      Floats values;
      fetch(rows[i] + j, values);
      sum += weights[i] * values;
    }
    __builtin_memcpy(out + j, &sum, sizeof sum);
  }
  for (; j < size; ++j) {
    float sum = 0;
    for (Index i = 0; i < count; ++i) sum += weights[i] * rows[i][j];
    out[j] = sum;
  }
}

/// Lane i of the result is the sum of the lanes of terms[i].
inline void sum_each(const Eight* terms, Eight& sums) {
  Eight pairs[4];
  Eight quads[2];
  STABLERIDGE_UNROLL for (Index i = 0; i < 4; ++i) {
    pairs[i] = __builtin_shufflevector(terms[2 * i], terms[2 * i + 1], 0, 2, 8, 10, 4, 6, 12, 14) +
               __builtin_shufflevector(terms[2 * i], terms[2 * i + 1], 1, 3, 9, 11, 5, 7, 13, 15);
  }
  STABLERIDGE_UNROLL for (Index i = 0; i < 2; ++i) {
    quads[i] = __builtin_shufflevector(pairs[2 * i], pairs[2 * i + 1], 0, 2, 8, 10, 4, 6, 12, 14) +
               __builtin_shufflevector(pairs[2 * i], pairs[2 * i + 1], 1, 3, 9, 11, 5, 7, 13, 15);
  }
  sums = __builtin_shufflevector(quads[0], quads[1], 0, 1, 2, 3, 8, 9, 10, 11) +
         __builtin_shufflevector(quads[0], quads[1], 4, 5, 6, 7, 12, 13, 14, 15);
}

inline void resample_row(const float* row, const Index* firsts, const float* weights, Index width, Index size,
                         float* out) {
  for (Index j = 0; j < size; j += 8) {
    Eight terms[8] = {};
    for (Index i = 0; i < width; i += 8) {
      STABLERIDGE_UNROLL for (Index c = 0; c < 8; ++c) {
        Eight values;
        Eight shares;
        fetch(row + firsts[j + c] + i, values);
        fetch(weights + (j + c) * width + i, shares);
        terms[c] += values * shares;
      }
    }
    Eight sums;
    sum_each(terms, sums);
    __builtin_memcpy(out + j, &sums, sizeof sums);
  }
}

inline void add_float_rows(const float* rows, Index stride, const double* weights, Index count, Index size,
                           double level, double* out) {
  using Narrow = float __attribute__((vector_size(4 * kLanes)));
  Index j = 0;
  for (; j + kLanes <= size; j += kLanes) {
    Pack sum = load(out + j);
    for (Index i = 0; i < count; ++i) {
      Narrow values;
      fetch(rows + i * stride + j, values);
      sum += weights[i * kTaps] * (__builtin_convertvector(values, Pack) - level);
    }
    store(out + j, sum);
  }
  for (; j < size; ++j) {
    double sum = out[j];
    for (Index i = 0; i < count; ++i) sum += weights[i * kTaps] * (rows[i * stride + j] - level);
    out[j] = sum;
  }
}

/// The first of the six nodes around a coordinate, and their weights for each order of derivative.
template <Index Order>
inline Index place_floats(const FloatGrid::Axis& axis, double x, Eight* weights) {
  double at = (x - axis.origin) * axis.inverse_step + 4;
  const auto last = static_cast<double>(axis.count + 6);
  at = at > 0 ? (at < last ? at : last) : 0;
  const auto cell = static_cast<Index>(at);
  const auto t = static_cast<float>(at - static_cast<double>(cell));
  float unit = 1;
  STABLERIDGE_UNROLL for (Index r = 0; r <= Order; ++r) {
    Eight sum = {};
    STABLERIDGE_UNROLL for (Index p = 5; p >= r; --p) {
      const double f = static_cast<double>((r > 0 ? p : 1) * (r > 1 ? p - 1 : 1) * (r > 2 ? p - 2 : 1)) / 120;
      const auto c = [&](Index i) { return static_cast<float>(f * kPowers[p][i]); };
      const Eight term = {c(0), c(1), c(2), c(3), c(4), c(5), 0, 0};
      sum = p == 5 ? term : sum * t + term;
    }
    weights[r] = r == 0 ? sum : sum * unit;
    unit *= axis.unit;
  }
  return cell - 6;
}

inline Index held(Index node, Index count) { return node < 0 ? 0 : (node < count ? node : count - 1); }

template <Index D, Index Order>
inline void float_spline_of(const FloatGrid& grid, const double* x, double* out) {
  Eight weights[D][Order + 1];
  Index firsts[D];
  bool inside = true;
  STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) {
    firsts[a] = place_floats<Order>(grid.axes[a], x[a], weights[a]);
    if (a >= D - 2) inside = inside && firsts[a] >= 0 && firsts[a] + 6 <= grid.axes[a].count;
  }
  const FloatGrid::Axis& down = grid.axes[D - 2];
  Eight totals[Order + 1][Order + 1] = {};
  for (Index i = 0; i < (D == 3 ? 6 : 1); ++i) {
    const float* layer =
        grid.values + (D == 3 ? held(firsts[0] + i, grid.axes[0].count) * grid.axes[0].stride : 0);
    const float* corner = layer + (inside ? firsts[D - 2] * down.stride + firsts[D - 1] : 0);
    Index stride = down.stride;
    float patch[48];
    if (!inside) {
      for (Index k = 0; k < 48; ++k)
        patch[k] = layer[held(firsts[D - 2] + k / 8, down.count) * stride +
                         held(firsts[D - 1] + k % 8, grid.axes[D - 1].count)];
      corner = patch;
      stride = 8;
    }
    Eight plane[Order + 1] = {};
    STABLERIDGE_UNROLL for (Index j = 0; j < 6; ++j) {
      Eight row;
      fetch(corner + j * stride, row);
      STABLERIDGE_UNROLL for (Index q = 0; q <= Order; ++q) plane[q] += weights[D - 2][q][j] * row;
    }
    STABLERIDGE_UNROLL for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
      STABLERIDGE_UNROLL for (Index q = 0; q <= Order - p; ++q) totals[p][q] +=
          (D == 3 ? weights[0][p][i] : 1.0F) * plane[q];
    }
  }
  if constexpr (Order == 0) {
    const Eight terms = totals[0][0] * weights[D - 1][0];
    out[0] = ((terms[0] + terms[1]) + (terms[2] + terms[3])) + (terms[4] + terms[5]);
  } else {
    // Two rows of the result at a time, each with its four orders along the last axis.
    STABLERIDGE_UNROLL for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
      STABLERIDGE_UNROLL for (Index q = 0; q <= Order - p; q += 2) {
        Eight terms[8] = {};
        STABLERIDGE_UNROLL for (Index k = 0; k < 8; ++k) {
          if (p + q + k / 4 + k % 4 <= Order) terms[k] = totals[p][q + k / 4] * weights[D - 1][k % 4];
        }
        Eight sums;
        sum_each(terms, sums);
        STABLERIDGE_UNROLL for (Index k = 0; k < 8; ++k) out[16 * p + 4 * q + k] = sums[k];
      }
    }
  }
}

inline void float_spline(const FloatGrid& grid, const double* x, Index order, double* out) {
  if (grid.ndim == 2) {
    (order == 0 ? float_spline_of<2, 0> : (order == 2 ? float_spline_of<2, 2> : float_spline_of<2, 3>))(
        grid, x, out);
  } else {
    (order == 0 ? float_spline_of<3, 0> : (order == 2 ? float_spline_of<3, 2> : float_spline_of<3, 3>))(
        grid, x, out);
  }
}

template <Index D>
inline double cubic_value(const FloatGrid& grid, const double* x, const double* way, double factor) {
  Four weights[D];
  Index firsts[D];
  bool inside = true;
  STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) {
    const FloatGrid::Axis& axis = grid.axes[a];
    double at = (x[a] + factor * way[a] - axis.origin) * axis.inverse_step + 2;
    const auto last = static_cast<double>(axis.count + 3);
    at = at > 0 ? (at < last ? at : last) : 0;
    const auto cell = static_cast<Index>(at);
    const auto t = static_cast<float>(at - static_cast<double>(cell));
    weights[a] = ((Four{-1, 3, -3, 1} / 6 * t + Four{3, -6, 3, 0} / 6) * t + Four{-3, 0, 3, 0} / 6) * t +
                 Four{1, 4, 1, 0} / 6;
    firsts[a] = cell - 3;
    if (a >= D - 2) inside = inside && firsts[a] >= 0 && firsts[a] + 4 <= axis.count;
  }
  const FloatGrid::Axis& down = grid.axes[D - 2];
  Four total = {};
  STABLERIDGE_UNROLL for (Index i = 0; i < (D == 3 ? 4 : 1); ++i) {
    const float* layer =
        grid.values + (D == 3 ? held(firsts[0] + i, grid.axes[0].count) * grid.axes[0].stride : 0);
    Four plane = {};
    STABLERIDGE_UNROLL for (Index j = 0; j < 4; ++j) {
      Four row = {};
      if (__builtin_expect(static_cast<long>(inside), 1) != 0) {
        fetch(layer + (firsts[D - 2] + j) * down.stride + firsts[D - 1], row);
      } else {
        const float* line = layer + held(firsts[D - 2] + j, down.count) * down.stride;
        for (Index k = 0; k < 4; ++k) row[k] = line[held(firsts[D - 1] + k, grid.axes[D - 1].count)];
      }
      plane += weights[D - 2][j] * row;
    }
    total += (D == 3 ? weights[0][i] : 1.0F) * plane;
  }
  total *= weights[D - 1];
  return (total[0] + total[2]) + (total[1] + total[3]);
}

inline void cubic_values(const FloatGrid& grid, const double* x, const double* way, const double* factors,
                         Index count, double* out) {
  for (Index i = 0; i < count; ++i)
    out[i] =
        grid.ndim == 2 ? cubic_value<2>(grid, x, way, factors[i]) : cubic_value<3>(grid, x, way, factors[i]);
}

}  // namespace
}  // namespace stableridge::core
