// The search of an image: its line map, the skeleton of that, and the curves settled on its pixels.
#pragma once

#include "stableridge/filaments/pruning.hpp"
#include "stableridge/images/sighting.hpp"

namespace stableridge::core {

Traced traced_in(const std::shared_ptr<const Pixels>& pixels, const Sought& sought, const Domain& domain);

/// Settles and measures drafted curves. Their levels count from the last of the rungs.
void finish(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs, const Domain& domain,
            Strands& curves);

}  // namespace stableridge::core
