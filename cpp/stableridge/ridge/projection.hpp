// Curves as the rows of a table, and the nearest places on them.
#pragma once

#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {

/// Curves whose points stand in turn in one array.
struct Polylines {
  Rows points;
  std::vector<Index> sizes;
  std::vector<bool> closed;
};

/// For each point, its "curve" and its "position": the arc length to it.
Columns positions_on(const Space& space, const Polylines& lines);

/// For each row of `x`, the nearest of the curves' "points", with its "distance", "curve" and "position".
/// There is at least one curve.
Columns project(const Space& space, const Polylines& lines, Rows x);

}  // namespace stableridge::core
