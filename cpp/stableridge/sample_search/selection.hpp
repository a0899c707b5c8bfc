// Sets the terms of the choice by what the data hold, and keeps the parts that noise would not give.
#pragma once

#include "stableridge/sample_search/graph.hpp"

namespace stableridge::core {

struct Selection {
  Graph graph;
  /// For each edge.
  std::vector<bool> kept;
  /// For each node, that of the strongest path in its part.
  Vector significance;
};

/// Each part has at least the significance `least`.
Selection select(const Candidates& candidates, double least);

/// The runs of which less than half was selected.
Rejections passed_over(const Candidates& candidates, const Selection& selection, double least);

}  // namespace stableridge::core
