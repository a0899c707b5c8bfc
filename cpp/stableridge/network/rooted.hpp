// A network as it is seen from one place on it: lengths along it, and the tree of its shortest paths.
#pragma once

#include "stableridge/base/columns.hpp"
#include "stableridge/network/layout.hpp"

namespace stableridge::core {

class Rooted {
 public:
  /// The root is at a position along a curve. The layout must outlive it.
  Rooted(const Layout& layout, Index curve, double position);

  const Layout& layout() const { return layout_; }
  /// Infinite in another part.
  double distance(Index curve, double position) const;
  /// For each branch, the "distance" to its nearest point, and Strahler's "order". NaN in other parts.
  Columns branches() const;

 private:
  /// Among the nodes' parents: the stretch from the root to the start of its branch, and that to the end.
  static constexpr std::array<Index, 2> kFromRoot{-2, -3};

  const Layout& layout_;
  Index branch_ = 0;
  double along_ = 0;
  /// For each node, its distance and the branch by which it is reached.
  Vector distances_;
  std::vector<Index> parents_;
  /// The nodes that are reached, the nearest first.
  std::vector<Index> order_;
};

}  // namespace stableridge::core
