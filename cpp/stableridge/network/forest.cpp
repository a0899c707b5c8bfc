#include "stableridge/network/forest.hpp"

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/messages.hpp"
#include "stableridge/network/edits.hpp"

namespace stableridge::core {

Strands curves_of_forest(const Space& space, Rows points, const Vector& widths,
                         const std::vector<Index>& parents) {
  const Index n = points.count;
  DisjointSets parts(n);
  DisjointSets places(n);  // a node at its parent's place is that node
  for (Index i = 0; i < n; ++i) {
    if (parents[i] < 0) continue;
    require(parts.unite(i, parents[i]), "some nodes are their own ancestors");
    if (!(space.distance(points[i], points[parents[i]]) > 0)) places.unite(i, parents[i]);
  }
  Strands steps;
  Vector longest(n);
  for (Index i = 0; i < n; ++i) {
    if (parents[i] < 0 || places.find(i) == places.find(parents[i])) continue;
    Strand& step = steps.emplace_back();
    for (const Index node : {parents[i], i}) {
      Station& at = step.stations.emplace_back();
      at.x = Point(points[node], points.ndim);
      at.junction = places.find(node);
      at.width = widths[node];
      at.significance = kInfinity;
      at.score = at.density = at.error = at.line_mass = at.contrast = kNaN;
      longest[at.junction] = std::max(longest[at.junction], space.distance(points[i], points[parents[i]]));
    }
  }
  // As on any curve, steps are under half a bandwidth.
  for (Strand& step : steps) {
    for (Station& at : step.stations) at.h = 2.01 * longest[at.junction];
  }
  return paired(space, mended(std::move(steps)), [](Index /*junction*/) { return true; });
}

}  // namespace stableridge::core
