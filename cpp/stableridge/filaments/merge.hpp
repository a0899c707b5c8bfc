// One set of curves from the runs of all levels.
//
// A station's worth is its evidence for each spread of length. That is highest near the bandwidth that
// matches the filament, and two thin lines have more of it than the thick one that they blur into.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Takes the runs of the next coarser level wherever they are worth more than what they displace.
Strands merged(const Space& space, const NoiseLaw& law, const Strands& finer, Strands coarser);

}  // namespace stableridge::core
