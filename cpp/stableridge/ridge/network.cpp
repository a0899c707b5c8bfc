// Ridges do not branch: one curve ends a little short of another. Junctions are found by joining such ends.
#include <optional>

#include "stableridge/ridge/curves.hpp"
#include "stableridge/spatial/grid.hpp"
#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {
namespace {

// In units of the field's detail.
constexpr double kLongestStitch = 0.49;
constexpr double kEvenSpacing = 0.45;
constexpr double kMostSag = 0.0125;  // as for the tracer's own steps
constexpr double kJunctionReach = 3;
constexpr double kJunctionWidth = 3;

/// One end of an open curve. Tips 2c and 2c + 1 are the first and last points of curve c.
struct Tip {
  Tip(const std::vector<Curve>& curves, Index tip)
      : points(curves[tip / 2].points),
        row(tip % 2 == 0 ? 0 : points.size() - 1),
        end(curves[tip / 2].ends[tip % 2]) {}

  const double* point() const { return points.point(row); }
  /// Whether the user's floor or domain ended it, and not the ridge's own shape.
  bool cut() const { return end == End::kFloor || end == End::kBoundary || end == End::kLimit; }

  /// The cosine between the way out of this tip and the way to `target`.
  double facing(const Space& space, const double* target) const {
    Coordinates way;
    space.displacement(point(), target, way.data());
    const double distance = space.distance(point(), target);
    return distance == 0
               ? 1.0
               : (row == 0 ? -1 : 1) * dot(way.data(), points.tangent(row), space.ndim()) / distance;
  }

  const RidgePoints& points;
  Index row;
  End end;
};

/// For each tip, the tip that faces it across a gap no longer than a step, or −1.
std::vector<Index> pair_tips(const Space& space, double unit, const std::vector<Curve>& curves) {
  const Index count = 2 * length(curves);
  Vector places;
  for (Index tip = 0; tip < count; ++tip) append(places, Tip(curves, tip).point(), space.ndim());
  Grid grid(space, unit, rows_of(places, space.ndim()));
  std::vector<Link> gaps;
  for (Index a = 0; a < count; ++a) {
    const Tip here(curves, a);
    grid.any_near(here.point(), kLongestStitch * unit, [&](Index b) {
      const Tip there(curves, b);
      if (here.end == End::kNone || there.end == End::kNone || (here.cut() && there.cut())) return false;
      const double gap = space.distance(here.point(), there.point());
      if (gap < kLongestStitch * unit && here.facing(space, there.point()) > 0.7 &&
          there.facing(space, here.point()) > 0.7) {
        gaps.push_back({gap, {a, b}});
      }
      return false;
    });
    grid.insert(here.point());
  }
  return matched(count, std::move(gaps));
}

/// Tracing takes short steps wherever the ridge bends. Dropping those points again spaces the rest
/// about evenly, as far as the chords stay on the curve.
void even_out(const Space& space, double unit, Curve& curve) {
  const RidgePoints& points = curve.points;
  RidgePoints kept(space.ndim(), 1);
  kept.values.reserve(points.values.size());
  const auto step_after = [&](Index p) {
    return space.distance(points.point(p), points.point((p + 1) % points.size()));
  };
  // How far a point would be from the chord that passes it over.
  const auto sag = [&](Index p) {
    const double* from = kept.point(kept.size() - 1);
    const double* to = points.point((p + 1) % points.size());
    Coordinates foot;
    space.between(from, to, space.foot(from, to, points.point(p)), foot.data());
    return space.distance(points.point(p), foot.data());
  };
  double arc = kInfinity;  // since the last point kept
  for (Index p = 0; p < points.size(); ++p) {
    const double ahead = step_after(p);
    if (arc + ahead > kEvenSpacing * unit || (p + 1 == points.size() && !curve.closed) ||
        sag(p) > kMostSag * unit) {
      kept.push(points.point(p));
      arc = 0;
    }
    arc += ahead;
  }
  if (kept.size() > 2 || !curve.closed) curve.points = std::move(kept);
}

void join(const Space& space, double unit, Network& network) {
  std::vector<Curve>& curves = network.curves;
  Segments segments;
  for (Index c = 0; c < length(curves); ++c)
    segments.add(space, curves[c].points.rows(), curves[c].closed, c);
  const Rows starts = rows_of(segments.starts, space.ndim());
  const SegmentTree tree(space, starts, rows_of(segments.ends, space.ndim()));
  Grid grid(space, kJunctionWidth * unit, starts);

  for (Index t = 0; t < 2 * length(curves); ++t) {
    checkpoint();
    const Tip tip(curves, t);
    if (tip.end == End::kNone || tip.cut()) continue;
    const double position = t % 2 == 0 ? 0.0 : curves[t / 2].length;
    const auto hit = tree.nearest(tip.point(), kJunctionReach * unit, [&](Index s) {
      if (segments.owners[s] == t / 2 &&
          std::abs(segments.positions[s] - position) < 3 * kJunctionReach * unit)
        return false;
      return tip.facing(space, starts[s]) > 0.3 || space.distance(tip.point(), starts[s]) < unit;
    });
    End& end = curves[t / 2].ends[t % 2];
    if (hit.segment < 0) {
      if (end == End::kJunction) end = End::kDegenerate;  // it ran into a spur that was dropped
      continue;
    }
    end = End::kJunction;
    Vector place(space.ndim());
    tree.place_of(hit, place.data());
    Index id = length(network.junctions);
    const bool known = grid.any_near(place.data(), kJunctionWidth * unit, [&](Index j) {
      if (space.distance(place.data(), network.junctions[j].point.data()) < kJunctionWidth * unit) id = j;
      return id == j;
    });
    if (!known) {
      grid.insert(place.data());
      network.junctions.push_back({place, {}});
    }
    network.junctions[id].add(t / 2);
    network.junctions[id].add(segments.owners[hit.segment]);
  }
}

}  // namespace

