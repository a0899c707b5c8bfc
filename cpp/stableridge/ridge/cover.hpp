// Ridges of other dimensions than one, as evenly spaced points.
#pragma once

#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {

/// Each mode once, the highest first; or for a surface, the seeds thinned and then grown outwards to its
/// edges. Throws std::length_error past five million points.
RidgePoints cover(const Search& search, const RidgePoints& seeds);

/// So many places tell the size of a surface to a few percent.
inline constexpr Index kSurveyedPlaces = 8192;

/// Throws the same before any work is done, if some random places show that the ridge is surely too large.
/// Each stands for a volume, in the field's scales.
void refuse_if_too_large(const Search& search, Rows places, const Vector& volumes);

}  // namespace stableridge::core
