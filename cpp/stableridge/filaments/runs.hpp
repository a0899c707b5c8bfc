// From a scored ridge to the stretches along which the evidence adds up.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// A part of a run stands on its own if noise would give its evidence once in e to this many tries.
constexpr double kOwnEvidence = 5;

/// The evidence for each unit of length. A knot counts for no more than the cap, and a crossing for no less
/// than nothing at all.
double gain_of(const NoiseLaw& law, const Station& station);

/// The maximal runs of the evidence, each with its own. Most are noise.
Strands runs_of(const Level& level, const Strand& strand);

/// Where the strand's level varies along it by more than its noise, as along a chain of clusters, each
/// lump counts as one sample. Lowers the scores so, and to nothing in the gaps between lumps.
/// `finer` has about half the strand's bandwidth.
void discount_lumps(const Level& level, const Level& finer, Strand& strand);

/// Cuts each end back to where the excess has halved, which is where a blurred step stood. A tail
/// that has evidence enough of its own stays.
Strand trimmed(const Level& level, Strand strand);

}  // namespace stableridge::core
