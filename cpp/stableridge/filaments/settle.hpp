// From rough curves to points of the stable ridge.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// In bandwidths.
inline constexpr double kLongestSettledStep = 0.499;

/// An end that stops short of its `sill`, or of the edge of the data, is carried on to it.
void carry_on(const Levels& levels, const Domain& domain, Strand& curve);

/// With bridged stations added wherever a step is over `longest` bandwidths.
Strand filled(const Space& space, Strand curve, double longest);
/// Puts each junction where the first curve that runs through it has settled.
void share_hubs(Strands& curves);

/// Spaces the stations under half a bandwidth apart, moves each onto the stable ridge of its level, and reads
/// its density. One that has no such ridge nearby is marked as bridged, and moves with its neighbours.
void settle(const Levels& levels, Strands& curves);

}  // namespace stableridge::core
