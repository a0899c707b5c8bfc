#include "stableridge/filaments/junctions.hpp"

#include "stableridge/filaments/links.hpp"

namespace stableridge::core {
namespace {

// Lengths are in spreads.
/// Any smooth gap up to this is bridged. A longer one must be as high as the filament all the way.
constexpr double kFreeGap = 4;
/// A branch fades about three spreads from the side of what it joins, and further at a shallow angle.
constexpr double kSideReach = 4.5;
constexpr double kAheadReach = 12;
/// Two curves cross if they come this near, and only once while they stay so near that they are not resolved.
constexpr double kCrossing = 0.7;
constexpr double kBeside = 2;
/// Meetings nearer than this are one junction.
constexpr double kJunctionWidth = 2.5;
/// An end that overshoots a meeting by less than this is no arm of its own.
constexpr double kOverhang = 3;
/// The cosine of 50°. Streets and branches meet more squarely.
constexpr double kShallow = 0.64;
/// A bridge may dip by this many deviations of the noise, though not to the ground.
constexpr double kDip = 1.5;
/// Two strands whose spreads differ by more than this factor are not one curve round a corner.
constexpr double kUnlike = 4;
/// A strand meets itself only further along than this.
constexpr double kLeastLoop = 12;
/// A tip joins what lies straight ahead: a step aside costs as much as this many forwards.
constexpr double kAsideCost = 3;
/// A ridge ends this near to its host's flank even with no gap in the data, so no bridge is asked for.
constexpr double kTouching = 3;

/// A blunt end is sought this many bandwidths ahead, if the excess is so many deviations: then noise
/// does not move the place where it halves.
constexpr double kBluntReach = 3;
constexpr double kClearEnd = 10;

using Place = StationIndex::Place;

/// Whether the data keep at least half of a filament's excess all the way from it to a place, as under a
/// crossing.
bool is_bright(const std::vector<Level>& levels, const Station& from, const Station& to) {
  const Space& space = levels[from.level].heights->space();
  Heights heights(levels[from.level]);
  // A filament that fades towards the place need keep only a quarter.
  const double here = heights.at(from.x.data());
  const double least = here - from.excess / 2 -
                       std::clamp(here - heights.at(to.x.data()), 0.0, std::max(0.0, from.excess) / 4);
  const Index steps =
      1 + floor_index(std::min(space.distance(from.x.data(), to.x.data()) / from.spread, 1e3));
  Coordinates x;
  double over = 0;
  for (Index i = 1; i < steps; ++i) {
    space.between(from.x.data(), to.x.data(), static_cast<double>(i) / static_cast<double>(steps), x.data());
    // On average, that is; and at each place, but for its noise.
    const double margin = heights.at(x.data()) - least;
    if (margin < -std::min(kDip * from.noise, from.excess / 5)) return false;
    over += std::min(margin, from.excess / 2);
  }
  return over >= 0;
}

/// A kernel that is narrower than its filament loses the ridge before a blunt end, where the bend along
/// outdoes the bend across. Finds where the excess has halved, straight ahead.
std::optional<Vector> blunt_end(const std::vector<Level>& levels, const Tip& tip) {
  const Station& end = *tip.station;
  const Space& space = levels[end.level].heights->space();
  if (end.bridged || !(end.excess > kClearEnd * end.noise) || space.ndim() > 3) return {};
  Heights heights(levels[end.level]);
  const double half = heights.at(end.x.data()) - end.excess + std::max(end.excess, tip.root->excess) / 2;
  const double step = end.h / 4;
  double before = heights.at(end.x.data());
  for (Index i = 1; static_cast<double>(i) * step < kBluntReach * end.h && before > half; ++i) {
    const double height = heights.beside(end.x.data(), tip.way.data(), static_cast<double>(i) * step);
    if (height <= half && i > 1) {
      Vector x = end.x;
      space.move(x.data(), (static_cast<double>(i) - (half - height) / (before - height)) * step,
                 tip.way.data(), x.data());
      return x;
    }
    before = height;
  }
  return {};
}

class Finder {
 public:
  Finder(const Space& space, const std::vector<Level>& levels, const Strands& strands)
      : space_(space), levels_(levels), strands_(strands), index_(space, strands) {
    for (const Strand& strand : strands) {
      arcs.emplace_back(space, strand);
      for (const Station& station : strand.stations) widest_ = std::max(widest_, station.spread);
    }
  }

