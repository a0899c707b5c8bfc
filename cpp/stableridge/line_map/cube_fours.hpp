// A convolution of side 3 on the cubes that are awake, four of a row at a time, by Winograd's transform.
#pragma once

#include "stableridge/line_map/layers.hpp"
#include "stableridge/line_map/sites.hpp"

namespace stableridge::core {

/// The results are rectified.
Features convolved_in_fours(const Layer& layer, const Features& in, const Sites& sites);

}  // namespace stableridge::core
