// The measures that people publish, for each point, curve, branch and junction, and for the whole network.
#pragma once

#include "stableridge/base/columns.hpp"
#include "stableridge/network/layout.hpp"

namespace stableridge::core {

/// Angles are in degrees. Each table but that of junctions has an "orientation" in two or three dimensions,
/// and an "elevation" in three.
struct Tables {
  /// "branch", "curvature", "tangent".
  Columns points;
  /// Both have "part", "score", "contrast", "chord", "tortuosity", "curvature". A branch also has "curve",
  /// "first", "last", "start", "end", "free_ends", "length", "width", "mass".
  Columns curves, branches;
  /// "degree", "least_angle", "greatest_angle".
  Columns junctions;
  /// One row: "ends", "parts", "loops", "length", "width", "alignment".
  Columns network;
};

/// If `reversed`, x is the last coordinate and y the one before it, as in an image.
Tables tables_of(const Layout& layout, bool reversed);

}  // namespace stableridge::core
