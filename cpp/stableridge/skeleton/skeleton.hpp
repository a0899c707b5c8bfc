// A skeleton as a graph, with exactly the parts and loops of its voxels.
#pragma once

#include <span>

#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

/// The number of a voxel among those of its skeleton.
using Node = std::int32_t;
/// From a fork or a free end to the next. A loop ends at the node where it began.
using Trail = std::vector<Node>;

/// Calls `visit(earlier, later, step)` for every pair of voxels that touch, in the order of the earlier. They
/// ascend.
template <class Visit>
void each_touch(const VoxelBox& box, const Voxels& voxels, const Visit& visit) {
  const Index half = length(box.around) / 2;
  std::vector<Node> reached(half);
  for (Node node = 0; node < length(voxels); ++node) {
    for (Index k = 0; k < half; ++k) {
      const Voxel wanted = voxels[node] + box.around[half + k];
      Node& other = reached[k];
      while (other + 1 < length(voxels) && voxels[other] < wanted) ++other;
      if (voxels[other] == wanted) visit(node, other, box.ruler.around[half + k]);
    }
  }
}

class Skeleton {
 public:
  /// The voxels ascend, and need not be thin.
  Skeleton(const VoxelBox& within, Voxels ascending);

  Index size() const { return length(voxels); }
  Position place(Node node) const { return box.place(voxels[node]); }
  Index degree(Node node) const { return degrees_[node]; }
  /// Each link is in one. A node with no link is in none.
  std::vector<Trail> trails() const;
  /// Removes the links along a stretch of a trail.
  void cut(std::span<const Node> stretch);

  const VoxelBox& box;
  Voxels voxels;

 private:
  std::span<const Node> beside(Node node) const { return {&neighbours_[firsts_[node]], degrees_[node]}; }

  std::vector<Index> firsts_;
  std::vector<std::uint8_t> degrees_;
  std::vector<Node> neighbours_;
};

/// The numbers of some voxels, in batches of about so many that each hold whole parts.
std::vector<std::vector<Node>> batches_of(const VoxelBox& box, const Voxels& ascending, Index size);

}  // namespace stableridge::core
