// Finished curves as a graph. A branch is the stretch between two junctions or free ends, or a lone loop. A
// part is a connected set of branches.
#pragma once

#include "stableridge/filaments/curves.hpp"

namespace stableridge::core {

struct Branch {
  Index curve;
  /// Its first and last stations. On a closed curve the last may count on round it.
  Index first, last;
  /// The junctions are the first nodes, and the free ends follow. A lone loop has one node.
  std::array<Index, 2> nodes;
  double length;
  Index part = 0;
};

struct Layout {
  /// `stops` are those of each junction. The space must outlive it.
  Layout(const Space& within, Strands strands, const std::vector<std::vector<Stop>>& stops);

  /// The length along a curve to a station, which may count on round it.
  double position(Index curve, Index station) const {
    const Index size = curves[curve].size();
    return station < size ? arcs[curve].position(station)
                          : arcs[curve].position(station - size) + arcs[curve].total();
  }
  /// The branch at a position along a curve, and the length along it to there.
  std::pair<Index, double> locate(Index curve, double position) const;
  Index free_ends(const Branch& branch) const {
    return branch.nodes[0] == branch.nodes[1]
               ? 0
               : std::ranges::count_if(branch.nodes, [&](Index node) { return node >= junctions; });
  }

  const Space& space;
  Strands curves;
  std::vector<Arc> arcs;
  /// In order along each curve in turn. Those of curve c begin at firsts[c].
  std::vector<Branch> branches;
  std::vector<Index> firsts{0};
  Index junctions, nodes;
  /// They are numbered from the longest.
  Index parts = 0;

 private:
  void number_parts();
};

}  // namespace stableridge::core
