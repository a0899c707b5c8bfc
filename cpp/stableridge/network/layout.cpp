#include "stableridge/network/layout.hpp"

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {

Layout::Layout(const Space& within, Strands strands, const std::vector<std::vector<Stop>>& stops)
    : space(within), curves(std::move(strands)), junctions(length(stops)), nodes(junctions) {
  // For each curve, the stations at which it is cut, with their nodes.
  std::vector<std::vector<std::pair<Index, Index>>> all_cuts(curves.size());
  for (Index j = 0; j < junctions; ++j) {
    for (const auto& [c, i] : stops[j]) all_cuts[c].emplace_back(i, j);
  }
  for (Index c = 0; c < length(curves); ++c) {
    const Strand& curve = curves[c];
    arcs.emplace_back(space, curve);
    auto& cuts = all_cuts[c];
    std::ranges::sort(cuts);
    if (cuts.empty() || (!curve.closed && cuts[0].first > 0)) cuts.insert(cuts.begin(), {0, nodes++});
    if (curve.closed) {
      cuts.emplace_back(cuts[0].first + curve.size(), cuts[0].second);
    } else if (cuts.size() == 1 || cuts.back().first + 1 < curve.size()) {
      cuts.emplace_back(curve.size() - 1, nodes++);
    }
    for (Index k = 1; k < length(cuts); ++k) {
      const auto [first, from] = cuts[k - 1];
      const auto [last, to] = cuts[k];
      branches.push_back({c, first, last, {from, to}, position(c, last) - position(c, first)});
    }
    firsts.push_back(length(branches));
  }
  number_parts();
}

void Layout::number_parts() {
  DisjointSets sets(nodes);
  for (const Branch& branch : branches) sets.unite(branch.nodes[0], branch.nodes[1]);
  Vector shortness(nodes, kInfinity);
  for (const Branch& branch : branches) {
    double& own = shortness[sets.find(branch.nodes[0])];
    own = std::min(own, 0.0) - branch.length;
  }
  std::vector<Index> numbers(nodes);
  for (const Index node : ascending_order(shortness)) {
    if (shortness[node] <= 0) numbers[node] = parts++;
  }
  for (Branch& branch : branches) branch.part = numbers[sets.find(branch.nodes[0])];
}

std::pair<Index, double> Layout::locate(Index curve, double position) const {
  const auto start = [&](const Branch& branch) { return this->position(curve, branch.first); };
  const auto begin = branches.begin() + firsts[curve];
  if (position < start(*begin)) position += arcs[curve].total();
  const auto branch =
      std::ranges::upper_bound(begin + 1, branches.begin() + firsts[curve + 1], position, {}, start) - 1;
  return {branch - branches.begin(), std::clamp(position - start(*branch), 0.0, branch->length)};
}

}  // namespace stableridge::core
