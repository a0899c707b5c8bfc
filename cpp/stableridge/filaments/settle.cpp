#include "stableridge/filaments/settle.hpp"

#include "stableridge/filaments/curves.hpp"
#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {
namespace {

// Lengths are in bandwidths.
/// Stations are spaced a little under a half, so that they still are after settling.
constexpr double kSpacing = 0.42;
/// A ridge is the track's own if it is this near, at an angle with at least this cosine.
constexpr double kLeeway = 0.4;
constexpr double kParallel = 0.8;
/// A bridge up to this long is straight.
constexpr double kStraight = 4;
/// A track stops short of a blunt end. One of so many deviations is carried on, for up to this length. A
/// line map's is for twice that, since its bandwidth is less for the same width.
constexpr double kClearEnd = 4;
constexpr double kBluntReach = 4;

/// Adds stations wherever a step is over `longest` bandwidths. With `evenly` it also drops the old ones, but
/// for ends and junctions.
Strand respaced(const Space& space, Strand curve, double longest, bool evenly) {
  const Index n = curve.size();
  const Index steps = curve.closed ? n : n - 1;
  const auto after = [&](Index i) -> const Station& { return curve[i + 1 < n ? i + 1 : 0]; };
  const auto finer = [&](Index i) -> const Station& {
    return curve[i].h <= after(i).h ? curve[i] : after(i);
  };
  Vector marks(steps + 1);  // in bandwidths
  Index most = n;
  for (Index i = 0; i < steps; ++i) {
    const double step = distance(space, curve[i], after(i)) / finer(i).h;
    marks[i + 1] = marks[i] + step;
    most += floor_index(step / longest);
  }
  if (most == n && !evenly) return curve;
  Strand out{{}, curve.closed, curve.ends};
  out.stations.reserve(most);
  for (Index begin = 0, end = 1; begin < steps; begin = end++) {
    while (evenly && end < steps && curve[end].junction < 0) ++end;
    out.stations.push_back(curve[begin]);
    const double parts = std::ceil((marks[end] - marks[begin]) / longest - 1e-6);
    for (Index k = 1, i = begin; k < floor_index(parts); ++k) {
      const double mark = std::lerp(marks[begin], marks[end], static_cast<double>(k) / parts);
      while (marks[i + 1] < mark) ++i;
      const double share = (mark - marks[i]) / (marks[i + 1] - marks[i]);
      const Station& next = after(i);
      // Not at a half, where rounding would decide.
      Station& added =
          out.stations.emplace_back(curve[i].h == next.h ? (share < 0.51 ? curve[i] : next) : finer(i));
      added.x = moved(space, curve[i].x, share, offset(space, curve[i].x, next.x));
      added.junction = -1;
      added.bridged = !evenly || curve[i].bridged || next.bridged;
    }
  }
  if (!curve.closed) out.stations.push_back(curve[n - 1]);
  return out;
}

/// Calls `work(level, stations)` for each level that has some.
template <class Work>
void by_level(const Levels& levels, Strands& curves, const Work& work) {
  std::vector<std::vector<Station*>> on_level(levels.size());
  for (Strand& curve : curves) {
    for (Station& station : curve.stations) on_level[station.level].push_back(&station);
  }
  for (Index k = 0; k < length(levels); ++k) {
    if (!on_level[k].empty()) work(*levels[k], on_level[k]);
    report_share(0.25 / static_cast<double>(levels.size()));
  }
}

void onto_ridge(const Level& level, const std::vector<Station*>& stations) {
  std::vector<Point> found;
  level.with_ridge_field(3 * length(stations), [&](const Field& field) {
    found.assign(stations.size(), {});
    Search search{field, 1, level.log, [](const LocalGeometry&, const double*) { return End::kNone; }};
    search.tolerance = level.tolerance;
    parallel(length(stations), 16, [&](Chunks& chunks) {
      Follower follower(search);
      const Index d = field.ndim();
      for (Range range; chunks.next(range);) {
        for (Index i = range.begin; i < range.end; ++i) {
          const Station& station = *stations[i];
          if (!station.bridged &&
              follower.settle(station.x.data(), kLeeway * level.widest() / level.bandwidth()) == End::kNone &&
              std::abs(dot(follower.row() + d, station.way.data(), d)) > kParallel)
            found[i] = Point(follower.row(), d);
        }
      }
    });
  });
  for (Index i = 0; i < length(stations); ++i) {
    stations[i]->bridged = found[i].size() == 0;
    if (!stations[i]->bridged) stations[i]->x = std::move(found[i]);
  }
}

/// A bridge that is shorter than the blur has no course of its own, and runs straight.
void straighten_bridges(const Space& space, Strand& curve) {
  const Index n = curve.size();
  if (n < 3) return;
  std::vector<bool> loose(n);
  for (Index i = 0; i < n; ++i)
    loose[i] = curve[i].bridged && curve[i].junction < 0 && (curve.closed || (i > 0 && i + 1 < n));
  for (const auto& [begin, end] : kept_stretches(curve, loose)) {
    const auto steps = static_cast<double>(end - begin + 1);
    if (end - begin == n || steps * kSpacing > kStraight) continue;
    for (Index i = begin; i < end; ++i)
      space.between(curve[(begin + n - 1) % n].x.data(), curve[end % n].x.data(),
                    static_cast<double>(i - begin + 1) / steps, curve[i % n].x.data());
  }
}

/// A line map's tip that found no ridge would stay beside the line that did.
void align_tips(const Space& space, Strand& curve) {
  constexpr Index kBase = 4;
  for (Index side = 0; side < 2 && !curve.closed; ++side, curve.reverse()) {
    const Index first = std::ranges::find(curve.stations, false, &Station::bridged) - curve.stations.begin();
    if (static_cast<double>(first) * kSpacing > kStraight || first + kBase >= curve.size() ||
        curve[first + kBase].bridged)
      continue;
    const Point& root = curve[first].x;
    // Its way is read over as far as it is carried on.
    const Point way =
        direction(space, curve[std::min(first + std::max(kBase, first), curve.size() - 1)].x, root);
    for (Index i = first - 1;
         i >= 0 && curve[0].junction < 0 && curve.ends[0] != End::kJunction && curve[i].junction < 0; --i)
      curve[i].x = moved(space, root, dot(offset(space, root, curve[i].x), way), way);
  }
}

void read_densities(const Level& level, const std::vector<Station*>& stations) {
  level.with_density_field(length(stations), [&](const Field& field) {
    parallel(length(stations), 16, [&](Chunks& chunks) {
      const auto probe = field.probe(level.log);
      for (Range range; chunks.next(range);) {
        for (Index i = range.begin; i < range.end; ++i)
          stations[i]->density = probe->evaluate(stations[i]->x.data(), 0) ? probe->jet.density() : kNaN;
      }
    });
  });
}

}  // namespace

