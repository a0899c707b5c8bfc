#include "stableridge/sample_search/gaps.hpp"

namespace stableridge::core {
namespace {

/// The line beside a gap, its rim, is within so many steps and has this score.
constexpr Index kGapReach = 7;
constexpr double kRimScore = 5;
/// A line that is met at a cosine under this passes by. It does not end at the gap.
constexpr double kOnward = 0.5;

/// Whether a station is far under the height that a line would have there, if it went on from its rim.
bool lacks(const SearchedLevels& levels, const Station& at, const Station& rim) {
  // In many dimensions, a line that only grows wider loses most of its height.
  const Index ndim = at.x.size();
  const double depth = ndim <= 3 ? kGapDepth : 1 - std::pow(1 - kGapDepth, static_cast<double>(ndim - 1) / 2);
  if (at.level == rim.level)
    return rim.height - at.height > std::max(depth * rim.excess, kGapSure * rim.noise);
  const double blur = square(rim.spread) / (square(rim.spread) - square(rim.h) + square(at.h));
  // Beyond three dimensions, the levels' units have the further thinning taken out.
  const double excess = rim.excess * (ndim == 2 ? std::sqrt(blur) : blur);
  const double lack = rim.height - rim.excess + excess -
                      at.height * std::exp(levels[at.level]->log_unit - levels[rim.level]->log_unit);
  return lack > excess * std::max(depth, kGapSure * rim.noise / rim.excess * std::sqrt(rim.h / at.h));
}

}  // namespace

void open_gaps(const SearchedLevels& levels, Graph& graph) {
  const Index count = length(graph.nodes);
  const Incidence edges_at(count, graph.edges, std::vector<bool>(graph.edges.size(), true));
  const auto finds_rim = [&](const auto& self, const Station& at, Index from, Index e, Index steps) -> bool {
    const Index node = graph.edges[e].other(from);
    const Station& next = *graph.nodes[node];
    if (next.score >= kRimScore) {
      if (std::abs(dot(next.way, graph.nodes[from]->way)) < kOnward) return false;
      if (next.excess > 0 && lacks(levels, at, next)) return true;
    }
    return steps > 1 && std::ranges::any_of(edges_at[node], [&](Index onward) {
             return onward != e && self(self, at, node, onward, steps - 1);
           });
  };
  std::vector<std::uint8_t> empty(count);
  parallel_for(count, 1024, [&](Index node) {
    const auto rimmed = [&](Index e) { return finds_rim(finds_rim, *graph.nodes[node], node, e, kGapReach); };
    empty[node] = std::ranges::count_if(edges_at[node], rimmed) > 1 ? 1 : 0;
  });
  for (Edge& edge : graph.edges) {
    if (empty[edge.nodes[0]] != 0 || empty[edge.nodes[1]] != 0) edge.evidence = kGapWorth;
  }
}

}  // namespace stableridge::core