  /// The station of the strand that a tip runs into, if any.
  Place host_of(Index strand, Index side) const {
    if (strands_[strand].closed || strands_[strand].ends[side] == End::kBoundary) return {};
    const Index at = strands_[strand].tip(side);
    const Tip tip(space_, strands_[strand], arcs[strand], at, side);
    const Station& end = *tip.station;
    Place best;
    double least = kInfinity;
    index_.nearest(
        end.x, std::min(kAheadReach * widest_, 3 * kAheadReach * end.spread), [&](const Place& place) {
          const Station& other = strands_[place.strand][place.station];
          const double spread = std::max(end.spread, other.spread);
          if (!is_other(strand, at, place, spread) || place.distance > kAheadReach * spread) return false;
          // How far the station is ahead of the tip, and to the side of the line on which the strand runs.
          const Vector way = direction(space_, tip.root->x, other.x);
          const double range = space_.distance(tip.root->x.data(), other.x.data()) / spread;
          const double aside = range * std::sqrt(std::max(0.0, 1 - square(dot(way, tip.way))));
          const double cost = place.distance / spread + kAsideCost * aside;
          if ((dot(way, tip.way) > 0 || place.distance < spread) && aside < 1 + range / 2 && cost < least) {
            least = cost;
            best = place;
          }
          return false;
        });
    if (best.strand < 0) return best;
    // However far ahead that is, the tip must have been near the host's side.
    const double reach = kSideReach * std::max(end.spread, strands_[best.strand][best.station].spread);
    const Place side_of = index_.nearest(end.x, reach, [&](const Place& place) {
      return place.strand == best.strand && is_other(strand, at, place, end.spread);
    });
    const Station& host = strands_[best.strand][best.station];
    const bool touching = best.distance < kTouching * end.spread + host.spread;
    return side_of.strand >= 0 && (touching || is_bright(levels_, end, host)) ? best : Place();
  }

  /// The station of another strand, or of a far part of the same, that passes through a station.
  Place crossing_at(Index strand, Index at) const {
    const Station& here = strands_[strand][at];
    return index_.nearest(here.x, kBeside * here.spread,
                          [&](const Place& place) { return is_other(strand, at, place, here.spread); });
  }

  std::vector<Arc> arcs;

 private:
  bool is_other(Index strand, Index at, const Place& place, double spread) const {
    return place.strand != strand || std::abs(arcs[strand].between(at, place.station)) >
                                         std::max(kLeastLoop * spread, 2 * place.distance);
  }

  const Space& space_;
  const std::vector<Level>& levels_;
  const Strands& strands_;
  StationIndex index_;
  double widest_ = 0;
};

std::vector<Place> hosts_of(const Finder& finder, Index strands) {
  std::vector<Place> hosts(2 * strands);
  parallel_for(2 * strands, 16, [&](Index t) { hosts[t] = finder.host_of(t / 2, t % 2); });
  return hosts;
}

/// At a crossing a ridge often comes in on one line and leaves on the other, and the two arms that are
/// left run into it. Cuts it where those arms continue its own two better than it does itself.
Strands untangled(const Space& space, const std::vector<Level>& levels, const Strands& strands) {
  const Finder finder(space, levels, strands);
  const std::vector<Place> hosts = hosts_of(finder, length(strands));
  std::vector<std::vector<Index>> guests(strands.size());
  for (Index t = 0; t < length(hosts); ++t) {
    if (hosts[t].strand >= 0) guests[hosts[t].strand].push_back(t);
  }
  Strands result;
  for (Index s = 0; s < length(strands); ++s) {
    const Strand& host = strands[s];
    const Arc& arc = finder.arcs[s];
    std::vector<bool> keep(host.size(), true);
    const auto tip_of = [&](Index t) {
      return Tip(space, strands[t / 2], finder.arcs[t / 2], strands[t / 2].tip(t % 2), t % 2);
    };
    for (const Index a : guests[s]) {
      for (const Index b : guests[s]) {
        const double spread = host[hosts[a].station].spread;
        const double span = arc.between(hosts[a].station, hosts[b].station);
        if (std::pair(span, b) <= std::pair(0.0, a) || span > kLongestGap * spread) continue;
        const Index begin = arc.walked(hosts[a].station, -kFreeGap * spread);
        const Index end = arc.walked(hosts[b].station, kFreeGap * spread);
        const Tip before(space, host, arc, begin, 1);
        const Tip after(space, host, arc, end, 0);
        const auto bend = [](const Gap& gap) { return gap.turn + gap.swerve; };
        const double as_it_is = bend({space, before, after}) + bend({space, tip_of(a), tip_of(b)});
        for (const auto& [first, second] : {std::pair{a, b}, {b, a}}) {
          const Gap in(space, before, tip_of(first));
          const Gap out(space, after, tip_of(second));
          if (!in.smooth() || !out.smooth() || std::max(in.length, out.length) > kLongestGap ||
              bend(in) + bend(out) > as_it_is / 2)
            continue;
          for (Index i = (begin + 1) % host.size(); i != end; i = (i + 1) % host.size()) keep[i] = false;
        }
      }
    }
    for (Strand& part : kept_parts(host, keep)) result.push_back(std::move(part));
  }
  return result;
}

/// A tip that runs into the end of a strand makes a corner of one curve, and no junction.
std::vector<Link> corners(const Space& space, const std::vector<Level>& levels, const Strands& strands) {
  const Finder finder(space, levels, strands);
  const std::vector<Place> hosts = hosts_of(finder, length(strands));
  std::vector<Link> links;
  for (Index t = 0; t < length(hosts); ++t) {
    const auto& [s, station, distance] = hosts[t];
    for (Index side = 0; side < 2 && s >= 0 && !strands[s].closed; ++side) {
      const Index other = 2 * s + side;
      const double spread = strands[s][station].spread;
      const double overhang = std::abs(finder.arcs[s].between(strands[s].tip(side), station));
      const bool engaged =
          hosts[other].strand >= 0 && hosts[other].strand != t / 2 && hosts[other].distance < distance;
      const double ratio = strands[t / 2][strands[t / 2].tip(t % 2)].spread / spread;
      const bool alike = ratio < kUnlike && ratio > 1 / kUnlike && strands[s].ends[side] != End::kBoundary;
      if (other != t && overhang < kOverhang * spread && !engaged && alike)
        links.push_back({(distance + overhang) / spread, {t, other}});
    }
  }
  return links;
}

/// Gathers places where strands meet into junctions.
class Gatherer {
 public:
  void add(const Station& at, std::array<Place, 2> stops, double spread) {
    places_.push_back({{at}});
    places_.back()[0].spread = spread;
    stops_.push_back(stops);
  }

