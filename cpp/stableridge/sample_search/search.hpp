// The statistical search of samples, from their ladder to measured curves.
#pragma once

#include "stableridge/filaments/pruning.hpp"
#include "stableridge/sample_search/ladder.hpp"

namespace stableridge::core {

/// `least` is the significance asked for.
/// `observed` samples were placed by their distances from an observer at the origin.
Traced traced_in(Ladder& ladder, const Domain& domain, double least, bool observed);

}  // namespace stableridge::core
