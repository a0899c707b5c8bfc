#include "stableridge/sample_search/pairing.hpp"

#include <map>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"
#include "stableridge/ridge/curves.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {
namespace {

// Lengths are in bandwidths.
/// Forks nearer than this are one junction, since even the finer of their kernels cannot part them.
constexpr double kJunctionWidth = 3;
/// Two lines that cross at a shallow angle look like one for up to this length.
constexpr double kLongestCrossing = 25;
/// An arm's way is read over this baseline. It starts between these two distances out, where it has this
/// score, and if it is strong after the last place where it has not.
constexpr double kBaseline = 4;
constexpr double kClear = 2;
constexpr double kMostClear = 6;
constexpr double kArmScore = 3;
/// This share of a strong arm's own bend is carried on into the junction.
constexpr double kArmBend = 0.7;
/// A crossing moves to where its arms point, which at a shallow angle takes this many rounds. Stations nearer
/// to it than the second, or past it, are dropped.
constexpr Index kCentreRounds = 40;
constexpr double kCentreClear = 1.5;
/// So does a fork whose arms all have this strength, and so a way that can be trusted.
constexpr double kSureArm = 8;
/// Arms that pass that place at more than this, as bent ones do, say nothing of where they meet.
constexpr double kMostMiss = 0.75;

/// A branch as it comes to a junction, read clear of the junction's own width.
struct Arm {
  Arm() = default;
  Arm(const Space& space, const Strand& branch, const Arc& arc, Index side) {
    const Index tip = branch.tip(side);
    const double inwards =
        (side == 0 ? 1 : -1) *
        std::min(std::max(branch[tip].h, branch[branch.size() / 2].h), arc.total() / (kClear + kBaseline));
    Index near = arc.walked(tip, kClear * inwards);
    const Index step = side == 0 ? 1 : -1;
    // The tip may have been moved to the middle of a crossing, so the distance counts from the next station.
    for (Index i = near; i != branch.tip(1 - side) && std::abs(arc.between(tip + step, i)) <
                                                          std::min(arc.total() / 3, kMostClear * branch[i].h);
         i += step) {
      if (branch[i].score < kArmScore &&
          (i == near || branch[arc.walked(i, kBaseline * inwards)].strength > kSureArm))
        near = i + step;
    }
    near = std::clamp<Index>(near, side, branch.size() - 2 + side);
    const Index far = arc.walked(near, kBaseline * inwards);
    const Index further = arc.walked(far, kBaseline * inwards);
    clear = std::abs(near - tip);
    strength = branch[far].strength;
    root = branch[near].x;
    way = direction(space, root, branch[far].x).times(-1);
    if (further != far) {
      const Point before = direction(space, branch[far].x, branch[further].x).times(-1);
      const double share = kArmBend * std::clamp(branch[far].strength / 10, 0.0, 1.0) *
                           std::abs(arc.between(far, further) / arc.between(near, further)) * 2;
      way = Point(way).add(share, way).add(-share, before).unit();
    }
  }

