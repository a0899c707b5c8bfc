// Samples in blocks under a tree, and the walk over the blocks that matter to a kernel sum.
#pragma once

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/tree.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

class SampleBlocks {
 public:
  /// Copies the samples, which are already wrapped into the space. Weights are positive.
  SampleBlocks(const Samples& samples, const Space& space);

  double log_total_weight() const { return log_weights_[0]; }

  /// A sum about `centre`, in which an offset v (in bandwidths) has the exponent −v·(v + lean)/2.
  struct View {
    double inverse_bandwidth;
    Coordinates centre;
    Coordinates lean;
    /// The runs of coordinates read so far, by which long sums look for Ctrl-C.
    Index read = 0;
    /// Whether only the nearest image of each sample counts. `lean` is then zero.
    bool nearest = false;
    Vector images;
  };

  /// Calls `sum.add(coordinates, log_weights, centre)` for blocks and their periodic images, nearer
  /// ones first, and skips each subtree for which `sum.skips(log_weight, largest_exponent)`.
  template <class Sum>
  void walk(View& view, Sum& sum) const {
    view.nearest ? descend<true>(ndim_, view, sum) : walk_images(0, view, sum);
  }

 private:
  /// The largest exponent along one axis, between two coordinates.
  double bound(double low, double high, Index axis, const View& view) const {
    const double lean = view.lean[axis];
    const double centre = view.centre[axis];
    const double v = std::min(std::max(-lean / 2, (low - centre) * view.inverse_bandwidth),
                              (high - centre) * view.inverse_bandwidth);
    return -v * (v + lean) / 2;
  }

  /// The same for the nearest images.
  double nearest_bound(const Tree::Node& node, const View& view) const;
  /// A copy of a block's coordinates, each at its image that is nearest to the centre.
  const double* nearest_images(const double* block, View& view) const;

  template <class Size>
  double bound(Size d, const Tree::Node& node, const View& view) const {
    const double* low = tree_.low(node);
    double sum = 0;
    for (Index a = 0; a < d; ++a) sum += bound(low[a], low[d + a], a, view);
    return sum;
  }

  template <class Sum>
  void walk_images(Index axis, View& view, Sum& sum) const {
    while (axis < ndim_ && std::isinf(periods_[axis])) ++axis;
    if (axis == ndim_) {
      with_size(ndim_, [&](auto d) { descend<false>(d, view, sum); });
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

  template <bool Nearest, class Size, class Sum>
  void descend(Size d, View& view, Sum& sum) const {
    struct Waiting {
      Index id, first, leaves;
      double bound;
    };
    std::array<Waiting, 64> waiting;  // NOLINT(*-member-init): the further child at each depth
    Index count = 0;
    const auto bounded = [&](const Tree::Node& node) {
      return Waiting{node.id, node.first, node.leaves,
                     Nearest ? nearest_bound(node, view) : bound(d, node, view)};
    };
    // The nearer child stays in registers: a trip through the stack would lengthen every step down.
    for (Waiting top = bounded(tree_.root());;) {
      if (!sum.skips(log_weights_[top.id], top.bound)) {
        if (top.leaves > 1) {
          const Tree::Node node{top.id, top.first, top.leaves};
          top = bounded(node.left());
          Waiting further = bounded(node.right());
          if (further.bound > top.bound) std::swap(top, further);
          waiting[count++] = further;
          continue;
        }
        view.read += d;
        if (view.read > kReadUnchecked) {
          view.read = 0;
          checkpoint();
        }
        const double* block = runs_[top.first * (d + 1)].values.data();
        sum.add(Nearest ? nearest_images(block, view) : block, block + d * kBlock, view);
      }
      if (count == 0) return;
      top = waiting[--count];
    }
  }

  double weigh(const Tree::Node& node, const Vector& leaf_weights);

  /// With a bandwidth of at most half a period, the next image is over ten bandwidths further off.
  static constexpr Index kMostImages = 6;
  static constexpr Index kReadUnchecked = 1024;

  Index ndim_;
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
