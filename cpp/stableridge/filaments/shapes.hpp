// Significant ridges that are no filaments.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Drops the measured strands that are too short, the long axes of blobs, and the necks of a survey
/// between its holes and edges.
Strands only_filaments(const Space& space, const std::vector<Level>& levels, Strands strands,
                       double min_length);

}  // namespace stableridge::core
