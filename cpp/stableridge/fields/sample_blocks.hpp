// Samples in blocks under a tree, and the walk over the blocks that matter to a kernel sum.
#pragma once

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/tree.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

class SampleBlocks {
 public:
  /// Copies the samples, which are already wrapped into the space. Weights are positive.
  SampleBlocks(const Samples& samples, const Space& space, double bandwidth);

  double log_total_weight() const { return log_weights_[0]; }

  /// A sum about `centre`, in which an offset v (in bandwidths) has the exponent −v·(v + lean)/2.
  struct View {
    Coordinates centre;
    Coordinates lean;
  };

  /// Calls `sum.add(coordinates, log_weights, centre)` for blocks and their periodic images, nearer
  /// ones first, and skips each subtree for which `sum.skips(log_weight, largest_exponent)`.
  template <class Sum>
  void walk(View& view, Sum& sum) const {
    walk_images(0, view, sum);
  }

 private:
  /// The largest exponent along one axis, between two coordinates.
  double bound(double low, double high, Index axis, const View& view) const {
    const double lean = view.lean[axis];
    const double centre = view.centre[axis];
    const double v = std::min(std::max(-lean / 2, (low - centre) * inverse_), (high - centre) * inverse_);
    return -v * (v + lean) / 2;
  }

  double bound(const Tree::Node& node, const View& view) const {
    const double* low = tree_.low(node);
    const double* high = tree_.high(node);
    double sum = 0;
    for (Index a = 0; a < ndim_; ++a) sum += bound(low[a], high[a], a, view);
    return sum;
  }

  template <class Sum>
  void walk_images(Index axis, View& view, Sum& sum) const {
    while (axis < ndim_ && std::isinf(periods_[axis])) ++axis;
    if (axis == ndim_) {
      descend(tree_.root(), view, sum);
      return;
    }
    const double home = view.centre[axis];
    walk_images(axis + 1, view, sum);
    for (const double direction : {1.0, -1.0}) {
      for (Index image = 1; image <= kMostImages; ++image) {
        view.centre[axis] = home + direction * static_cast<double>(image) * periods_[axis];
        if (!sum.skips(log_total_weight(), image_bound(axis, view))) walk_images(axis + 1, view, sum);
      }
    }
    view.centre[axis] = home;
  }

  /// The largest exponent over all the images along later periodic axes.
  double image_bound(Index axis, const View& view) const;

  template <class Sum>
  void descend(const Tree::Node& node, const View& view, Sum& sum) const {
    if (node.leaves == 1) {
      const double* block = runs_[node.first * (ndim_ + 1)].values.data();
      sum.add(block, block + ndim_ * kBlock, view);
      return;
    }
    if (node.leaves * ndim_ > 256) checkpoint();
    const std::array<Tree::Node, 2> children{node.left(), node.right()};
    const std::array<double, 2> bounds{bound(children[0], view), bound(children[1], view)};
    const int nearer = bounds[1] > bounds[0] ? 1 : 0;
    for (const int side : {nearer, 1 - nearer}) {
      if (!sum.skips(log_weights_[children[side].id], bounds[side])) descend(children[side], view, sum);
    }
  }

  double weigh(const Tree::Node& node, const Vector& leaf_weights);

  /// With a bandwidth of at most half a period, the next image is over ten bandwidths further off.
  static constexpr Index kMostImages = 6;

  Index ndim_;
  double inverse_;
  Vector periods_;
  Tree tree_;
  /// A run for each coordinate of each leaf, and then one of its log weights.
  struct alignas(64) Run {
    std::array<double, kBlock> values;
  };
  std::vector<Run> runs_;
  Vector log_weights_;
};

/// Scratch space for one block.
struct alignas(64) BlockScratch {
  std::array<double, kBlock> terms;
  std::array<double, kMaxDimension * kBlock> offsets;
};

}  // namespace stableridge::core
