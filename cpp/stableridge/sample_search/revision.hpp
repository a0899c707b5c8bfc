// A second chance for a significant run that gave way only to scraps, as the axis of a hollow tube does to
// the streaks in its wall.
#pragma once

#include "stableridge/sample_search/selection.hpp"

namespace stableridge::core {

/// Puts each such run over the specks around it, and all else that was not chosen. False if there is none.
bool restore_lost(Spots& spots, const Selection& first, double least);

}  // namespace stableridge::core
