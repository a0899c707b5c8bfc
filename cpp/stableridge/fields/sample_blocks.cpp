#include "stableridge/fields/sample_blocks.hpp"

namespace stableridge::core {

SampleBlocks::SampleBlocks(const Samples& samples, const Space& space)
    : ndim_(space.ndim()), periods_(space.periods()), tree_(samples.points, kBlock) {
  const Index leaves = tree_.root().leaves;
  runs_.resize(leaves * (ndim_ + 1));

  Vector leaf_weights(leaves);
  const Index count = samples.points.count;
  parallel_for(leaves, 256, [&](Index leaf) {
    Run* block = &runs_[leaf * (ndim_ + 1)];
    for (Index i = 0; i < kBlock; ++i) {
      // The last block is filled with weightless copies of its last sample.
      const Index place = leaf * kBlock + i;
      const Index row = tree_.order()[std::min(place, count - 1)];
      const double weight = place < count ? samples.weight(row) : 0.0;
      for (Index a = 0; a < ndim_; ++a) block[a].values[i] = samples.points[row][a];
      block[ndim_].values[i] = weight == 1 ? 0.0 : std::log(weight);
      leaf_weights[leaf] += weight;
    }
  });
  tree_.release_order();
  log_weights_.resize(tree_.nodes());
  weigh(tree_.root(), leaf_weights);
}

double SampleBlocks::weigh(const Tree::Node& node, const Vector& leaf_weights) {
  const double weight = node.leaves == 1
                            ? leaf_weights[node.first]
                            : weigh(node.left(), leaf_weights) + weigh(node.right(), leaf_weights);
  log_weights_[node.id] = std::log(weight);
  return weight;
}

double SampleBlocks::image_bound(Index axis, const View& view) const {
  const Tree::Node root = tree_.root();
  double sum = 0;
  for (Index a = 0; a < ndim_; ++a) {
    const bool free = a > axis && std::isfinite(periods_[a]);
    sum += free ? square(view.lean[a]) / 8 : bound(tree_.low(root)[a], tree_.high(root)[a], a, view);
  }
  return sum;
}

}  // namespace stableridge::core
