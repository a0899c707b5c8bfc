// Pixels at a ladder of bandwidths, as a pyramid of grids. The ridge is that of the image less its local
// background, which is the image at eight times the bandwidth. So a slope of the light does not move it.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/level.hpp"

namespace stableridge::core {

/// Without `bandwidths`, from about a pixel to a twentieth of the image.
std::unique_ptr<Ladder> pixel_ladder(std::shared_ptr<const Pixels> pixels, Vector bandwidths);

}  // namespace stableridge::core
