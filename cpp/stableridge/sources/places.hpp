// Samples as evidence sees them: distinct places with their summed weights, and where the bulk of them lies.
#pragma once

#include "stableridge/samples/binning.hpp"
#include "stableridge/samples/store.hpp"

namespace stableridge::core {

struct Places {
  /// `flat` has the samples of `store` in the flat space around theirs.
  Places(const SampleStore& store, SampleStore::Shared flat);

  /// The same places, but those within a `grain` of each other share the weight of one. Then a clump no
  /// longer outshines the line that it lies on. None if they are too many, or too few.
  std::optional<Places> merged(double least_grain) const;

  /// In the flat space.
  SampleStore::Shared samples;
  /// The same places with their weights squared. Null if one independent sample always weighs `unit`.
  SampleStore::Shared squares;
  double unit = 1;
  /// The largest step to which a coordinate was rounded, or 0.
  double rounding = 0;
  /// 0 unless they are merged.
  double grain = 0;
  /// Without a few far outliers.
  Extent bulk;
};

/// The samples of a store with each weight squared.
SampleStore::Shared squared(const SampleStore& store);

}  // namespace stableridge::core
