#include "stableridge/masks/joints.hpp"

#include <map>
#include <set>

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

/// In the sum of their radii. Two ends that run into each other's objects this near are one joint.
constexpr double kFacing = 2;
/// In its radii. A shorter line makes no loop by itself.
constexpr double kLeastLoop = 8;

/// A blob's line runs through its middle, between the two touches that are farthest apart.
void make_link(Body& body, Line& line) {
  std::array<Position, 2> ends{body.middle.x, body.middle.x};
  for (const Index side : {0, 1}) {
    const auto away = [&](const Touch& touch) { return squared(touch.place - ends[1 - side]); };
    ends[side] = std::ranges::max(body.touches, {}, away).place;
  }
  for (Touch& touch : body.touches)
    touch.side = norm(touch.place - ends[0]) < norm(touch.place - ends[1]) ? 0 : 1;
  const double radius = body.middle.radius;
  line.beads = {{ends[0], radius}, {body.middle.x, radius}, {ends[1], radius}};
  line.respace(1);
  line.ends = {End::kFaded, End::kFaded};
  body.blob = false;
}

/// The labels that have a line, and those of blobs that lie in a row between such labels.
std::set<Code> linked_labels(const std::vector<Line>& lines, const std::vector<Body>& bodies) {
  std::set<Code> linked;
  std::map<Code, std::array<Code, 2>> in_row;
  for (Index l = 0; l < length(lines); ++l) {
    const std::vector<Touch>& touches = bodies[l].touches;
    if (!bodies[l].blob) linked.insert(lines[l].label);
    if (bodies[l].blob && touches.size() == 2) in_row[lines[l].label] = {touches[0].code, touches[1].code};
  }
  const auto loose = [&](const auto& blob) {
    return std::ranges::any_of(blob.second,
                               [&](Code code) { return !linked.contains(code) && !in_row.contains(code); });
  };
  while (std::erase_if(in_row, loose) > 0) checkpoint();
  for (const auto& blob : in_row) linked.insert(blob.first);
  return linked;
}

class Joiner {
 public:
  Joiner(Drawing& drawing, std::vector<Body>& bodies)
      : lines_(drawing.lines), hubs_(drawing.hubs), bodies_(bodies), cuts_(lines_.size()) {
    const std::set<Code> linked = linked_labels(lines_, bodies);
    for (Index l = 0; l < length(lines_); ++l) {
      std::erase_if(bodies[l].touches, [&](const Touch& touch) { return !linked.contains(touch.code); });
      if (bodies[l].blob && bodies[l].touches.size() > 1) make_link(bodies[l], lines_[l]);
      if (!bodies[l].blob) by_label_[lines_[l].label].emplace_back(l, lines_[l].length());
    }
  }

  void join() {
    // A line, its end, and the hub that this runs into.
    std::vector<std::array<Index, 3>> joints;
    for (Index l = 0; l < length(lines_); ++l) {
      for (const Touch& touch : bodies_[l].touches) {
        if (bodies_[l].blob) break;
        checkpoint();
        hub_at_end(l, touch.side);
        joints.push_back({l, touch.side, hub_for(touch, lines_[l])});
      }
    }
    DisjointSets same(length(hubs_));
    Vector weights(hubs_.size(), 1);
    // A fork, or a place along a line, decides where the ends that come to it meet.
    for (const Index hub : tips_) weights[hub] = 1e-6;
    for (const auto& [l, side, hub] : joints) {
      const Line& line = lines_[l];
      const Index a = same.find(hub);
      const Index b = same.find(line.hubs[side]);
      const Index other = line.hubs[1 - side];
      if (other >= 0 && same.find(other) == a && line.length() < kLeastLoop * line.median_radius()) continue;
      if (!same.unite(a, b)) continue;
      const double weight = weights[a] + weights[b];
      hubs_[same.find(a)] = {hubs_[a].x + (weights[b] / weight) * (hubs_[b].x - hubs_[a].x),
                             std::max(hubs_[a].radius, hubs_[b].radius), true};
      weights[same.find(a)] = weight;
    }
    for (Index l = 0; l < length(cuts_); ++l) split(l);
    for (Line& line : lines_) {
      for (Index& hub : line.hubs) hub = hub < 0 ? hub : same.find(hub);
    }
  }

