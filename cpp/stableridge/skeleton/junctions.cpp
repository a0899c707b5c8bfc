#include "stableridge/skeleton/junctions.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"
#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {
namespace {

/// Two lines that cross at a shallow angle share a link of up to so many radii.
constexpr double kLongestCrossing = 24;
/// The weight of a hub's own place, beside 1 for each line that points at it. It decides where they are
/// parallel.
constexpr double kStay = 0.004;
/// A line's way is read over so many times the length that it must be carried on, or its radius and two
/// pixels.
constexpr double kBaseline = 1.5;
/// The sides of a kink meet at under this angle, and within so many times their radius and a pixel of its
/// tip.
constexpr double kSharpKink = 1;
constexpr double kKinkTip = 1.5;
/// In pairing lines, a change of width by a factor of e counts as a bend of this angle.
constexpr double kUnlike = 0.5;
/// A hub moves by at most so many radii.
constexpr double kMostMove = 4;

/// A line as it comes to a hub, read where it is sure.
struct Approach {
  Approach() = default;
  Approach(const Line& line, Index side) {
    while (first < line.size() / 2 - 1 && !line.from(side, first).sure) ++first;
    root = line.from(side, first).x;
    const double baseline =
        kBaseline * std::max(2 + line.from(side, first).radius, norm(root - line.from(side, 0).x));
    Index far = first + 1;
    while (far + 1 < line.size() && line.from(side, far + 1).sure &&
           norm(line.from(side, far).x - root) < baseline)
      ++far;
    // By least squares.
    const auto count = static_cast<double>(far - first + 1);
    Position middle{};
    for (Index i = first; i <= far; ++i) {
      middle += (1 / count) * line.from(side, i).x;
      way += static_cast<double>(first + far - 2 * i) * (line.from(side, i).x - root);
    }
    way = unit(way);
    root = middle + dot(root - middle, way) * way;
  }

  /// The root's bead, from that end.
  Index first = 0;
  Position root{};
  /// Towards the hub.
  Position way{};
};

/// How much a curve must turn to run from one line into another.
double bend(const Approach& a, const Approach& b) {
  // The ways count in the chord too, since the roots may be only a pixel apart.
  const Position chord = unit(b.root - a.root + a.way - b.way);
  return angle(a.way, chord) + angle(b.way, -1 * chord);
}

/// Tips 2l and 2l + 1 are the two ends of line l.
struct Meetings {
  explicit Meetings(const Drawing& drawing) : tips(drawing.hubs.size()), arms(2 * drawing.lines.size()) {
    for (Index t = 0; t < length(arms); ++t) {
      const Line& line = drawing.lines[t / 2];
      if (line.hubs[t % 2] < 0) continue;
      tips[line.hubs[t % 2]].push_back(t);
      arms[t] = Approach(line, t % 2);
    }
  }

  /// Whether a link is only the stretch that two straight lines share.
  bool crossing(Index link, const std::array<Index, 2>& hubs, const Room& room) const {
    std::vector<const Approach*> others;
    for (const Index hub : hubs) {
      if (tips[hub].size() != 3) return false;
      for (const Index t : tips[hub]) {
        if (t / 2 != link) others.push_back(&arms[t]);
      }
    }
    const auto straight = [&](Index a, Index b) {
      return bend(*others[a], *others[b]) < kCrossingBend &&
             clear_between(room, others[a]->root, others[b]->root);
    };
    return (straight(0, 2) && straight(1, 3)) || (straight(0, 3) && straight(1, 2));
  }

