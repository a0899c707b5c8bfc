// Pixels as the network takes them: free of gain, offset and a few wild values. training/levelling.py does
// the same for the scenes that it learns from.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// The range of nearly all of a picture's pixels, in their excess over its background.
struct UsualRange {
  explicit UsualRange(const Pixels& pixels);

  double low, high;
  /// Never 0.
  double span;
};

/// The pixels in spans. Those further than a span beyond the range are brought back to that.
FloatSheet clipped(const Pixels& pixels, const UsualRange& range);

/// The wide and the fine detail, each over its usual size nearby.
std::array<FloatSheet, 2> levelled(const FloatSheet& values);

}  // namespace stableridge::core
