// Pixels as the network takes them: free of gain, offset and a few wild values. The simulators in training/
// do the same for the scenes that it learns from.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// The range of nearly all of an image's pixels, in their excess over its background.
struct UsualRange {
  explicit UsualRange(const Pixels& pixels);
  /// For a tile, from the least and the most of the whole image's usual values.
  UsualRange(const Pixels& pixels, const std::array<double, 2>& ends);

  double low, high;
  /// Never 0.
  double span;
};

/// This share of the pixels at either end may be wild.
inline constexpr double kWild = 0.002;
/// The numbers of those from which the range of a large image is read.
std::vector<Index> drawn_pixels(Index size);

/// How an image is cut into planes. A solid's are across its coarsest axis, or across a short one that is
/// about as coarse.
struct Slicing {
  Slicing(const Cell& shape, const std::array<double, 3>& spacing, Index ndim);

  /// From a plane, a row and a column to the image's own axes.
  Cell cell(const Cell& sliced) const;

  /// The image's axis for each of the three.
  Cell axes{0, 1, 2};
  /// The side of a square pixel of the same area, and the planes' spacing in those.
  double pixel, aspect;
};

/// The pixels in spans, times `sign`. Those far beyond the range are brought back.
Stack clipped(const Pixels& pixels, const UsualRange& range, const Slicing& slicing, double sign = 1);

/// A picture's wide and fine detail, each over its usual size nearby.
std::array<FloatSheet, 2> levelled(const FloatSheet& values);
/// A solid's one detail. Most of it may be empty, so its ground and its size are medians.
Stack levelled(const Stack& values);

}  // namespace stableridge::core
