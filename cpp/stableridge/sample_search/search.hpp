// The statistical search of samples, from their ladder to measured curves.
#pragma once

#include "stableridge/filaments/pruning.hpp"
#include "stableridge/sample_search/ladder.hpp"

namespace stableridge::core {

/// `least` is the significance asked for.
Traced traced_in(Ladder& ladder, const Domain& domain, double least);

}  // namespace stableridge::core
