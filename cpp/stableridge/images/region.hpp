// The part of a line map that is thinned, and the order in which it is peeled.
#pragma once

#include "stableridge/line_map/line_map.hpp"
#include "stableridge/skeleton/thinning.hpp"

namespace stableridge::core {

/// The pixels with log-odds over `least`. A solid's planes are `aspect` pixels apart.
Peeling region_of(const LineMap& map, double aspect, const VoxelBox& box, float least);

/// A tile's own part of the region's skeleton, with its padding. See Seams.
Voxels padded(const VoxelBox& box, Peeling region, const Voxels& skeleton,
              const std::function<Index(Voxel)>& within);

}  // namespace stableridge::core
