#include "stableridge/network/graft.hpp"

#include "stableridge/filaments/settle.hpp"
#include "stableridge/network/edits.hpp"

namespace stableridge::core {
namespace {

/// A path that is on the network for fewer than so many widths only crosses it.
constexpr double kCrossing = 3;
/// A long step, as other programs draw them, is cut into at most so many, so that it has a place to join.
constexpr double kMostParts = 256;

double breadth(const Station& at) { return at.width > 0 ? at.width : at.h; }

Strand with_short_steps(const Space& space, const Strand& curve) {
  Strand out{{}, curve.closed, curve.ends};
  for (Index i = 0; i < curve.size(); ++i) {
    out.stations.push_back(curve[i]);
    if (i + 1 == curve.size() && !curve.closed) break;
    const Station& next = curve[(i + 1) % curve.size()];
    const Index parts =
        floor_index(std::min(kMostParts, distance(space, curve[i], next) / breadth(curve[i])));
    for (Index k = 1; k < parts; ++k)
      out.stations.push_back(
          station_between(space, curve[i], next, static_cast<double>(k) / static_cast<double>(parts)));
  }
  return out;
}

}  // namespace

Graft::Graft(const Layout& layout, const Point& middle, double reach)
    : space_(layout.space), curves_(layout.curves), junctions_(layout.junctions) {
  for (Index c = 0; c < length(curves_); ++c) {
    Strand& curve = curves_[c];
    const auto near = [&](const Station& at) {
      return distance(space_, middle, at.x) < reach + 2 * (breadth(at) + at.h);
    };
    if (std::ranges::none_of(curve.stations, near)) continue;
    curve = with_short_steps(space_, curve);
    for (Index i = 0; i < (curve.closed ? curve.size() : curve.size() - 1); ++i) {
      steps_.push_back({c, i});
      append(starts_, curve[i].x.data(), space_.ndim());
      append(ends_, curve[(i + 1) % curve.size()].x.data(), space_.ndim());
    }
  }
  if (!steps_.empty()) tree_.emplace(space_, rows_of(starts_, space_.ndim()), rows_of(ends_, space_.ndim()));
}

std::pair<Stop, double> Graft::nearest(const Point& x) const {
  const SegmentTree::Hit hit = tree_ ? tree_->nearest(x.data()) : SegmentTree::Hit();
  if (hit.segment < 0) return {{}, kInfinity};
  const auto [c, i] = steps_[hit.segment];
  return {{c, hit.share < 0.5 ? i : (i + 1) % curves_[c].size()}, hit.distance};
}

bool Graft::taken(const Point& x) const {
  const auto [stop, apart] = nearest(x);
  return apart < kInfinity && apart < breadth(station(stop)) / 2;
}

double Graft::width_near(const Point& x) const {
  const auto [stop, apart] = nearest(x);
  return apart < kInfinity ? station(stop).width : kNaN;
}

bool Graft::is_tip(const Stop& stop) const {
  const Strand& curve = curves_[stop.strand];
  return !curve.closed && (stop.station == 0 || stop.station + 1 == curve.size());
}

/// A junction or a free end within a width serves, where a new junction would leave a stub.
Stop Graft::joint_at(Stop stop) const {
  const Strand& curve = curves_[stop.strand];
  const Station& own = station(stop);
  double best = breadth(own);
  const Index from = stop.station;
  for (const Index way : {1, -1}) {
    for (Index k = 0; k < curve.size(); ++k) {
      const Index i = curve.closed ? (from + way * k + curve.size()) % curve.size() : from + way * k;
      if (i < 0 || i == curve.size() || distance(space_, own, curve[i]) >= best) break;
      if (curve[i].junction < 0 && !is_tip({stop.strand, i})) continue;
      best = distance(space_, own, curve[i]);
      stop.station = i;
    }
  }
  return stop;
}

Station Graft::hub_at(const Stop& stop) {
  Station& hub = station(stop);
  if (hub.junction < 0) hub.junction = junctions_++;
  touched_.push_back(hub.junction);
  return hub;
}

void Graft::add(Strand stretch, const std::array<std::optional<Stop>, 2>& joints) {
  const std::int32_t label = stretch[0].label;
  for (const Index side : {0, 1}) {
    if (!joints[side]) continue;
    const Station hub = hub_at(*joints[side]);
    // It runs straight into the hub from where it is clear of it.
    if (side == 0) stretch.reverse();
    while (stretch.size() > 1 && distance(space_, stretch.stations.back(), hub) < breadth(hub) / 2)
      stretch.stations.pop_back();
    stretch.stations.push_back(hub);
    if (side == 0) stretch.reverse();
    for (Station& at : stretch.stations)
      std::tie(at.label, at.significance) = std::pair(label, hub.significance);
  }
  stretch.ends = {End::kFaded, End::kFaded};
  if (stretch.size() > 1 && Arc(space_, stretch).total() > 0)
    added_.push_back(filled(space_, std::move(stretch), kLongestSettledStep));
}

Strands Graft::with(Strand path, std::int32_t label) && {
  const Index n = path.size();
  const Arc arc(space_, path);
  std::vector<Stop> hosts(n);
  Vector gaps(n);  // in widths
  for (Index i = 0; i < n; ++i) {
    path[i].label = label;
    std::tie(hosts[i], gaps[i]) = nearest(path[i].x);
    if (gaps[i] < kInfinity) gaps[i] /= std::max(breadth(station(hosts[i])), breadth(path[i]));
  }
  const auto on = [&](Index i) { return gaps[i] < 0.5; };
  // Where the free stretch that ends at a station joins. Both sides of a crossing come to one place.
  const auto joint = [&](Index end, Index way) -> std::optional<Stop> {
    if (end + way < 0 || end + way == n)
      return gaps[end] < 1 ? std::optional(joint_at(hosts[end])) : std::nullopt;
    Index best = end + way;
    for (Index i = best; i >= 0 && i < n && on(i); i += way) {
      if (std::abs(arc.between(end, i)) > kCrossing * breadth(station(hosts[i])))
        return joint_at(hosts[end + way]);
      if (gaps[i] < gaps[best]) best = i;
    }
    return joint_at(hosts[best]);
  };
  for (Index begin = 0, end = 1; begin < n; begin = end++) {
    if (!on(begin)) {
      while (end < n && !on(end)) ++end;
      const std::optional<Stop> first = joint(begin, -1);
      const std::optional<Stop> last = joint(end - 1, 1);
      // A short excursion beside one curve is that curve, drawn roughly.
      const bool beside = first && last && first->strand == last->strand && !is_tip(*first) &&
                          !is_tip(*last) && *std::max_element(&gaps[begin], &gaps[end - 1] + 1) < 1;
      if (!beside) add(path.part(begin, end), {first, last});
    } else if (end < n && on(end)) {
      // A gap that is narrower than the lines has no free station in it.
      const Stop from = joint_at(hosts[begin]);
      const Stop to = joint_at(hosts[end]);
      const auto free = [&](const Stop& stop) { return is_tip(stop) && station(stop).junction < 0; };
      const bool apart =
          from.strand != to.strand || std::abs(from.station - to.station) + 1 == curves_[to.strand].size();
      if (apart && (free(from) || free(to)) &&
          (from.strand != to.strand ||
           Arc(space_, curves_[to.strand]).total() > 3 * distance(space_, station(from), station(to))))
        added_.push_back({{hub_at(from), hub_at(to)}});
    }
  }
  // A path that comes back to its start is a loop.
  if (added_.size() == 1 && touched_.empty() && distance(space_, path[0], path[n - 1]) < breadth(path[0]) &&
      arc.total() > 2 * kCrossing * breadth(path[0])) {
    if (distance(space_, path[0], path[n - 1]) < path[0].h / 4) added_[0].stations.pop_back();
    added_[0].closed = true;
    added_[0] = filled(space_, std::move(added_[0]), kLongestSettledStep);
  }
  std::ranges::move(added_, std::back_inserter(curves_));
  return paired(space_, std::move(curves_),
                [&](Index junction) { return std::ranges::count(touched_, junction) > 0; });
}

}  // namespace stableridge::core