  Meetings finish(const Space& space, const Strands& strands) const {
    const StationIndex index(space, places_);
    Meetings meetings;
    std::vector<Index> junction(places_.size(), -1);
    // The first meeting to be added stands for those near it, so that junctions cannot grow into chains.
    for (Index m = 0; m < length(places_); ++m) {
      if (junction[m] >= 0) continue;
      const Station& at = places_[m][0];
      std::vector<Place> stops;
      index.nearest(at.x, kJunctionWidth * at.spread, [&](const Place& place) {
        if (junction[place.strand] >= 0) return false;
        junction[place.strand] = length(meetings.junctions);
        stops.insert(stops.end(), stops_[place.strand].begin(), stops_[place.strand].end());
        return false;
      });
      add_stops(space, strands, at, std::move(stops), meetings);
      meetings.junctions.push_back(at.x);
    }
    return meetings;
  }

 private:
  /// One for each pass of a strand: its end if it ends there, and otherwise its nearest station.
  static void add_stops(const Space& space, const Strands& strands, const Station& at,
                        std::vector<Place> stops, Meetings& meetings) {
    for (Place& stop : stops) {
      const Strand& strand = strands[stop.strand];
      const bool tip = !strand.closed && (stop.station == 0 || stop.station + 1 == strand.size());
      stop.distance = tip ? -1 : space.distance(at.x.data(), strand[stop.station].x.data());
    }
    std::sort(stops.begin(), stops.end(), [](const Place& a, const Place& b) {
      return std::tie(a.strand, a.distance, a.station) < std::tie(b.strand, b.distance, b.station);
    });
    const Index first = length(meetings.stops);
    for (const Place& stop : stops) {
      const bool known =
          std::any_of(meetings.stops.begin() + first, meetings.stops.end(), [&](const auto& other) {
            return other.strand == stop.strand &&
                   std::abs(Arc(space, strands[stop.strand]).between(other.station, stop.station)) <
                       3 * kJunctionWidth * at.spread;
          });
      if (!known) meetings.stops.push_back({length(meetings.junctions), stop.strand, stop.station});
    }
  }

