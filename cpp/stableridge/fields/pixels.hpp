// The pixels of an image or a volume, ready to be smoothed at any bandwidth.
#pragma once

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {

struct Pixels {
  /// Copies row-major pixels, of which NaN ones are missing. At least one is not. `dark` negates them.
  Pixels(const double* given, const std::vector<Index>& extents, const Vector& steps, bool dark = false);

  Index size() const { return shape[0] * shape[1] * shape[2]; }
  /// The pixel less the background, or NaN.
  double excess(Index i) const { return mask.empty() || mask[i] > 0 ? values[i] : kNaN; }

  Index ndim;
  Cell shape{1, 1, 1};  // a plane has one layer
  std::array<double, 3> spacing{1, 1, 1};
  /// The median. Pixels are summed as differences from it, so that a bright sky costs no digits.
  double background;
  double valid_share = 1;
  Vector values;  // 0 where missing
  Vector mask;    // empty if no pixel is missing
};

/// Enough of the finite values to give good quantiles.
Vector scattered_values(const double* values, Index count);

}  // namespace stableridge::core
