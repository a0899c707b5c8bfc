// Where distances come from redshifts, the motions within a group of galaxies draw it out into a finger that
// points at the observer. Real filaments have no such preference.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Lowers the scores of one level's steps that run along the line of sight, until they hold no more than
/// their share of the evidence. The observer is at the origin.
void discount_fingers(std::span<Strand> tracks);

}  // namespace stableridge::core
