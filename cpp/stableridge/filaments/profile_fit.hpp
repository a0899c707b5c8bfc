// The shape of a filament's cross-section, fitted over a sloping ground.
#pragma once

#include <array>

#include "stableridge/filaments/shapes.hpp"

namespace stableridge::core {

/// Heights at equal steps across a filament, with its crest in the middle. Lengths are in those steps.
inline constexpr Index kProfileHalf = 12;
using Profile = std::array<double, 2 * kProfileHalf + 1>;

/// A shape, seen through a Gaussian kernel.
struct Section {
  /// The filament's own, without the kernel's.
  double variance = 0;
  /// Over the ground: the integral across, which in a solid is over an area, and the greatest height as seen.
  double total = 0;
  double height = 0;
  /// The ground's.
  double slope = 0;
  double squared_misfit = 0;
};

/// The best section of a given shape, for a kernel of deviation `blur`. What lies beyond a valley is another
/// filament's, and is left out.
Section fit_section(const Profile& profile, double blur, const Shape& shape);

}  // namespace stableridge::core
