// Where an image has centre lines, of any width. The network looks at the image, and at ever smaller
// copies of it, each of which adds the lines too wide for the one before.
#pragma once

#include "stableridge/line_map/layers.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// An image as the network sees it. One of its pixels is the mean of `block` × `block` of the image's, in
/// each of `depth` planes.
struct Shrinking {
  /// The planes at half their size. If `open`, they lose their thin lines.
  Stack halved(const Stack& values, bool open);

  double aspect;
  bool flat;
  Index block = 1;
  Index depth = 1;
  /// Whether only the wide lines are marked on it, and the log-odds that those lose.
  bool wide = false;
  double rarer = 0;
};

/// Calls `work(planes, copy)` for each that the network looks at. The arguments are as for a LineMap.
void each_copy(const Stack& values, double aspect, const Vector& wanted,
               const std::function<void(const Stack&, const Shrinking&)>& work);

class LineMap {
 public:
  /// A stack's planes are `aspect` pixels apart. `wanted` are widths in pixels, ascending. If there are any,
  /// lines of quite other widths are left out.
  LineMap(const Layers& layers, const Stack& values, double aspect, const Vector& wanted);

  /// That of the line at a pixel, in pixels.
  float width(Index plane, Index row, Index column) const;

  /// For each pixel, the log-odds that it is on a centre line.
  Stack odds;

 private:
  using Penalties = std::array<float, 256>;

  /// With no line anywhere.
  explicit LineMap(const Stack& values);
  void mark(const Layers& layers, const Stack& values, const Shrinking& copy, const Penalties& lost);
  void overrule(LineMap& small, const Shrinking& copy) const;
  void add(const LineMap& small, const Shrinking& copy);

  /// Their logs, in steps of 5%.
  std::vector<Sheet<std::uint8_t>> widths_;
};

}  // namespace stableridge::core