double Segments::add(const Space& space, Rows points, bool closed, Index owner) {
  double arc = 0;
  for (Index p = 0; p < points.count - (closed ? 0 : 1); ++p) {
    const double* next = points[(p + 1) % points.count];
    append(starts, points[p], space.ndim());
    append(ends, next, space.ndim());
    positions.push_back(arc);
    owners.push_back(owner);
    arc += space.distance(points[p], next);
  }
  return arc;
}

void Junction::add(Index curve) {
  const auto at = std::lower_bound(curves.begin(), curves.end(), curve);
  if (at == curves.end() || *at != curve) curves.insert(at, curve);
}

std::vector<Index> matched(Index tips, std::vector<Link> links) {
  std::sort(links.begin(), links.end());
  std::vector<Index> partner(tips, -1);
  for (const auto& [cost, pair] : links) {
    if (partner[pair[0]] >= 0 || partner[pair[1]] >= 0) continue;
    partner[pair[0]] = pair[1];
    partner[pair[1]] = pair[0];
  }
  return partner;
}

std::vector<Chain> chains_of(const std::vector<Index>& partner) {
  std::vector<bool> used(partner.size() / 2);
  std::vector<Chain> chains;
  // Chains start at a free tip. What is left after them are rings.
  for (const bool rings : {false, true}) {
    for (Index first = 0; first < length(partner); ++first) {
      if (used[first / 2] || (!rings && partner[first] >= 0)) continue;
      chains.push_back({{}, rings});
      for (Index tip = first; tip >= 0 && !used[tip / 2]; tip = partner[tip ^ 1]) {
        used[tip / 2] = true;
        chains.back().tips.push_back(tip);
      }
    }
  }
  return chains;
}

std::vector<Curve> stitched(const Field& field, std::vector<Curve> pieces) {
  const Space& space = field.space();
  const double unit = field.scale() * field.detail();
  const std::vector<Chain> chains = chains_of(pair_tips(space, unit, pieces));
  std::vector<Curve> curves(chains.size(), Curve(space.ndim()));
  parallel_for(length(chains), 64, [&](Index c) {
    const auto& [tips, ring] = chains[c];
    Curve& curve = curves[c];
    for (const Index tip : tips) {
      RidgePoints points = std::move(pieces[tip / 2].points);
      if (tip % 2 == 1) points.reverse();
      curve.points.extend(points);
    }
    curve.closed = ring || pieces[tips[0] / 2].closed;
    if (!curve.closed)
      curve.ends = {pieces[tips[0] / 2].ends[tips[0] % 2], pieces[tips.back() / 2].ends[1 - tips.back() % 2]};
    even_out(space, unit, curve);
    curve.length = Segments().add(space, curve.points.rows(), curve.closed, 0);
  });
  return curves;
}

Network assemble(const Field& field, std::vector<Curve> pieces, double min_length) {
  const Space& space = field.space();
  const double unit = field.scale() * field.detail();
  Network network;
  for (Curve& curve : stitched(field, std::move(pieces))) {
    if (curve.length >= min_length) network.curves.push_back(std::move(curve));
  }
  std::stable_sort(network.curves.begin(), network.curves.end(),
                   [](const Curve& a, const Curve& b) { return a.length > b.length; });
  if (!network.curves.empty()) join(space, unit, network);
  return network;
}

}  // namespace stableridge::core
