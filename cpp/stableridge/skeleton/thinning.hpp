// From a region to a skeleton with the same parts and loops. Pixels that touch at a corner are connected.
#pragma once

#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

/// A region in layers, of which the first is peeled first.
using Peeling = std::vector<Voxels>;

/// The voxels that are left, ascending. A line's free end stays, so a rough region leaves spurs.
Voxels thinned(const VoxelBox& box, const Peeling& layers);

}  // namespace stableridge::core
