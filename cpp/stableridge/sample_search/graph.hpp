// One graph from the tracks of all levels. The clearest stretches are laid first. A track that runs into one
// of them gives way there, and is joined to it: so come forks, crossings, and changes of bandwidth.
#pragma once

#include "stableridge/sample_search/choice.hpp"
#include "stableridge/sample_search/spots.hpp"

namespace stableridge::core {

/// A spot outshines another if it has this much more merit, which is twice the contrast.
inline constexpr double kOutshone = 0.7;

struct Graph {
  /// They are the candidates' own.
  std::vector<const Station*> nodes;
  /// Their evidence is in sums of scores.
  std::vector<Edge> edges;
  /// For each station of each track in turn: its node, or −1 if it gave way.
  std::vector<Index> laid;
};

/// The candidates' stations with their merits, in which bundles stand for their members. There is at least
/// one.
Spots spots_of(const Candidates& candidates);
Graph graph_of(const Spots& spots);

}  // namespace stableridge::core
