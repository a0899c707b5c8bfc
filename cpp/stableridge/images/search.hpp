// The search of an image: its line map, the skeleton of that, and the curves settled on its pixels.
#pragma once

#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/pruning.hpp"

namespace stableridge::core {

/// `least` is the significance asked for.
Traced traced_in(const std::shared_ptr<const Pixels>& pixels, const Vector& bandwidths, const Domain& domain,
                 double least);

/// Settles and measures drafted curves. Their levels count from the last of the rungs.
void finish(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs, const Domain& domain,
            Strands& curves);

}  // namespace stableridge::core
