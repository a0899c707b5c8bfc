// Pixels at a ladder of bandwidths, as a pyramid of grids.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/level.hpp"

namespace stableridge::core {

/// Without `bandwidths`, from about a pixel to a seventh of the image's longest side.
std::unique_ptr<Ladder> pixel_ladder(const std::shared_ptr<const Pixels>& pixels, Vector bandwidths);

}  // namespace stableridge::core
