// From a region to a skeleton with the same parts and loops. Pixels that touch at a corner are connected.
#pragma once

#include <functional>

#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

/// A region in layers, of which the first is peeled first.
using Peeling = std::vector<Voxels>;

/// The voxels that are left, ascending. A line's free end stays, so a rough region leaves spurs. If `may_end`
/// is given, only an end for which it holds does. The `fixed` voxels belong to the region too, and all stay.
Voxels thinned(const VoxelBox& box, const Peeling& layers, const Voxels& fixed = {},
               const std::function<bool(Voxel)>& may_end = {});

}  // namespace stableridge::core