 private:
  Index add_hub(const Bead& bead) {
    hubs_.push_back({bead.x, bead.radius});
    return length(hubs_) - 1;
  }

  Index hub_at_end(Index l, Index side) {
    Index& hub = lines_[l].hubs[side];
    if (hub < 0) hub = tips_.emplace_back(add_hub(lines_[l].from(side, 0)));
    return hub;
  }

  /// The line and the bead.
  std::pair<Index, Index> nearest(const Touch& touch) const {
    std::pair<Index, Index> best;
    double least = kInfinity;
    for (const auto& [l, total] : by_label_.at(touch.code)) {
      const std::vector<Bead>& beads = lines_[l].beads;
      if (norm(beads[0].x - touch.place) - total > least) continue;
      for (Index i = 0; i < length(beads); ++i) {
        const double apart = norm(beads[i].x - touch.place);
        if (apart < least) best = {l, i};
        least = std::min(least, apart);
      }
    }
    return best;
  }

  Index hub_for(const Touch& touch, const Line& guest) {
    const auto [l, i] = nearest(touch);
    const Line& host = lines_[l];
    const Bead& bead = host.beads[i];
    const double step = norm(host.beads[1].x - host.beads[0].x);
    const Index side = 2 * i < host.size() ? 0 : 1;
    const bool facing = std::ranges::any_of(bodies_[l].touches, [&](const Touch& other) {
      return other.side == side && other.code == guest.label;
    });
    const double near = facing ? kFacing * (bead.radius + guest.median_radius()) : 1.2 * bead.radius;
    if (!host.closed && static_cast<double>(side == 0 ? i : host.size() - 1 - i) * step < near + 1)
      return hub_at_end(l, side);
    for (const auto& [at, hub] : cuts_[l]) {
      if (at == i || norm(host.beads[at].x - bead.x) < bead.radius + 1) return hub;
    }
    return cuts_[l][i] = add_hub(bead);
  }

  void split(Index l) {
    if (cuts_[l].empty()) return;
    Line whole = std::move(lines_[l]);
    const Index last = whole.size() - 1;
    const double step = whole.length() / static_cast<double>(last) + 1e-9;
    std::map<Index, Index>& cuts = cuts_[l];
    if (whole.closed) {
      cuts[cuts.begin()->first + last] = cuts.begin()->second;
    } else {
      cuts[0] = whole.hubs[0];
      cuts[last] = whole.hubs[1];
    }
    for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
      const double share = static_cast<double>(to->first - from->first) / static_cast<double>(last);
      Line piece{{}, false, {from->second, to->second}, whole.ends, whole.label, share * whole.mass};
      for (Index i = from->first; i <= to->first; ++i)
        piece.beads.push_back(whole.beads[i > last ? i - last : i]);
      piece.respace(step);
      (from == cuts.begin() ? lines_[l] : lines_.emplace_back()) = std::move(piece);
    }
  }

  std::vector<Line>& lines_;
  std::vector<Hub>& hubs_;
  const std::vector<Body>& bodies_;
  /// The lines that can be joined to, with their lengths.
  std::map<Code, std::vector<std::pair<Index, double>>> by_label_;
  /// For each line, the hubs between its ends, by their beads.
  std::vector<std::map<Index, Index>> cuts_;
  /// The hubs that were free ends.
  std::vector<Index> tips_;
};

}  // namespace

std::vector<Hub> join_labels(Drawing& drawing, std::vector<Body> bodies) {
  Joiner(drawing, bodies).join();
  std::vector<Hub> blobs;
  for (Index l = 0; l < length(bodies); ++l) {
    if (!bodies[l].blob) continue;
    blobs.push_back(bodies[l].middle);
    drawing.lines[l].beads.clear();
  }
  std::erase_if(drawing.lines, [](const Line& line) { return line.beads.empty(); });
  return blobs;
}

}  // namespace stableridge::core
