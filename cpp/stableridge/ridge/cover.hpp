// Ridges of other dimensions than one, as evenly spaced points.
#pragma once

#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {

/// Each mode once, the highest first; or for a surface, the seeds thinned and then grown outwards to its
/// edges. Throws std::length_error past five million points.
RidgePoints cover(const Search& search, const RidgePoints& seeds);

}  // namespace stableridge::core
