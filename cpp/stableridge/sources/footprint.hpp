// A survey's own shape, such as a neck between its holes, is a ridge of the density but no filament.
#pragma once

#include "stableridge/sample_search/ladder.hpp"

namespace stableridge::core {

/// For a run among samples in two or three dimensions.
std::vector<bool> footprint_in(const SearchedLevels& levels, const Strand& run, double whole);

}  // namespace stableridge::core
