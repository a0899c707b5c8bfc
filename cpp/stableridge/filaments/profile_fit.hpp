// The shape of a filament's cross-section, fitted over a sloping ground.
#pragma once

#include <array>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// Heights at equal steps across a filament, with its crest in the middle. Lengths are in those steps.
inline constexpr Index kProfileHalf = 12;
using Profile = std::array<double, 2 * kProfileHalf + 1>;

/// A flat top with Gaussian shoulders, seen through a Gaussian kernel.
struct Section {
  /// The full width at half maximum, without the kernel.
  double width() const;

  /// The filament's own variance, and the share of that which is its flat top's.
  double variance = 0;
  double flatness = 0;
  /// Over the ground: the height of the crest as seen, and the integral across.
  double height = 0;
  double area = 0;
  /// The ground's.
  double slope = 0;
  double squared_misfit = 0;
};

/// The best section of a given flatness, for a kernel of deviation `blur`. What lies beyond a valley is
/// another filament's, and is left out.
Section fit_section(const Profile& profile, double blur, double flatness);

}  // namespace stableridge::core
