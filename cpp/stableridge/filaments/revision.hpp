// What a first choice shows of the merits. A line may have given way to scraps, which were then turned down.
#pragma once

#include "stableridge/filaments/selection.hpp"

namespace stableridge::core {

/// Lowers the merits of such scraps, and returns whether there were any. `least` is the significance asked.
bool revise_merits(Spots& spots, const Selection& first, double least);

}  // namespace stableridge::core
