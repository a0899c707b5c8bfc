// How far each point of a ridge stands out of the noise. docs/methods.md has the scores.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// In deviations of the noise: the least bend across the ridge, and how much less it bends along.
double concavity(const LocalGeometry& geometry);
double elongation(const LocalGeometry& geometry);

/// Fills in each station's score, with the heights, the spread and the error that come with it.
void score(const Level& level, Strands& strands);

}  // namespace stableridge::core
