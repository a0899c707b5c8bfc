// Where on an image's grid lines may run.
#pragma once

#include "stableridge/sources/pixel_noise.hpp"

namespace stableridge::core {

/// The nodes at which `sign` times the image has a line_bend of `least` times the noise, and curves down
/// by more than at their neighbours along all axes but one. Those that stand out most come first.
Vector crest_nodes(const PixelGrid& image, double sign, const Point& deviations, const NoiseMap& noise,
                   double least);

}  // namespace stableridge::core
