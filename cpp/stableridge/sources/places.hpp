// Samples as evidence sees them: distinct places with their summed weights, and where the bulk of them lies.
#pragma once

#include "stableridge/samples/binning.hpp"
#include "stableridge/samples/store.hpp"

namespace stableridge::core {

struct Places {
  /// `flat` has the samples of `store` in the flat space around theirs.
  Places(const SampleStore& store, SampleStore::Shared flat);

  /// The same places, with less weight where they are densest, so that a cluster no longer outshines the line
  /// that it lies on. `ndim` is that of the samples' own space. None if they are too many, or too few.
  std::optional<Places> evened(Index ndim) const;

  /// In the flat space.
  SampleStore::Shared samples;
  /// The same places with their weights squared. Null if one independent sample always weighs `unit`.
  SampleStore::Shared squares;
  double unit = 1;
  /// The largest step to which a coordinate was rounded, or 0.
  double rounding = 0;
  /// Without a few far outliers.
  Extent bulk;
};

/// The samples of a store with each weight squared.
SampleStore::Shared squared(const SampleStore& store);

}  // namespace stableridge::core
