// What lattices and images share: Gaussian taps along each axis, and the mixed partials that they give.
#pragma once

#include "stableridge/fields/jet.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

/// The derivatives of exp(−precision · y²/2) with respect to x, where y = node − x.
class GaussianTaps {
 public:
  explicit GaussianTaps(double precision);

  /// out[i · kTaps + r] is the r-th derivative at y = first + i · step.
  void fill(double first, double step, Index count, double* out) const {
    kernels().window_taps(first, step, count, precision_, polynomials_.data(), out);
  }

 private:
  double precision_;
  std::array<double, (kMaxOrder + 1) * kTaps> polynomials_{};
};

/// Mixed partial derivatives by their order along each of three axes. A plane has no first axis.
class Partials {
 public:
  /// `rows` is one more than the highest order along an axis.
  void clear(Index ndim, Index rows);
  double& at(Index i, Index j, Index k) { return values_[(i * rows_ + j) * kTaps + k]; }

  /// Adds the contraction of the last axis. `reduced` has a row for each order of the other axes.
  void add_last_axis(const double* reduced, Index stride, Index count, const double* taps);
  /// Divides by another function, up to a total order.
  void divide(Partials& divisor, Index order);
  void write(Jet& jet);

 private:
  Index ndim_ = 0;
  Index rows_ = 0;
  std::array<double, (kMaxOrder + 1) * (kMaxOrder + 1) * kTaps> values_{};
};

/// c (rows × columns) += Σᵢ taps[i][r] · (row i of b)
inline void contract_axis(const double* taps, Index rows, Index count, const double* b, Index b_stride,
                          Index columns, double* c, Index c_stride) {
  kernels().multiply_add({rows, columns, count, taps, 1, kTaps, b, b_stride, c, c_stride});
}

}  // namespace stableridge::core
