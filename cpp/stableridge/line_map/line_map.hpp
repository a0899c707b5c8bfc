// Where an image has centre lines, of any width. The network looks at the image, and at ever smaller
// copies of it, each of which adds the lines too wide for the one before.
#pragma once

#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

class LineMap {
 public:
  /// A stack's planes are `aspect` pixels apart. `wanted` are widths in pixels, ascending. If there are any,
  /// lines of quite other widths are left out.
  LineMap(const Stack& values, double aspect, const Vector& wanted);

  /// That of the line at a pixel, in pixels.
  float width(Index plane, Index row, Index column) const;

  /// For each pixel, the log-odds that it is on a centre line.
  Stack odds;

 private:
  using Penalties = std::array<float, 256>;
  struct Copy;

  /// With no line anywhere.
  explicit LineMap(const Stack& values);
  void mark(const Stack& values, const Copy& copy, bool flat, bool wide, const Penalties& lost);
  void overrule(LineMap& small, const Copy& copy) const;
  void add(const LineMap& small, const Copy& copy);

  /// Their logs, in steps of 5%.
  std::vector<Sheet<std::uint8_t>> widths_;
};

}  // namespace stableridge::core