  /// The number of stations from the tip to the root.
  Index clear = 0;
  double strength = 0;
  Point root;
  /// Towards the junction.
  Point way;
};

/// The arm at each tip that is at a junction.
std::vector<Arm> arms_of(const Space& space, const Strands& branches) {
  std::vector<Arm> arms(2 * branches.size());
  parallel_for(length(branches), 64, [&](Index b) {
    const Arc arc(space, branches[b]);
    for (const Index side : {0, 1}) {
      if (branches[b][branches[b].tip(side)].junction >= 0)
        arms[2 * b + side] = Arm(space, branches[b], arc, side);
    }
  });
  return arms;
}

double angle(const Point& a, const Point& b) { return std::acos(std::clamp(dot(a, b), -1.0, 1.0)); }

/// How much a curve must turn to run from one arm into another.
double bend(const Space& space, const Arm& a, const Arm& b) {
  // Each way is compared with the chord in its own frame, as a curved space requires.
  return angle(a.way, direction(space, a.root, b.root)) + angle(b.way, direction(space, b.root, a.root));
}

/// The tips at each junction.
std::map<Index, std::vector<Index>> tips_of(const Strands& strands) {
  std::map<Index, std::vector<Index>> tips;
  for (Index t = 0; t < 2 * length(strands); ++t) {
    const Strand& strand = strands[t / 2];
    if (const Index junction = strand[strand.tip(t % 2)].junction; junction >= 0 && !strand.closed)
      tips[junction].push_back(t);
  }
  return tips;
}

/// Shrinks the links between the forks of one crossing to a point.
Strands gathered(const Space& space, Strands branches) {
  auto tips = tips_of(branches);
  const auto end = [&](Index t) -> Station& { return branches[t / 2][branches[t / 2].tip(t % 2)]; };
  const auto length_of = [&](Index b) {
    return Arc(space, branches[b]).total() / std::min(end(2 * b).h, end(2 * b + 1).h);
  };
  Vector lengths(branches.size());
  parallel_for(length(branches), 64, [&](Index b) { lengths[b] = length_of(b); });
  const std::vector<Arm> all_arms = arms_of(space, branches);
  const auto crosses = [&](Index b) {
    std::array<std::vector<const Arm*>, 2> arms;
    for (const Index side : {0, 1}) {
      for (const Index t : tips[end(2 * b + side).junction]) {
        if (t / 2 != b) arms[side].push_back(&all_arms[t]);
      }
    }
    if (arms[0].size() != 2 || arms[1].size() != 2) return false;
    const auto straight = [&](Index i, Index j) {
      return bend(space, *arms[0][i], *arms[1][j]) < kCrossingBend;
    };
    return (straight(0, 0) && straight(1, 1)) || (straight(0, 1) && straight(1, 0));
  };
  std::vector<bool> gone(branches.size());
  for (const Index b : ascending_order(lengths)) {
    if (lengths[b] > kLongestCrossing) break;
    const Index first = end(2 * b).junction;
    const Index second = end(2 * b + 1).junction;
    if (first < 0 || second < 0 || branches[b].closed) continue;
    const double apart = end(2 * b).bridged || end(2 * b + 1).bridged ? length_of(b) : lengths[b];
    if (first == second ? apart > 3 * kJunctionWidth : apart > kJunctionWidth && !crosses(b)) continue;
    gone[b] = true;
    Station middle = end(2 * b + (end(2 * b + 1).h < end(2 * b).h ? 1 : 0));
    space.between(end(2 * b).x.data(), end(2 * b + 1).x.data(), 0.5, middle.x.data());
    std::vector<Index>& all = tips[first];
    if (second != first) {
      all.insert(all.end(), tips[second].begin(), tips[second].end());
      tips.erase(second);
    }
    std::erase_if(all, [&](Index t) { return t / 2 == b; });
    middle.bridged = true;
    for (const Index t : all) end(t) = middle;
  }
  Strands kept;
  for (Index b = 0; b < length(branches); ++b) {
    if (!gone[b]) kept.push_back(std::move(branches[b]));
  }
  return kept;
}

/// Tracks go astray inside a crossing, so its place is taken from the arms, and they run straight to it.
void centre(const Space& space, const std::vector<Index>& tips, const std::vector<Arm>& arms,
            Strands& branches) {
  Station hub = branches[tips[0] / 2][branches[tips[0] / 2].tip(tips[0] % 2)];
  const Point first = hub.x;
  for (Index round = 0; round < kCentreRounds; ++round) {
    Point pull(space.ndim());
    for (const Arm& arm : arms) {
      const Point gap = offset(space, hub.x, arm.root);
      pull.add(1, gap).add(-dot(gap, arm.way), arm.way);
    }
    hub.x = moved(space, hub.x, 1 / static_cast<double>(arms.size()), pull);
  }
  double miss = 0;
  double room = kInfinity;  // it stays well inside the arms' roots
  for (const Arm& arm : arms) {
    const Point gap = offset(space, hub.x, arm.root);
    miss += (dot(gap, gap) - square(dot(gap, arm.way))) / static_cast<double>(arms.size());
    room = std::min(room, norm(gap));
  }
  if (miss > square(kMostMiss * hub.h) ||
      !(space.distance(first.data(), hub.x.data()) < std::max(kJunctionWidth * hub.h, room)))
    return;
  for (Index a = 0; a < length(tips); ++a) {
    Strand& branch = branches[tips[a] / 2];
    std::vector<Station>& stations = branch.stations;
    if (tips[a] % 2 == 0) branch.reverse();
    stations.pop_back();
    for (Index k = 1; k < arms[a].clear && branch.size() > 2 && stations.back().score < kArmScore; ++k)
      stations.pop_back();
    const auto reached = [&](const Station& at) {
      return distance(space, at, hub) < kCentreClear * at.h ||
             dot(offset(space, at.x, hub.x), arms[a].way) < 0;
    };
    while (branch.size() > 2 && reached(stations.back())) stations.pop_back();
    stations.push_back(hub);
    if (tips[a] % 2 == 0) branch.reverse();
  }
}

}  // namespace

