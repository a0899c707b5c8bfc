// The width, mass and error of a filament, all above the local background.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// The width of a Gaussian at half its maximum, in deviations.
inline constexpr double kFullWidth = 2.3548200450309493;

/// Sets each station's width and line mass, and adds the bias to its error.
void measure(const Levels& levels, Strand& strand);

}  // namespace stableridge::core
