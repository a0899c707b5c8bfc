// The ridge of one level, wherever it stands out at all.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// With each station scored. `index` is the level's.
Strands scored_ridge(const Level& level, Index index, const Domain& domain);

}  // namespace stableridge::core
