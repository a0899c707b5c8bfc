#include "stableridge/network/rooted.hpp"

#include <queue>

namespace stableridge::core {
namespace {

/// Gathers the orders of the branches below a node.
class Children {
 public:
  void add(double order) {
    count_ = order > highest_ ? 1 : count_ + (order == highest_ ? 1 : 0);
    highest_ = std::max(highest_, order);
  }
  /// Of the branch above.
  double order() const { return std::max(1.0, highest_ + (count_ > 1 ? 1 : 0)); }

 private:
  double highest_ = 0;
  Index count_ = 0;
};

}  // namespace

Rooted::Rooted(const Layout& layout, Index curve, double position)
    : layout_(layout), distances_(layout.nodes, kInfinity), parents_(layout.nodes, -1) {
  std::tie(branch_, along_) = layout.locate(curve, position);
  std::vector<std::vector<Index>> meeting(layout.nodes);
  for (Index b = 0; b < length(layout.branches); ++b) {
    for (const Index node : layout.branches[b].nodes) {
      if (b != branch_) meeting[node].push_back(b);
    }
  }
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
  const auto offer = [&](Index node, double distance, Index parent) {
    if (!(distance < distances_[node])) return;
    distances_[node] = distance;
    parents_[node] = parent;
    waiting.emplace(distance, node);
  };
  const Branch& own = layout.branches[branch_];
  offer(own.nodes[0], along_, kFromRoot[0]);
  offer(own.nodes[1], own.length - along_, kFromRoot[1]);
  while (!waiting.empty()) {
    const auto [distance, node] = waiting.top();
    waiting.pop();
    if (distance > distances_[node]) continue;
    order_.push_back(node);
    for (const Index b : meeting[node]) {
      const Branch& branch = layout.branches[b];
      offer(branch.nodes[0] + branch.nodes[1] - node, distance + branch.length, b);
    }
  }
}

double Rooted::distance(Index curve, double position) const {
  const auto [b, along] = layout_.locate(curve, position);
  const Branch& branch = layout_.branches[b];
  return std::min({distances_[branch.nodes[0]] + along, distances_[branch.nodes[1]] + (branch.length - along),
                   b == branch_ ? std::abs(along - along_) : kInfinity});
}

Columns Rooted::branches() const {
  Columns table{length(layout_.branches), {}};
  Vector& distance = table.add("distance");
  Vector& order = table.add("order");
  // A branch that closes a loop is reached from both its ends, and is a leaf of each.
  std::vector<Children> children(layout_.nodes);
  for (Index b = 0; b < table.rows; ++b) {
    const auto [start, end] = layout_.branches[b].nodes;
    const bool reached = distances_[start] < kInfinity;
    distance[b] = reached ? (b == branch_ ? 0.0 : std::min(distances_[start], distances_[end])) : kNaN;
    order[b] = reached ? 1 : kNaN;
    if (b == branch_ || parents_[start] == b || parents_[end] == b) continue;
    children[start].add(1);
    children[end].add(1);
  }
  // The root parts its own branch, which has the order of the longer side.
  const Index longer = kFromRoot[2 * along_ > layout_.branches[branch_].length ? 0 : 1];
  for (Index k = length(order_) - 1; k >= 0; --k) {
    const Index node = order_[k];
    const Index b = parents_[node];
    if (b == longer) order[branch_] = children[node].order();
    if (b < 0) continue;
    order[b] = children[node].order();
    children[layout_.branches[b].nodes[0] + layout_.branches[b].nodes[1] - node].add(order[b]);
  }
  return table;
}

}  // namespace stableridge::core
