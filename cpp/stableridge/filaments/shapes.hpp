// The cross-sections that a filament may have. Each is a hard core under a Gaussian blur, and a kernel only
// adds to that blur.
#pragma once

#include <span>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// The core is a band in a plane. In a solid it is a disc, or the wall of a pipe.
enum class Core : std::uint8_t { kBand, kDisc, kWall };

/// Lengths are in the section's deviations along one axis, and its integral is 1.
struct Shape {
  Shape(Core form, double share);

  /// The values at multiples of `step` from the middle. A kernel has made up `blurred` of the variance.
  void sample(double blurred, double step, std::span<double> out) const;

  Core core;
  /// The core's share of the variance: 0 for a Gaussian.
  double hardness;
  /// The full width at half maximum, or a wall's diameter.
  double width;
  /// The value in the middle, or for a wall the mean within it.
  double peak;
};

/// For two or three dimensions, the Gaussian first.
std::span<const Shape> shapes_in(Index ndim);

}  // namespace stableridge::core
