// The small matrix products behind lattices and images, for loops.cpp alone.
#pragma once

#include "stableridge/sums/simd.hpp"

namespace stableridge::core {
namespace {

template <Index Rows, Index Packs>
inline void product_tile(const Product& p, Index row, Index column) {
  double* c = p.c + row * p.c_stride + column;
  const double* a = p.a + row * p.a_row_stride;
  const double* b = p.b + column;
  const Index c_stride = p.c_stride;
  ShortPack tile[Rows][Packs] = {};
  for (Index k = 0; k < p.inner; ++k, a += p.a_inner_stride, b += p.b_stride) {
    ShortPack line[Packs];
    STABLERIDGE_UNROLL for (Index j = 0; j < Packs; ++j) line[j] = load<ShortPack>(b + j * kShortLanes);
    STABLERIDGE_UNROLL for (Index i = 0; i < Rows; ++i) {
      const double factor = a[i * p.a_row_stride];
      STABLERIDGE_UNROLL for (Index j = 0; j < Packs; ++j) tile[i][j] += factor * line[j];
    }
  }
  STABLERIDGE_UNROLL for (Index i = 0; i < Rows; ++i) {
    STABLERIDGE_UNROLL for (Index j = 0; j < Packs; ++j) {
      double* to = c + i * c_stride + j * kShortLanes;
      store(to, load<ShortPack>(to) + tile[i][j]);
    }
  }
}

/// Covers the columns with the widest tiles that fit twelve registers.
template <Index Rows, Index Packs = (Rows == 1 ? 8 : 12 / Rows)>
inline void product_band(const Product& p, Index row, Index column = 0) {
  for (; column + Packs * kShortLanes <= p.columns; column += Packs * kShortLanes)
    product_tile<Rows, Packs>(p, row, column);
  if constexpr (Packs > 1) {
    if (column < p.columns) product_band<Rows, Packs - 1>(p, row, column);
  }
}

inline void multiply_add(const Product& p) {
  Index row = 0;
  for (; p.rows - row > 5; row += 4) product_band<4>(p, row);
  switch (p.rows - row) {
    case 5:
      product_band<5>(p, row);
      break;
    case 4:
      product_band<4>(p, row);
      break;
    case 3:
      product_band<3>(p, row);
      break;
    case 2:
      product_band<2>(p, row);
      break;
    case 1:
      product_band<1>(p, row);
      break;
    default:
      break;
  }
}

constexpr Index kMostTerms = 12;

/// out[p] = first · tᵖ for p under kMostTerms.
inline void powers(double first, double t, double* out) {
  const double t2 = t * t;
#if STABLERIDGE_LANES == 2
  ShortPack run = ShortPack{1, t} * first;
  const double stride = t2;
#else
  ShortPack run = ShortPack{1, t, t2, t2 * t} * first;
  const double stride = t2 * t2;
#endif
  STABLERIDGE_UNROLL for (Index p = 0; p < kMostTerms; p += kShortLanes) {
    store(out + p, run);
    run *= stride;
  }
}

inline void power_sums(const double* const* records, Index count, Index ndim, Index terms, double* sums) {
  constexpr Index kBatch = 16;
  constexpr Index kStride = kMostTerms * kMostTerms;
  alignas(64) double leading[kBatch * kStride];
  alignas(64) double last[kBatch * kMostTerms];
  const Index padded = (terms + kPad - 1) / kPad * kPad;
  const Index stride = ndim == 2 ? kMostTerms : kStride;
  for (Index begin = 0; begin < count; begin += kBatch) {
    const Index size = count - begin < kBatch ? count - begin : kBatch;
    for (Index i = 0; i < size; ++i) {
      const double* record = records[begin + i];
      powers(1, record[ndim - 1], last + i * kMostTerms);
      double factor = record[3];
      for (Index a = 0; a < (ndim == 2 ? 1 : terms); ++a, factor *= record[0]) {
        powers(factor, record[ndim - 2], leading + i * stride + a * terms);
      }
    }
    multiply_add({ndim == 2 ? terms : terms * terms, padded, size, leading, 1, stride, last, kMostTerms, sums,
                  padded});
  }
}

inline void window_taps(double first, double step, Index count, double precision, const double* polynomials,
                        double* taps) {
  constexpr Index kBatch = 32;
  for (Index begin = 0; begin < count; begin += kBatch) {
    alignas(64) double y[kBatch];
    alignas(64) double gaussian[kBatch];
    for (int i = 0; i < kBatch; ++i) {
      y[i] = first + (static_cast<double>(begin) + i) * step;
      gaussian[i] = -0.5 * precision * y[i] * y[i];
    }
    exponentiate(gaussian, kBatch, 0);
    const Index size = count - begin < kBatch ? count - begin : kBatch;
    for (Index r = 0; r < kTaps; r += kShortLanes) {
      ShortPack terms[5];
      STABLERIDGE_UNROLL for (Index p = 0; p < 5; ++p) terms[p] =
          load<ShortPack>(polynomials + p * kTaps + r);
      for (Index i = 0; i < size; ++i) {
        const ShortPack sum =
            (((terms[4] * y[i] + terms[3]) * y[i] + terms[2]) * y[i] + terms[1]) * y[i] + terms[0];
        store(taps + (begin + i) * kTaps + r, sum * gaussian[i]);
      }
    }
  }
}

}  // namespace
}  // namespace stableridge::core
