// Where a picture has centre lines, of any width. The network looks at the picture, and at copies of a
// quarter, a sixteenth and so on of its size, each of which adds the lines too wide for the one before.
#pragma once

#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

class LineMap {
 public:
  /// `wanted` are widths in pixels, ascending. If there are any, lines of quite other widths are left out.
  LineMap(const FloatSheet& values, const Vector& wanted);

  /// That of the line at a pixel, in pixels.
  float width(Index pixel) const;

  /// For each pixel, the log-odds that it is on a centre line.
  FloatSheet odds;

 private:
  /// Its log, in steps of 5%.
  Sheet<std::uint8_t> widths_;
};

}  // namespace stableridge::core
