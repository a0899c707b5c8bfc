// The whole stable ridge of any source, and how far it moves when the samples are drawn again.
#pragma once

#include "stableridge/ridge/curves.hpp"
#include "stableridge/ridge/mesh.hpp"
#include "stableridge/sources/source.hpp"

namespace stableridge::core {

struct Ridge {
  /// Those of RidgePoints. For curves, they hold the points of each in turn.
  Columns columns;
  Network network;
  /// Of a surface.
  Mesh mesh;
  std::optional<double> floor;
};

/// Warns of the likely cause if the ridge is empty.
Ridge find_ridge(const Source& source, const RidgeRequest& request);

/// The root-mean-square distance of each point from the ridges of bootstrap resamples. It warns of
/// resamples that have none, and is infinite if all are so.
Vector uncertainty(const Source& source, Rows points, Index dim, bool log, Index resamples,
                   std::uint64_t seed);

}  // namespace stableridge::core
