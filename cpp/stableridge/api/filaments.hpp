// The curves that are really there, from any source that has noise.
#pragma once

#include "stableridge/line_map/layers.hpp"
#include "stableridge/masks/runs.hpp"
#include "stableridge/network/listing.hpp"
#include "stableridge/sources/source.hpp"
#include "stableridge/tiles/mosaic.hpp"

namespace stableridge::core {

/// All of it is checked.
struct FilamentRequest {
  /// Empty leaves the ladder to the source.
  Vector bandwidths;
  double false_alarms = 0.05;
  double min_length = 0;
  Domain domain;
  /// For an image. Null for the one that is built in.
  const LineModel* model = nullptr;
};

struct Filaments : Listing {
  /// Those that were searched, ascending.
  Vector bandwidths;
  /// The strongest first.
  Rejections rejections;
  /// If there is no curve: whether the source's valleys would give some.
  bool other_way = false;
};

Filaments find_filaments(const Source& source, const FilamentRequest& request);
/// For a segmentation, which has no noise.
Filaments find_filaments(const Runs& image, const FilamentRequest& request);

/// For a large image, from what finish_tile gave for each errand in turn.
Filaments find_filaments(const Mosaic& mosaic, const Mosaic::Parcels& finished, const Domain& domain,
                         double min_length);

/// The bandwidth at which most of the length of the source's filaments is found, or the finest if it has
/// none.
double typical_bandwidth(const Source& source);

}  // namespace stableridge::core
