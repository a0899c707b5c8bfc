// Curves as a network: where they meet, and how they continue each other.
#pragma once

#include <numbers>

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// A curve bends by less than this through a junction: 75°.
inline constexpr double kMostBend = 75 * std::numbers::pi / 180;
/// Two lines that cross at a shallow angle each bend by less than this.
inline constexpr double kCrossingBend = 0.65;

/// Joins the pieces whose tips are partners. Tips 2p and 2p + 1 are the ends of piece p.
Strands chained(Strands pieces, const std::vector<Index>& partner);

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
