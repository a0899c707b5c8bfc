// Where a search starts among samples. They are chosen by value, so the order of the rows plays no part.
#pragma once

#include "stableridge/fields/kernel.hpp"
#include "stableridge/ridge/seeds.hpp"
#include "stableridge/samples/cells.hpp"
#include "stableridge/samples/store.hpp"

namespace stableridge::core {

/// A sample this far under the floor, in log density, is not beside a ridge that is over it.
inline constexpr double kStartMargin = 1.5;

/// Up to three dimensions: a start in each cell near the floor or above it. From the samples' cells
/// the search spreads to empty ones, since a ridge can run between clusters.
Vector flooded_starts(const Field& field, CellSamples cells, double log_floor);

/// Beyond, where no grid thins the samples: ever more of them, until each lies by a seed or was tried.
/// Then the `further` starts.
/// The random ones walk on the `likeness` first, if there is one.
Seeds seeds_in_waves(const Search& search, const SampleStore& store, const Field* likeness, double log_floor,
                     Rows further);

/// Surveys a ridge of a Gaussian KDE at places drawn from the KDE itself. See refuse_if_too_large. `log_peak`
/// is that of the kernel.
void survey_size(const Search& search, const SampleStore& store, double log_peak);

/// The KDE of a few of the samples, or null if there are too few for that to save much.
SharedField thinned_likeness(const SampleStore& store, const Kernel& kernel, double bandwidth);

}  // namespace stableridge::core