  /// For each hub.
  std::vector<std::vector<Index>> tips;
  std::vector<Approach> arms;
};

/// The place nearest to all the lines' tangents, by Cramer's rule.
Position aim_of(const Meetings& meetings, const std::vector<Index>& tips, const Position& start) {
  std::array<Position, 3> rows{{{{kStay, 0, 0}}, {{0, kStay, 0}}, {{0, 0, kStay}}}};
  Position pull{};
  for (const Index t : tips) {
    const auto& [first, root, way] = meetings.arms[t];
    pull += root - start - dot(root - start, way) * way;
    for (Index a = 0; a < 3; ++a) {
      rows[a] += -way[a] * way;
      rows[a][a] += 1;
    }
  }
  const auto cross = [](const Position& a, const Position& b) {
    return Position{{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
  };
  const Position move = pull[0] * cross(rows[1], rows[2]) + pull[1] * cross(rows[2], rows[0]) +
                        pull[2] * cross(rows[0], rows[1]);
  return start + (1 / dot(rows[0], cross(rows[1], rows[2]))) * move;
}

void centre(const Drawing& drawing, const Meetings& meetings, const std::vector<Index>& tips,
            const Room& room, Hub& hub) {
  const Position aim = aim_of(meetings, tips, hub.x);
  // It must leave each line a way to run.
  const auto reaches = [&](Index t) {
    const Line& line = drawing.lines[t / 2];
    const Approach& arm = meetings.arms[t];
    return dot(aim - line.beads[line.size() / 2].x, arm.way) > 0 && clear_between(room, arm.root, aim);
  };
  const double move = norm(aim - hub.x);
  if (move < 1 || (move < kMostMove * hub.radius && std::ranges::all_of(tips, reaches))) hub.x = aim;
}

void run_to(const Hub& hub, const Approach& arm, const Room& room, Index side, Index most, Line& line) {
  Index first = std::max<Index>(1, arm.first);
  while (first > 2 && !clear_between(room, line.from(side, first).x, hub.x)) first = (first + 1) / 2;
  while (first < most && dot(hub.x - line.from(side, first).x, arm.way) < 0.25) ++first;
  const auto begin = side == 0 ? line.beads.begin() : line.beads.end() - first;
  const Bead tip{hub.x, line.from(side, first).radius, false};
  line.beads.insert(line.beads.erase(begin, begin + first), tip);
}

/// Whether the other lines at both ends of a short link point to one place, as the arms of a star do.
bool one_aim(const Meetings& meetings, Index link, const Drawing& drawing) {
  std::array<Position, 2> aims{};
  double radius = kInfinity;
  for (const Index side : {0, 1}) {
    const Index number = drawing.lines[link].hubs[side];
    const Hub& hub = drawing.hubs[number];
    std::vector<Index> others = meetings.tips[number];
    std::erase(others, 2 * link + side);
    aims[side] = aim_of(meetings, others, hub.x);
    if (norm(aims[side] - hub.x) > kMostMove * hub.radius) return false;
    radius = std::min(radius, hub.radius);
  }
  return norm(aims[0] - aims[1]) < 1.5 * radius;
}

/// The two sides of a sharp kink run as one up to its tip. So that twig ends where they point.
void fold_kink(const Meetings& meetings, const Room& room, Index hub, Drawing& drawing) {
  const std::vector<Index>& tips = meetings.tips[hub];
  for (Index k = 0; k < 3 && tips.size() == 3 && !drawing.hubs[hub].joint; ++k) {
    Line& twig = drawing.lines[tips[k] / 2];
    const std::vector sides{tips[(k + 1) % 3], tips[(k + 2) % 3]};
    const Approach& a = meetings.arms[sides[0]];
    const Approach& b = meetings.arms[sides[1]];
    if (!twig.free(1 - tips[k] % 2) || angle(a.way, b.way) > kSharpKink) continue;
    const Position tip = twig.from(1 - tips[k] % 2, 0).x;
    const Position aim = aim_of(meetings, sides, tip);
    const double radius = drawing.lines[sides[0] / 2].from(sides[0] % 2, a.first).radius;
    if (norm(aim - tip) > kKinkTip * (radius + 1) || !clear_between(room, drawing.hubs[hub].x, aim)) continue;
    for (const Index t : sides) drawing.lines[t / 2].mass += twig.mass / 2;
    drawing.hubs[hub].x = aim;
    twig.beads.clear();
    return;
  }
}

}  // namespace

bool clear_between(const Room& room, const Position& from, const Position& to) {
  const Index steps = 1 + floor_index(std::min(norm(to - from), 256.0));
  for (Index k = 0; k <= steps; ++k) {
    if (!room(from + (static_cast<double>(k) / static_cast<double>(steps)) * (to - from))) return false;
  }
  return true;
}

void gather_forks(Drawing& drawing, const Room& room) {
  auto& [lines, hubs] = drawing;
  Meetings meetings(drawing);
  Vector lengths(lines.size());
  std::ranges::transform(lines, lengths.begin(), &Line::length);
  Vector forks(hubs.size(), 1);
  for (const Index link : ascending_order(lengths)) {
    const auto [a, b] = lines[link].hubs;
    if (a < 0 || b < 0 || a == b || (hubs[a].joint && hubs[b].joint)) continue;
    const double radii = hubs[a].radius + hubs[b].radius;
    const double apart = std::max(lengths[link], norm(hubs[a].x - hubs[b].x));
    if (apart > kLongestCrossing * radii / 2) continue;
    if (apart > radii && !meetings.crossing(link, {a, b}, room) && !one_aim(meetings, link, drawing))
      continue;
    // With a second link between them, the two lie either side of a hole.
    std::vector<Index>& tips = meetings.tips[a];
    if (std::ranges::count(tips, b, [&](Index t) { return lines[t / 2].hubs[1 - t % 2]; }) > 1) continue;
    tips.insert(tips.end(), meetings.tips[b].begin(), meetings.tips[b].end());
    std::erase_if(tips, [&](Index t) { return t / 2 == link; });
    for (const Index t : tips) {
      lines[t / 2].hubs[t % 2] = a;
      lines[t / 2].mass += lines[link].mass / static_cast<double>(tips.size());
    }
    forks[a] += forks[b];
    hubs[a] = {hubs[a].x + (forks[b] / forks[a]) * (hubs[b].x - hubs[a].x),
               std::max(hubs[a].radius, hubs[b].radius), hubs[a].joint || hubs[b].joint};
    lines[link].beads.clear();
    meetings.tips[b].clear();
  }
  for (Index hub = 0; hub < length(hubs); ++hub) fold_kink(meetings, room, hub, drawing);
  std::erase_if(lines, [](const Line& line) { return line.beads.empty(); });
}

Strands curves_of(Drawing drawing, const Room& room, const Stations& stations) {
  const Meetings meetings(drawing);
  parallel_for(length(drawing.hubs), 256, [&](Index h) {
    if (!meetings.tips[h].empty()) centre(drawing, meetings, meetings.tips[h], room, drawing.hubs[h]);
  });
  std::vector<Link> links;
  for (const std::vector<Index>& tips : meetings.tips) {
    const auto radius = [&](Index k) {
      return 0.5 + drawing.lines[tips[k] / 2].from(tips[k] % 2, meetings.arms[tips[k]].first).radius;
    };
    for (Index a = 0; a < length(tips); ++a) {
      for (Index b = 0; b < a; ++b) {
        const double cost = bend(meetings.arms[tips[a]], meetings.arms[tips[b]]);
        if (cost < kMostBend && drawing.lines[tips[a] / 2].label == drawing.lines[tips[b] / 2].label)
          links.push_back({cost + kUnlike * std::abs(std::log(radius(a) / radius(b))), {tips[a], tips[b]}});
      }
    }
  }
  const std::vector<Chain> chains = chains_of(matched(length(meetings.arms), std::move(links)));
  Strands curves(chains.size());
  parallel_for(length(chains), 16, [&](Index c) {
    Strand whole;
    for (const Index tip : chains[c].tips) {
      Line line = std::move(drawing.lines[tip / 2]);
      const Index most = (line.size() - 1) / 2;
      for (const Index side : {0, 1}) {
        if (line.hubs[side] >= 0)
          run_to(drawing.hubs[line.hubs[side]], meetings.arms[tip / 2 * 2 + side], room, side, most, line);
      }
      Strand piece{stations(line), line.closed || chains[c].ring, line.ends};
      for (const Index side : {0, 1}) piece[piece.tip(side)].junction = line.hubs[side];
      if (tip % 2 == 1) piece.reverse();
      whole.extend(std::move(piece));
    }
    if (whole.closed) whole.stations.pop_back();
    whole.stations.shrink_to_fit();
    curves[c] = std::move(whole);
  });
  return mended(std::move(curves));
}

Point point_of(const Ruler& ruler, const Position& x) {
  return Point(&x[ruler.first_axis()], ruler.ndim).times(ruler.unit);
}

}  // namespace stableridge::core
