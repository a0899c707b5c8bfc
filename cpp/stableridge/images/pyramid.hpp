// Pixels at a ladder of bandwidths, as a pyramid of grids.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/level.hpp"

namespace stableridge::core {

/// The bandwidths for an image, ascending, after one that only measures. Any that are `given` are checked.
/// Without those, they go from about a pixel to a seventh of the image's longest side.
Vector pixel_rungs(const std::vector<Index>& shape, const Vector& spacing, Vector given);
Levels levels_of(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs);

}  // namespace stableridge::core
