// A network as the trees of neuron tracing: the shortest paths from a root in each part, and its soma if it
// has one.
#pragma once

#include "stableridge/base/columns.hpp"

namespace stableridge::core {

struct Wires {
  /// In three dimensions, with a radius for each. A tree runs on beyond a periodic face, and so stays whole.
  Rows points;
  Vector radii, periods;
  /// Pairs of points that are joined.
  std::vector<Index> links;
  /// Whether the radii are those of the lines, and not just a bandwidth.
  bool measured = false;
  /// The point that a user wants its tree to start from, or −1.
  Index root = -1;
};

/// For each node, depth first: its "place", "radius" and "parent", which counts from 1 and is −1 for a root.
/// Only the first node can be a "soma", since programs that read such trees take them for one cell.
Columns trees_of(const Wires& wires);

}  // namespace stableridge::core