  Strands places_;
  std::vector<std::array<Place, 2>> stops_;
};

}  // namespace

std::vector<Junction> Meetings::listed() const {
  std::vector<Junction> all;
  all.reserve(junctions.size());
  for (const Vector& point : junctions) all.push_back({point, {}});
  for (const Stop& stop : stops) all[stop.junction].add(stop.strand);
  return all;
}

Strands continued(const Space& space, const std::vector<Level>& levels, Strands strands) {
  const auto allowed = [&](const Gap& gap) {
    // Only a crossing or a knot hides a filament for longer, and it comes out as it went in.
    const double unlike = std::max(gap.from->spread / gap.to->spread, gap.to->spread / gap.from->spread);
    if (gap.length >= kFreeGap && gap.length * unlike > kLongestGap) return false;
    return gap.length < kFreeGap || (gap.from->h >= gap.to->h ? is_bright(levels, *gap.from, *gap.to)
                                                              : is_bright(levels, *gap.to, *gap.from));
  };
  strands = linked(space, std::move(strands), kFreeGap, allowed);
  strands = linked(space, untangled(space, levels, strands), kLongestGap, allowed);
  const std::vector<Link> links = corners(space, levels, strands);
  return joined(space, std::move(strands), links);
}

std::vector<bool> attached(const Space& space, const std::vector<Level>& levels, const Strands& strands) {
  const std::vector<Place> hosts = hosts_of(Finder(space, levels, strands), length(strands));
  std::vector<bool> result(strands.size());
  for (Index t = 0; t < length(hosts); ++t) {
    if (hosts[t].strand >= 0) result[t / 2] = result[hosts[t].strand] = true;
  }
  return result;
}

void mark_braids(const Space& space, const std::vector<Level>& levels, Strands& strands) {
  const Finder finder(space, levels, strands);
  const std::vector<Place> hosts = hosts_of(finder, length(strands));
  for (Index t = 0; t < length(hosts); ++t) {
    const auto& [s, station, distance] = hosts[t];
    if (s < 0) continue;
    const Strand& host = strands[s];
    const Index at = strands[t / 2].tip(t % 2);
    Station& end = strands[t / 2][at];
    const Tip tip(space, strands[t / 2], finder.arcs[t / 2], at, t % 2);
    const double cosine =
        dot(tip.way, heading(space, host, finder.arcs[s], station, 2 * host[station].spread));
    // An end that only takes up where another stops has not run into it.
    const Index behind = host.tip(cosine > 0 ? 0 : 1);
    const bool continues =
        !host.closed && std::abs(finder.arcs[s].between(behind, station)) < kOverhang * host[station].spread;
    if (std::abs(cosine) > kShallow && !continues && is_bright(levels, end, host[station]))
      end.braids = std::max(end.braids, 1.0);
  }
}

Meetings meet(const Space& space, const Domain& domain, const std::vector<Level>& levels, Strands& strands) {
  const Strands before = strands;
  const Finder finder(space, levels, before);
  const std::vector<Place> hosts = hosts_of(finder, length(strands));
  std::vector<Index> shifts(strands.size());
  for (Index t = 0; t < length(hosts); ++t) {
    Strand& strand = strands[t / 2];
    std::optional<Vector> target;
    if (hosts[t].strand >= 0) {
      target = before[hosts[t].strand][hosts[t].station].x;
    } else if (!strand.closed && strand.ends[t % 2] == End::kFaded) {
      target = blunt_end(levels, {space, before, t / 2, t % 2});
      if (target && !domain.contains(space, target->data())) continue;
    }
    if (!target) continue;
    if (t % 2 == 0) strand.reverse();
    Station last = strand.stations.back();
    last.x = *target;
    last.bridged = true;
    bridge_to(space, strand, last);
    strand.stations.push_back(last);
    if (hosts[t].strand >= 0) strand.ends[1] = End::kJunction;
    if (t % 2 == 0) {
      strand.reverse();
      shifts[t / 2] = strand.size() - before[t / 2].size();
    }
  }

  Gatherer gatherer;
  const auto shifted = [&](Place place) {
    place.station += shifts[place.strand];
    return place;
  };
  for (Index s = 0; s < length(before); ++s) {
    std::vector<Place> near(before[s].size());
    parallel_for(length(near), 512, [&](Index i) { near[i] = finder.crossing_at(s, i); });
    for (Index begin = 0, end = 0; begin < length(near); begin = end) {
      Index closest = begin;
      for (; end < length(near) && near[end].strand == near[begin].strand; ++end)
        closest = near[end].distance < near[closest].distance ? end : closest;
      if (near[closest].distance < kCrossing * before[s][closest].spread)
        gatherer.add(before[s][closest], {shifted({s, closest}), shifted(near[closest])},
                     before[s][closest].spread);
    }
  }
  for (Index t = 0; t < length(hosts); ++t) {
    if (hosts[t].strand < 0) continue;
    const Station& host = before[hosts[t].strand][hosts[t].station];
    const Index tip = strands[t / 2].tip(t % 2);
    gatherer.add(host, {Place{t / 2, tip}, shifted(hosts[t])},
                 std::max(host.spread, strands[t / 2][tip].spread));
  }
  return gatherer.finish(space, strands);
}

}  // namespace stableridge::core
