// Where a track's line really ends.
#pragma once

#include "stableridge/sample_search/ladder.hpp"

namespace stableridge::core {

/// Blur lengthens a line. This cuts each free end back to where the line's height has halved, and reads no
/// data.
void cut_back(const SearchedLevels& levels, Strand& curve);

}  // namespace stableridge::core
