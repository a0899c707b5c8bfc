// An image as the network sees it, for teaching the network further.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/line_map/line_map.hpp"

namespace stableridge::core {

struct Lesson {
  Shrinking copy;
  /// The image's axis for the planes, the rows and the columns, and the side of a pixel in a plane.
  Cell axes;
  double pixel;
  /// A picture's two details, or a stack's planes of its one. NaN is missing.
  Stack details;
  /// In a stack, for each cube of eight voxels.
  std::vector<Sheet<std::uint8_t>> awake;
};

/// For the image itself, and then for each of its reduced copies.
std::vector<Lesson> lessons_of(const Pixels& pixels);

}  // namespace stableridge::core