Strand filled(const Space& space, Strand curve, double longest) {
  return respaced(space, std::move(curve), longest, false);
}

void carry_on(const Levels& levels, const Domain& domain, Strand& curve) {
  const Space& space = levels[0]->space();
  for (Index side = 0; side < 2 && !curve.closed; ++side, curve.reverse()) {
    if (curve.ends[0] != End::kFaded) continue;
    Station tip = curve[0];
    const double half = tip.sill;
    const bool clear = tip.excess > kClearEnd * tip.noise;
    const auto gauge = levels[tip.level]->gauge();
    const double reach = kBluntReach * (curve.mapped() ? 2 : 1);
    constexpr double kStride = 0.125;
    double before = gauge->height_at(tip.x);
    for (Index k = 1; static_cast<double>(k) * kStride < reach && before > half; ++k) {
      const auto ahead = [&](double steps) { return moved(space, tip.x, steps * kStride * tip.h, tip.way); };
      const Point x = ahead(static_cast<double>(k));
      const bool outside = !gauge->read(x.data()) || !domain.contains(space, x.data());
      if (!outside && gauge->height > half) {
        before = gauge->height;
        continue;
      }
      if (outside) curve.ends[0] = End::kBoundary;
      // The last step may have ended on the very edge, where rounding decides what is inside.
      tip.x = ahead(static_cast<double>(k) -
                    (outside ? 1.25 : (half - gauge->height) / (before - gauge->height)));
      if (k > 1 && (outside || clear)) curve.stations.insert(curve.stations.begin(), tip);
      break;
    }
  }
}

void share_hubs(Strands& curves) {
  for (const std::vector<Stop>& stops : stops_of(curves)) {
    if (stops.empty()) continue;
    const auto found = std::ranges::find_if(
        stops, [&](const Stop& stop) { return !curves[stop.strand][stop.station].bridged; });
    const Stop first = found == stops.end() ? stops[0] : *found;
    const Station hub = curves[first.strand][first.station];
    for (const auto& [s, i] : stops) {
      curves[s][i].x = hub.x;
      curves[s][i].bridged = hub.bridged || curves[s][i].level != hub.level;
    }
  }
}

void settle(const Levels& levels, Strands& curves) {
  const Space& space = levels[0]->space();
  parallel_for(length(curves), 4, [&](Index c) {
    Strand& curve = curves[c] = respaced(space, std::move(curves[c]), kSpacing, true);
    const std::vector<Point> places = curve.places();
    const Arc arc(space, curve);
    for (Index i = 0; i < curve.size(); ++i) curve[i].way = heading(space, places, arc, i, curve[i].h);
  });
  by_level(levels, curves, onto_ridge);
  share_hubs(curves);
  parallel_for(length(curves), 4, [&](Index c) {
    straighten_bridges(space, curves[c]);
    if (curves[c].mapped()) align_tips(space, curves[c]);
    curves[c] = filled(space, std::move(curves[c]), kLongestSettledStep);
  });
  by_level(levels, curves, read_densities);
  // A free end may have been moved off the data.
  for (Strand& curve : curves) {
    for (Index side = 0; side < 2 && !curve.closed; ++side) {
      while (curve.size() > 2 && std::isnan(curve[curve.tip(side)].density) &&
             curve[curve.tip(side)].junction < 0)
        curve.stations.erase(curve.stations.begin() + curve.tip(side));
    }
  }
}

}  // namespace stableridge::core
