// A mask shared out among the nodes of its skeleton: each pixel goes to the nearest that it can reach.
#pragma once

#include "stableridge/masks/runs.hpp"
#include "stableridge/skeleton/skeleton.hpp"

namespace stableridge::core {

struct Territories {
  /// Only the nodes that are `present` get any.
  Territories(const Runs& mask, const Skeleton& skeleton, const std::vector<Trail>& trails,
              const std::vector<bool>& present);

  std::span<const Voxel> of(Node node) const {
    return {voxels_.data() + firsts_[node], voxels_.data() + firsts_[node + 1]};
  }
  /// For each node, whether it is in one of the `borders`.
  std::vector<bool> bordered() const;

  /// For each node, the distance to its farthest pixel. In a flat ribbon, that is half the greater width.
  std::vector<float> extents;
  /// Pairs of nodes whose pixels touch, but which are not on one branch. There the branches are one body.
  std::vector<std::array<Node, 2>> borders;

 private:
  std::vector<Index> firsts_;
  Voxels voxels_;
};

/// Cuts the twigs that do not stand out of the body that they spring from. `depths` are those of the nodes.
/// Returns which nodes are left.
std::vector<bool> cut_spurs(const Runs& mask, Skeleton& skeleton, const std::vector<float>& depths);

}  // namespace stableridge::core
