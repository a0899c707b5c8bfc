// A quintic spline and its derivatives at one point, for loops.cpp alone.
#pragma once

#include "stableridge/sums/simd.hpp"

namespace stableridge::core {
namespace {

/// A lane for each order of derivative, from 0 to 3.
using Orders = double __attribute__((vector_size(32)));

/// 120 times the coefficient of each power of t, for each node.
constexpr double kPowers[6][6] = {{1, 26, 66, 26, 1, 0},    {-5, -50, 0, 50, 5, 0},  {10, 20, -60, 20, 10, 0},
                                  {-10, 20, 0, -20, 10, 0}, {5, -20, 30, -20, 5, 0}, {-1, 5, -10, 10, -5, 1}};

inline void spline_weights(const SplineAxis& axis, Orders* weights) {
  const double t = axis.t;
  const double u = axis.unit;
  Orders powers[6] = {{1.0 / 120, 0, 0, 0}};
  // Leibniz's rule for t times the power before.
  const Orders lift = Orders{0, 1, 2, 3} * u;
  STABLERIDGE_UNROLL for (Index p = 1; p < 6; ++p) {
    const Orders& before = powers[p - 1];
    powers[p] = t * before + lift * Orders{before[0], before[0], before[1], before[2]};
  }
  STABLERIDGE_UNROLL for (Index i = 0; i < 6; ++i) {
    weights[i] = kPowers[0][i] * powers[0];
    STABLERIDGE_UNROLL for (Index p = 1; p < 6; ++p) {
      if (kPowers[p][i] != 0) weights[i] += kPowers[p][i] * powers[p];
    }
  }
}

template <Index D, Index Order>
inline void spline_of(const double* nodes, const SplineAxis* axes, double* out) {
  Orders weights[D][6];
  STABLERIDGE_UNROLL for (Index a = 0; a < D; ++a) spline_weights(axes[a], weights[a]);
  const Index* columns = axes[D - 1].offsets;
  Orders totals[Order + 1][Order + 1] = {};
  for (Index i = 0; i < (D == 3 ? 6 : 1); ++i) {
    Orders plane[Order + 1] = {};
    STABLERIDGE_UNROLL for (Index j = 0; j < 6; ++j) {
      const double* row = nodes + (D == 3 ? axes[0].offsets[i] : 0) + axes[D - 2].offsets[j];
      Orders line = row[columns[0]] * weights[D - 1][0];
      STABLERIDGE_UNROLL for (Index k = 1; k < 6; ++k) line += row[columns[k]] * weights[D - 1][k];
      STABLERIDGE_UNROLL for (Index q = 0; q <= Order; ++q) plane[q] += weights[D - 2][j][q] * line;
    }
    STABLERIDGE_UNROLL for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
      STABLERIDGE_UNROLL for (Index q = 0; q <= Order - p; ++q) totals[p][q] +=
          (D == 3 ? weights[0][i][p] : 1.0) * plane[q];
    }
  }
  STABLERIDGE_UNROLL for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
    STABLERIDGE_UNROLL for (Index q = 0; q <= Order - p; ++q)
        __builtin_memcpy(out + 16 * p + 4 * q, &totals[p][q], sizeof(Orders));
  }
}

inline void spline(const double* nodes, const SplineAxis* axes, Index ndim, Index order, double* out) {
  if (ndim == 2) {
    (order == 0 ? spline_of<2, 0> : spline_of<2, 3>)(nodes, axes, out);
  } else if (order == 2) {
    spline_of<3, 2>(nodes, axes, out);
  } else {
    (order == 0 ? spline_of<3, 0> : spline_of<3, 3>)(nodes, axes, out);
  }
}

}  // namespace
}  // namespace stableridge::core
