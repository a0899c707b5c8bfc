// The one choice: the edges with the most evidence in all, less a price for each free end and each part.
#pragma once

#include <array>
#include <span>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

struct Edge {
  Index other(Index node) const { return nodes[0] + nodes[1] - node; }

  std::array<Index, 2> nodes;
  /// In bandwidths.
  double length;
  /// Negative where the data speak against it.
  double evidence;
};

/// The edges at each node, of those that are listed.
class Incidence {
 public:
  Incidence(Index nodes, const std::vector<Edge>& edges, const std::vector<bool>& listed);

  std::span<const Index> operator[](Index node) const {
    return {edges_.begin() + firsts_[node], edges_.begin() + firsts_[node + 1]};
  }

 private:
  std::vector<Index> firsts_, edges_;
};

struct Prices {
  double end, part;
};

/// A tree for each part of a graph, by breadth.
struct Forest {
  Forest(Index nodes, const std::vector<Edge>& edges, const std::vector<bool>& listed);

  /// Each node after its parent.
  std::vector<Index> order;
  /// For each node, the edge to its parent, or −1.
  std::vector<Index> above;
};

/// The choice is exact for a forest. Of a cycle, only the weakest edge is tried as the one that closes it.
class Chooser {
 public:
  Chooser(Index nodes, const std::vector<Edge>& edges);

  /// Which edges stay. They are the same ones, though their evidence may have changed.
  std::vector<bool> best_network(const std::vector<Edge>& edges, const Prices& prices) const;

 private:
  /// For each edge, whether it is among the strongest that span the graph.
  std::vector<bool> spans_;
  Forest forest_;
};

}  // namespace stableridge::core
