// The width, mass and error of a filament, all above the local background.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Sets each station's width and line mass, and adds the bias to its error.
void measure(const std::vector<Level>& levels, Strand& strand);

/// Moves the stations onto the ridge of their level's true field, and reads their densities there.
/// One that is not on it after all becomes bridged.
void polish(const std::vector<Level>& levels, Strands& strands);

}  // namespace stableridge::core
