// Values on a regular grid, and their smoothing onto coarser ones: the pyramid under a ladder of bandwidths.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/fields/taps.hpp"

namespace stableridge::core {

struct NodeGrid {
  Index size() const { return axes[0].count * axes[1].count * axes[2].count; }
  Index at(const Cell& node) const { return (node[0] * axes[1].count + node[1]) * axes[2].count + node[2]; }

  /// Adds samples by cubic splines, whose blur is kBinningBlur. Those off the grid are left out.
  void bin(const Samples& samples);
  static constexpr double kBinningBlur = 1.0 / 3;

  /// The coefficients of the spline that has a Gaussian's blur of `bandwidth` in all. See Taps.
  NodeGrid smoothed(double bandwidth) const;

  Index ndim = 0;
  std::array<GridAxis, 3> axes;  // a plane has no first one
  Vector values;
};

}  // namespace stableridge::core
