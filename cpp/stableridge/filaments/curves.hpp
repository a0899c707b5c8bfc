// From the chosen edges to curves, each of which leaves a junction on the branch that continues it.
#pragma once

#include <numbers>

#include "stableridge/filaments/selection.hpp"

namespace stableridge::core {

/// A curve bends by less than this through a junction: 75°.
inline constexpr double kMostBend = 75 * std::numbers::pi / 180;
/// Two lines that cross at a shallow angle each bend by less than this.
inline constexpr double kCrossingBend = 0.65;

/// The stretches between the forks and the free ends. A fork's station has its node's number as `junction`.
Strands branches_of(const Selection& selection);

/// Gathers the forks that belong together into junctions, and pairs the branches through each.
Strands curves_of(const Space& space, Strands branches);

/// A curve ends at a junction, or runs through it, at one of its stations.
struct Stop {
  Index strand, station;
};
/// For each junction.
std::vector<std::vector<Stop>> stops_of(const Strands& curves);

/// Makes a network again of curves of which some were dropped or cut. A junction with under three branches
/// of one label is none, and two curves that end there are one. Numbers the junctions from 0.
Strands mended(Strands curves);

}  // namespace stableridge::core
