// Curves from a tracing that lists each node with its parent, as SWC does.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// A root's parent is −1. The nodes have no measures but their widths.
Strands curves_of_forest(const Space& space, Rows points, const Vector& widths,
                         const std::vector<Index>& parents);

}  // namespace stableridge::core
