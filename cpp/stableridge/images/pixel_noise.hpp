// An image's noise at one bandwidth, measured from the image itself, place by place.
//
// A line bends the image across itself and not along. So the Hessian's least eigenvalue, in size, is
// noise even on a line, and its median over a block is the noise there, whatever its correlations.
#pragma once

#include "stableridge/fields/pixel_grid.hpp"

namespace stableridge::core {

class NoiseMap {
 public:
  /// `image` is smoothed by a kernel with these deviations. `valid` has, at each of its nodes, the share of
  /// the kernel that is on pixels; empty if all is. `finer` is the map of the level below, if there is one.
  NoiseMap(const PixelGrid& image, const PixelGrid& valid, const Point& deviations, const NoiseMap* finer);

  /// The deviation that white noise with the same bends would give the smoothed pixels.
  double at(const double* x) const;

 private:
  NodeGrid blocks_;
  Point deviations_;
};

}  // namespace stableridge::core
