// From the chosen edges to curves, each of which leaves a junction on the branch that continues it.
#pragma once

#include "stableridge/sample_search/selection.hpp"

namespace stableridge::core {

/// The stretches between the forks and the free ends. A fork's station has its node's number as `junction`.
Strands branches_of(const Selection& selection);

/// Gathers the forks that belong together into junctions, and pairs the branches through each.
Strands curves_of(const Space& space, Strands branches);

}  // namespace stableridge::core
