// Smoothing rounds a corner off, and shortens the line.
#pragma once

#include "stableridge/skeleton/junctions.hpp"

namespace stableridge::core {

/// Where a line of evenly spaced beads turns sharply between two straight stretches, it runs on to where
/// those meet, if there is room. `reach` is about how far a corner has bent it.
void sharpen_corners(Line& line, double reach, const Room& room);

}  // namespace stableridge::core
