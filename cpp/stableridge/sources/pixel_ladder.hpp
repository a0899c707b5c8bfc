// Pixels at a ladder of bandwidths, as a pyramid of grids.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/level.hpp"

namespace stableridge::core {

/// Without `bandwidths`, from about a pixel to a seventh of the image's longest side.
std::unique_ptr<Ladder> pixel_ladder(const std::shared_ptr<const Pixels>& pixels, Vector bandwidths);

/// The bandwidths for an image, ascending, after one that only measures. Any that are `given` are checked.
Vector pixel_rungs(const std::vector<Index>& shape, const Vector& spacing, Vector given);
std::unique_ptr<Ladder> ladder_at(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs);

}  // namespace stableridge::core
