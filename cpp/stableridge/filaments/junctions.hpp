// Ridges do not branch or cross: one stops a little short of another. This makes a network of them.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"
#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {

/// Joins the strands that continue each other: across short gaps, and through crossings and knots.
Strands continued(const Space& space, const std::vector<Level>& levels, Strands strands);

/// For each strand, whether it runs into another, or another into it.
std::vector<bool> attached(const Space& space, const std::vector<Level>& levels, const Strands& strands);

/// Marks the ends that run into another strand at a shallow angle.
void mark_braids(const Space& space, const std::vector<Level>& levels, Strands& strands);

struct Meetings {
  /// A strand ends at a junction, or runs through it, at one of its stations.
  struct Stop {
    Index junction, strand, station;
  };

  /// Each with the strands that stop there.
  std::vector<Junction> listed() const;

  std::vector<Vector> junctions;
  std::vector<Stop> stops;
};

/// Extends each end to the strand that it runs into, or to where it stops, and finds the crossings.
Meetings meet(const Space& space, const Domain& domain, const std::vector<Level>& levels, Strands& strands);

}  // namespace stableridge::core
