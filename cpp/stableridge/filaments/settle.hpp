// From the tracks' rough curves to points of the stable ridge.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Cuts each free end back to where the line's excess has halved, which is where a blurred end stood.
Strand trimmed(const Levels& levels, const Domain& domain, Strand curve);

/// Spaces the stations under half a bandwidth apart, moves each onto the stable ridge of its level, and reads
/// its density. One that has no such ridge nearby is marked as bridged, and moves with its neighbours.
void settle(const Levels& levels, Strands& curves);

}  // namespace stableridge::core
