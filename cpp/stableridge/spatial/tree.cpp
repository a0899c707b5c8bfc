#include "stableridge/spatial/tree.hpp"

#include <numeric>
#include <stdexcept>
#include <utility>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

Tree::Tree(Rows points, Index leaf_size)
    : count_(points.count), ndim_(points.ndim), leaf_size_(leaf_size), order_(points.count) {
  if (count_ == 0) throw std::invalid_argument("a tree needs at least one point");
  std::iota(order_.begin(), order_.end(), 0);
  boxes_.resize(2 * nodes() * ndim_);
  for (std::vector<Node> level{root()}; !level.empty();) {
    const Index grain = divide_up(2048, level.front().leaves * leaf_size);
    parallel_for(length(level), grain, [&](Index i) { split(level[i], points); });
    std::vector<Node> below;
    for (const Node& node : level) {
      if (node.leaves > 1) below.insert(below.end(), {node.left(), node.right()});
    }
    level = std::move(below);
  }
}

/// Finds the node's box, and divides its rows along the widest axis.
void Tree::split(const Node& node, Rows points) {
  Index* rows = &order_[node.first * leaf_size_];
  const Index count = std::min(node.leaves * leaf_size_, count_ - node.first * leaf_size_);
  Coordinates low;
  Coordinates high;
  std::copy_n(points[rows[0]], ndim_, low.data());
  std::copy_n(points[rows[0]], ndim_, high.data());
  for (Index i = 1; i < count; ++i) {
    if (i % (1 << 18) == 0) checkpoint();
    const double* point = points[rows[i]];
    for (Index a = 0; a < ndim_; ++a) {
      low[a] = std::min(low[a], point[a]);
      high[a] = std::max(high[a], point[a]);
    }
  }
  std::copy_n(low.data(), ndim_, &boxes_[2 * node.id * ndim_]);
  std::copy_n(high.data(), ndim_, &boxes_[(2 * node.id + 1) * ndim_]);
  if (node.leaves == 1) return;

  Index axis = 0;
  for (Index a = 1; a < ndim_; ++a) {
    if (high[a] - low[a] > high[axis] - low[axis]) axis = a;
  }
  Vector keys(count);
  for (Index i = 0; i < count; ++i) keys[i] = points[rows[i]][axis];
  const Index cut = node.left().leaves * leaf_size_;
  const Vector unsorted = keys;
  std::nth_element(keys.begin(), keys.begin() + cut, keys.end());
  const double pivot = keys[cut];
  checkpoint();

  // A stable partition keeps each node's rows ascending, so that reading them streams through memory.
  Index ties = std::count(keys.begin(), keys.begin() + cut, pivot);
  std::vector<Index> upper(count - cut + 1);
  Index lower_count = 0;
  for (Index i = 0; i < count; ++i) {
    const auto tie = static_cast<Index>(unsorted[i] == pivot) & static_cast<Index>(ties > 0);
    ties -= tie;
    const Index row = rows[i];
    upper[i - lower_count] = row;
    rows[lower_count] = row;
    lower_count += static_cast<Index>(unsorted[i] < pivot) | tie;
  }
  std::copy_n(upper.begin(), count - cut, rows + cut);
}

double Tree::squared_gap(const Node& node, const Space& flat, const double* x) const {
  const double* from = low(node);
  const double* to = high(node);
  double sum = 0;
  for (Index a = 0; a < ndim_; ++a) {
    const double direct = std::max(from[a] - x[a], x[a] - to[a]);
    const double round_the_box = flat.periods()[a] - std::max(to[a] - x[a], x[a] - from[a]);
    sum += square(std::max(0.0, std::min(direct, round_the_box)));
  }
  return sum;
}

}  // namespace stableridge::core
