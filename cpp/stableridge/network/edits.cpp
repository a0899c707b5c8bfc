#include "stableridge/network/edits.hpp"

#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths: half the gap that a cut leaves, and the least stub that it leaves at a junction.
constexpr double kHalfGap = 0.025;
constexpr double kLeastStub = 1;
/// A curve's way into a junction is read over so many of its widths.
constexpr double kApproach = 3;

/// The stretches that are left of a curve. Step i leaves its station i.
void keep_steps(const Strand& curve, const std::vector<bool>& kept, Strands& into) {
  const Index steps = length(kept);
  const Index lost = std::ranges::find(kept, false) - kept.begin();
  if (lost == steps) return into.push_back(curve);
  const Index first = curve.closed ? lost : 0;
  for (Index begin = first, end = first; begin < first + steps; begin = ++end) {
    while (end < first + steps && kept[end % steps]) ++end;
    if (end > begin) into.push_back(curve.part(begin, end + 1));
  }
}

Index steps_of(const Strand& curve) { return curve.closed ? curve.size() : curve.size() - 1; }

Point way_into(const Space& space, const Strand& curve, Index side) {
  const Station& tip = curve[curve.tip(side)];
  const Arc arc(space, curve);
  const double reach = std::min(kApproach * std::fmax(tip.width, tip.h), arc.total() / 2);
  const Index far = arc.walked(curve.tip(side), side == 0 ? reach : -reach);
  return direction(space, tip.x,
                   curve[side == 0 ? std::max<Index>(far, 1) : std::min(far, curve.size() - 2)].x);
}

}  // namespace

Station station_between(const Space& space, const Station& from, const Station& to, double share) {
  Station added = share < 0.5 ? from : to;
  space.between(from.x.data(), to.x.data(), share, added.x.data());
  added.junction = -1;
  added.bridged = true;
  return added;
}

Strands without(const Layout& layout, const std::vector<bool>& gone) {
  Strands left;
  left.reserve(layout.curves.size());
  for (Index c = 0; c < length(layout.curves); ++c) {
    std::vector<bool> kept(steps_of(layout.curves[c]), true);
    for (Index b = layout.firsts[c]; b < layout.firsts[c + 1]; ++b) {
      for (Index i = layout.branches[b].first; gone[b] && i < layout.branches[b].last; ++i)
        kept[i % length(kept)] = false;
    }
    keep_steps(layout.curves[c], kept, left);
  }
  return mended(std::move(left));
}

Strands cut(const Layout& layout, Index curve, double position) {
  const auto [b, along] = layout.locate(curve, position);
  const Branch& branch = layout.branches[b];
  const Strand& whole = layout.curves[curve];
  const auto at = [&](Index i) -> const Station& { return whole[i % whole.size()]; };
  const auto gone_to = [&](Index i) {
    return layout.position(curve, i) - layout.position(curve, branch.first);
  };
  Index step = branch.first;
  while (step + 1 < branch.last && gone_to(step + 1) <= along) ++step;
  const double h = std::min(at(step).h, at(step + 1).h);
  // The gap, as lengths along the branch. It takes in what would be only a stub of either end.
  std::array gap{along - kHalfGap * h, along + kHalfGap * h};
  const double stub = std::min(kLeastStub * std::fmin(h, at(step).width), branch.length / 4);
  const bool ring = whole.closed && at(branch.first).junction < 0;
  if (!ring && gap[0] < stub) gap[0] = 0;
  if (!ring && gap[1] > branch.length - stub) gap[1] = branch.length;
  if (!ring && ((gap[0] == 0 && at(branch.first).junction < 0) ||
                (gap[1] == branch.length && at(branch.last).junction < 0)))
    return layout.curves;

  // The curve with a station at each side of the gap, and the steps that are not in it.
  Strand fuller{{}, whole.closed, whole.ends};
  std::vector<bool> kept;
  for (Index k = 0; k < steps_of(whole); ++k) {
    const Index i = k < branch.first ? k + whole.size() : k;
    const double before = i < branch.last ? gone_to(i) : kInfinity;
    const double after = i < branch.last ? gone_to(i + 1) : kInfinity;
    const auto add = [&](Station station, double from) {
      fuller.stations.push_back(std::move(station));
      kept.push_back(from < gap[0] || from >= gap[1]);
    };
    add(whole[k], before);
    for (const double edge : gap) {
      if (edge > before && edge < after)
        add(station_between(layout.space, at(i), at(i + 1), (edge - before) / (after - before)), edge);
    }
  }
  if (!whole.closed) fuller.stations.push_back(whole.stations.back());
  Strands left;
  left.reserve(layout.curves.size() + 1);
  for (Index c = 0; c < length(layout.curves); ++c)
    c == curve ? keep_steps(fuller, kept, left) : left.push_back(layout.curves[c]);
  return mended(std::move(left));
}

Strands paired(const Space& space, Strands curves, const std::function<bool(Index)>& open) {
  std::vector<Link> links;
  const auto all_stops = stops_of(curves);
  for (Index j = 0; j < length(all_stops); ++j) {
    if (!open(j)) continue;
    std::vector<std::pair<Index, Point>> tips;
    for (const auto& [c, i] : all_stops[j]) {
      if (curves[c].closed || (i > 0 && i + 1 < curves[c].size())) continue;
      const Index side = std::min<Index>(i, 1);
      const Point way = way_into(space, curves[c], side);
      for (const auto& [other, its_way] : tips) {
        const double bend = std::acos(std::clamp(-dot(way, its_way), -1.0, 1.0));
        if (bend < kMostBend && curves[c][0].label == curves[other / 2][0].label)
          links.push_back({bend, {2 * c + side, other}});
      }
      tips.emplace_back(2 * c + side, way);
    }
  }
  const std::vector<Index> partner = matched(2 * length(curves), std::move(links));
  return mended(chained(std::move(curves), partner));
}

}  // namespace stableridge::core