Strands branches_of(const Selection& selection) {
  const Graph& graph = selection.graph;
  const Index nodes = length(graph.nodes);
  const Incidence at(nodes, graph.edges, selection.kept);
  std::vector<bool> walked(graph.edges.size());
  Strands branches;
  const auto add = [&](Index node) {
    Station& station = branches.back().stations.emplace_back(*graph.nodes[node]);
    station.significance = selection.significance[node];
    station.junction = at[node].size() > 2 ? node : -1;
  };
  // What is left after the branches are lone loops.
  for (const bool loops : {false, true}) {
    for (Index first = 0; first < nodes; ++first) {
      if (!loops && at[first].size() == 2) continue;
      for (Index e : at[first]) {
        if (walked[e]) continue;
        branches.emplace_back().closed = loops;
        add(first);
        for (Index node = first; !walked[e];) {
          walked[e] = true;
          node = graph.edges[e].other(node);
          if (!loops || node != first) add(node);
          if (at[node].size() == 2) e = at[node][0] + at[node][1] - e;
        }
      }
    }
  }
  return branches;
}

Strands curves_of(const Space& space, Strands branches) {
  branches = gathered(space, std::move(branches));
  std::vector<Arm> arms = arms_of(space, branches);
  for (const auto& [junction, tips] : tips_of(branches)) {
    std::vector<Arm> own;
    for (const Index t : tips) own.push_back(arms[t]);
    const bool sure = std::ranges::all_of(own, [](const Arm& arm) { return arm.strength > kSureArm; });
    if (tips.size() > 3 || sure) centre(space, tips, own, branches);
  }
  arms = arms_of(space, branches);
  std::vector<Link> links;
  for (const auto& [junction, tips] : tips_of(branches)) {
    for (Index a = 0; a < length(tips); ++a) {
      for (Index b = 0; b < a; ++b) {
        const double cost = bend(space, arms[tips[a]], arms[tips[b]]);
        // At a crossing, one pair also decides the other.
        std::vector<Index> rest = tips;
        std::erase_if(rest, [&](Index t) { return t == tips[a] || t == tips[b]; });
        const double other =
            rest.size() == 2 ? std::min(kMostBend, bend(space, arms[rest[0]], arms[rest[1]])) : 0.0;
        if (cost < kMostBend) links.push_back({cost + other, {tips[a], tips[b]}});
      }
    }
  }
  const std::vector<Index> partner = matched(2 * length(branches), std::move(links));
  return mended(chained(std::move(branches), partner));
}

}  // namespace stableridge::core
