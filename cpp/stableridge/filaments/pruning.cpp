#include "stableridge/filaments/pruning.hpp"

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/filaments/curves.hpp"

namespace stableridge::core {
namespace {

/// No width counts as under so many bandwidths.
constexpr double kLeastWidth = 1.6;

}  // namespace

Strands confined(const Space& space, const Domain& domain, const Strands& curves, Rejections& rejections) {
  Strands parts;
  for (const Strand& curve : curves) {
    std::vector<bool> inside(curve.size());
    for (Index i = 0; i < curve.size(); ++i) inside[i] = domain.contains(space, curve[i].x.data());
    std::ranges::move(kept_parts(curve, inside, End::kBoundary), std::back_inserter(parts));
    inside.flip();
    for (const Stretch& stretch : kept_stretches(curve, inside))
      rejections.emplace_back(space, curve, stretch, curve[0].significance, Reason::kOutside);
  }
  return mended(std::move(parts));
}

Strands only_filaments(const Space& space, Strands curves, double min_length, double aspect,
                       Rejections& rejections) {
  DisjointSets parts(length(curves));
  for (const auto& stops : stops_of(curves)) {
    for (const Stop& stop : stops) parts.unite(stop.strand, stops[0].strand);
  }
  Vector lengths(curves.size());
  Vector aspects(curves.size());
  parallel_for(length(curves), 16, [&](Index c) {
    const Arc arc(space, curves[c]);
    for (Index i = 0; i < curves[c].size(); ++i)
      aspects[c] += arc.share(i) / std::max(curves[c][i].width, kLeastWidth * curves[c][i].h);
    lengths[c] = arc.total();
  });
  // A part has that of its most slender curve.
  for (Index c = 0; c < length(curves); ++c)
    aspects[parts.find(c)] = std::max(aspects[parts.find(c)], aspects[c]);
  Strands kept;
  for (Index c = 0; c < length(curves); ++c) {
    const bool blob = aspects[parts.find(c)] < aspect;
    if (!blob && lengths[c] >= min_length) {
      kept.push_back(std::move(curves[c]));
    } else {
      rejections.emplace_back(space, curves[c], Stretch{0, curves[c].size()}, curves[c][0].significance,
                              blob ? Reason::kBlob : Reason::kShort);
    }
  }
  return mended(std::move(kept));
}

}  // namespace stableridge::core
