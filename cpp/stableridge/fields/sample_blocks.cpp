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

double SampleBlocks::nearest_bound(const Tree::Node& node, const View& view) const {
  const double* low = tree_.low(node);
  double sum = 0;
  for (Index a = 0; a < ndim_; ++a) {
    const double before = low[a] - view.centre[a];
    const double after = view.centre[a] - low[ndim_ + a];
    const double gap = std::min(std::max({0.0, before, after}), periods_[a] + std::min(before, after));
    sum += square(gap * view.inverse_bandwidth);
  }
  return -sum / 2;
}

const double* SampleBlocks::nearest_images(const double* block, View& view) const {
  view.images.resize(ndim_ * kBlock);
  for (Index a = 0; a < ndim_; ++a) {
    // Only the samples in the far half of the box have a nearer image, and all on one side.
    const double way = view.centre[a] < periods_[a] / 2 ? -1 : 1;
    const double turn = way * periods_[a];
    const double limit = way * view.centre[a] - periods_[a] / 2;
    for (Index i = a * kBlock; i < (a + 1) * kBlock; ++i)
      view.images[i] = block[i] + (way * block[i] < limit ? turn : 0.0);
  }
  return view.images.data();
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
