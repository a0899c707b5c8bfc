// An image's noise at one bandwidth, measured from the image itself, place by place.
//
// A line bends the image across itself and not along. So the Hessian's least eigenvalue, in size, is
// noise even on a line, and its median over a block is the noise there, whatever its correlations.
#pragma once

#include "stableridge/fields/spline.hpp"

namespace stableridge::core {

class NoiseMap {
 public:
  /// `spline` is the smoothed `image` less its background. `valid` has, at each node of the spline, the share
  /// of its kernel that is on pixels; empty if all is. `finer` is the map of the level below, if there is
  /// one.
  NoiseMap(const Spline& spline, const Field& image, const Vector& valid, const NoiseMap* finer);

  /// The deviation that white noise with the same bends would give the smoothed pixels.
  double at(const double* x) const;
  /// The share of the noise's squared correlation length that it had before smoothing: 0 if it is white.
  double grain() const { return grain_; }

 private:
  NodeGrid blocks_;
  double bandwidth_;
  double grain_ = 0;
};

/// The Hessian at a node of a grid, in units of a bandwidth, from its neighbours.
std::array<double, 9> node_hessian(const NodeGrid& grid, const Cell& node, double bandwidth);

}  // namespace stableridge::core
