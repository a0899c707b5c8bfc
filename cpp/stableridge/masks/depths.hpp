// How deep each pixel of a mask lies under its surface.
#pragma once

#include "stableridge/base/paged.hpp"
#include "stableridge/masks/runs.hpp"
#include "stableridge/skeleton/thinning.hpp"

namespace stableridge::core {

class Depths {
 public:
  /// The box holds all the objects.
  Depths(const Runs& mask, const VoxelBox& box);

  /// The exact distance to the nearest pixel of the ground.
  float operator[](Voxel voxel) const { return std::sqrt(squares_[voxel]); }
  /// The mask in layers half a pixel thick, from the outside in.
  Peeling layers() const;

 private:
  void spread_along(Index axis);

  const Runs& mask_;
  const VoxelBox& box_;
  Paged<float> squares_;
};

}  // namespace stableridge::core
