// Samples at a ladder of bandwidths. They are binned once, at the finest bandwidth that a grid can
// afford, and each coarser level is smoothed from the one before. Finer levels are summed as they come.
#pragma once

#include "stableridge/sample_search/ladder.hpp"
#include "stableridge/sources/sums.hpp"

namespace stableridge::core {

/// `sums` has the samples of `store`. Without `bandwidths`, it goes down as far as they could show a
/// filament.
std::unique_ptr<Ladder> sample_ladder(const SampleStore& store, const Sums& sums, Vector bandwidths);

}  // namespace stableridge::core
