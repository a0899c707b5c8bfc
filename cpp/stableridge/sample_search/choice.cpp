#include "stableridge/sample_search/choice.hpp"

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/parallel.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// What the edges below a node offer it.
class Offers {
 public:
  void add(double worth, Index edge) {
    sum_ += std::max(0.0, worth);
    if (worth > best_[1].first) best_[1] = {worth, edge};
    if (best_[1].first > best_[0].first) std::swap(best_[0], best_[1]);
  }

  /// The most that it can have from them, if it is a free end with fewer than `wanted`, which is 1 or 2.
  double worth(Index wanted, double end) const {
    const double first = wanted == 2 ? std::min(0.0, best_[0].first) : 0.0;
    return sum_ + first + std::clamp(best_[wanted - 1].first, -end, 0.0);
  }

  bool takes(double worth, Index edge, Index wanted, double end) const {
    return worth > 0 || (wanted == 2 && edge == best_[0].second) ||
           (edge == best_[wanted - 1].second && worth > -end);
  }

 private:
  double sum_ = 0;
  std::array<std::pair<double, Index>, 2> best_{{{-kInfinity, -1}, {-kInfinity, -1}}};
};

/// An edge that closes a loop is offered to both its nodes, each at its share of the worth.
struct Closing {
  Index edge;
  std::array<double, 2> shares{0.5, 0.5};
};

std::vector<bool> spanning(Index nodes, const std::vector<Edge>& edges) {
  DisjointSets parts(nodes);
  std::vector<bool> spans(edges.size());
  Vector weakness;
  for (const Edge& edge : edges) weakness.push_back(-edge.evidence / edge.length);
  for (const Index e : ascending_order(weakness))
    spans[e] = parts.unite(edges[e].nodes[0], edges[e].nodes[1]);
  return spans;
}

/// One pass up the forest and one down. Returns false if it had to change the closing edges, since only one
/// side wanted one of them.
bool choose(const Forest& forest, std::vector<Closing>& closing, const std::vector<Edge>& edges,
            const Prices& prices, std::vector<bool>& kept) {
  const Index nodes = length(forest.order);
  const auto share = [&](const Closing& loop, Index side) {
    return loop.shares[side] * edges[loop.edge].evidence;
  };
  std::vector<Offers> offers(nodes);
  for (const Closing& loop : closing) {
    for (const Index side : {0, 1}) {
      if (loop.shares[side] > 0) offers[edges[loop.edge].nodes[side]].add(share(loop, side), loop.edge);
    }
  }
  // What each node's edge upwards is worth, over leaving the node to top a part of its own.
  Vector worth(nodes);
  const auto alone = [&](Index node) { return offers[node].worth(2, prices.end) - prices.part; };
  for (Index i = nodes - 1; i >= 0; --i) {
    const Index node = forest.order[i];
    const Index e = forest.above[node];
    if (e < 0) continue;
    worth[node] = edges[e].evidence + offers[node].worth(1, prices.end) - std::max(0.0, alone(node));
    offers[edges[e].other(node)].add(worth[node], e);
  }

  kept.assign(edges.size(), false);
  std::vector<Index> wanted(nodes);  // 0 if the node is left out
  const auto takes = [&](Index node, double offered, Index e) {
    return wanted[node] > 0 && offers[node].takes(offered, e, wanted[node], prices.end);
  };
  for (const Index node : forest.order) {
    const Index e = forest.above[node];
    const bool hangs = e >= 0 && takes(edges[e].other(node), worth[node], e);
    if (hangs) kept[e] = true;
    wanted[node] = hangs ? 1 : (alone(node) > 0 ? 2 : 0);
  }
  bool agreed = true;
  for (Closing& loop : closing) {
    const std::array<Index, 2>& ends = edges[loop.edge].nodes;
    const auto wants = [&](Index side) {
      return loop.shares[side] > 0 && takes(ends[side], share(loop, side), loop.edge);
    };
    const Index keen = wants(0) ? 0 : 1;
    if (!wants(keen)) continue;
    const bool present = wanted[ends[1 - keen]] > 0;
    kept[loop.edge] = wants(1 - keen) || (present && loop.shares[keen] == 1);
    if (kept[loop.edge]) continue;
    // The keen side may still pay for all of it, if the other is there in any case.
    agreed = false;
    loop.shares = {};
    loop.shares[keen] = present ? 1 : 0;
  }
  return agreed;
}

}  // namespace

Incidence::Incidence(Index nodes, const std::vector<Edge>& edges, const std::vector<bool>& listed)
    : firsts_(nodes + 2) {
  for (Index e = 0; e < length(edges); ++e) {
    for (const Index node : edges[e].nodes) firsts_[node + 2] += static_cast<Index>(listed[e]);
  }
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
  edges_.resize(firsts_.back());
  for (Index e = 0; e < length(edges); ++e) {
    for (const Index node : edges[e].nodes) {
      if (listed[e]) edges_[firsts_[node + 1]++] = e;
    }
  }
}

Forest::Forest(Index nodes, const std::vector<Edge>& edges, const std::vector<bool>& listed)
    : above(nodes, -1) {
  const Incidence at(nodes, edges, listed);
  std::vector<bool> seen(nodes);
  order.reserve(nodes);
  for (Index root = 0; root < nodes; ++root) {
    if (seen[root]) continue;
    seen[root] = true;
    order.push_back(root);
    for (Index i = length(order) - 1; i < length(order); ++i) {
      for (const Index e : at[order[i]]) {
        const Index next = edges[e].other(order[i]);
        if (seen[next]) continue;
        seen[next] = true;
        order.push_back(next);
        above[next] = e;
      }
    }
  }
}

Chooser::Chooser(Index nodes, const std::vector<Edge>& edges)
    : spans_(spanning(nodes, edges)), forest_(nodes, edges, spans_) {}

std::vector<bool> Chooser::best_network(const std::vector<Edge>& edges, const Prices& prices) const {
  std::vector<Closing> closing;
  for (Index e = 0; e < length(edges); ++e) {
    if (!spans_[e]) closing.push_back({e});
  }
  std::vector<bool> kept;
  while (!choose(forest_, closing, edges, prices, kept)) checkpoint();
  return kept;
}

}  // namespace stableridge::core
