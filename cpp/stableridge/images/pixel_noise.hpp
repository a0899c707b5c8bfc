// An image's noise at one bandwidth, measured from the image itself, place by place.
//
// A line bends the image across itself and not along. So the Hessian's least eigenvalue, in size, is
// noise even on a line, and its median over a block is the noise there, whatever its correlations.
#pragma once

#include <atomic>

#include "stableridge/fields/pixel_grid.hpp"

namespace stableridge::core {

class NoiseMap {
 public:
  /// `image` is smoothed by a kernel with these deviations. `valid` has, at each of its nodes, the share of
  /// the kernel that is on pixels; empty if all is. `finer` is the map of the level below, if there is one.
  /// All three must outlive it, since only the blocks that are asked about are measured, and only then.
  NoiseMap(const PixelGrid& image, const PixelGrid& valid, const Point& deviations, const NoiseMap* finer);
  NoiseMap(const NoiseMap&) = delete;
  ~NoiseMap();

  /// The deviation that white noise with the same bends would give the smoothed pixels.
  double at(const double* x) const;

 private:
  struct Block;

  const Block& block(const Cell& cell) const;
  double noise_of(const Cell& cell) const;

  const PixelGrid& image_;
  const PixelGrid& valid_;
  const NoiseMap* finer_;
  Point deviations_;
  NodeGrid grid_;
  /// The last of a block's places along each axis.
  Cell last_{};
  /// Null and 0 until they are known. Two threads may both find one, and find the same.
  mutable std::vector<std::atomic<const Block*>> blocks_;
  mutable std::vector<std::atomic<double>> noises_;
};

}  // namespace stableridge::core
