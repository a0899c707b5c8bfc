// Significant ridges that are no filaments.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Whether a run of one level is only the shape of a survey: a neck between its holes and edges.
bool is_footprint(const std::vector<Level>& levels, const Strand& run);

/// Cuts the strands where a bridge has left the domain.
Strands confined(const Space& space, const Domain& domain, const Strands& strands);

/// Drops the measured strands that are too short, and the long axes of blobs.
Strands only_filaments(const Space& space, const std::vector<Level>& levels, Strands strands,
                       double min_length);

}  // namespace stableridge::core
