#include "stableridge/network/trees.hpp"

#include <numeric>
#include <optional>
#include <queue>
#include <span>
#include <utility>

#include "stableridge/base/parallel.hpp"
#include "stableridge/base/point.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// Times a tree's usual radius. A crossing of like fibres is under twice as wide as they are.
constexpr double kBody = 2.2;
/// The widest point roots a tree from here on, even if it is no soma.
constexpr double kTrunk = 3;
/// A body is round: where it is over this share of its radius, it lies within so many radii of its middle.
constexpr double kCore = 0.75;
constexpr double kRound = 1.5;
/// Of several bodies, those with this share of the largest's radius are cells'. The rest are swellings.
constexpr double kRival = 0.7;

struct Body {
  Index point = 0;
  /// From that point to its middle.
  Point offset;
  double radius = 0;
};

struct Part {
  Index root;
  std::optional<Body> body;
  bool chosen;
};

class Planter {
 public:
  explicit Planter(const Wires& wires)
      : wires_(wires),
        firsts_(wires.points.count + 2),
        neighbours_(wires.links.size()),
        parents_(wires.points.count, kUnreached),
        places_(wires.points.count),
        heirs_(wires.points.count),
        eldest_(wires.points.count),
        younger_(wires.points.count) {
    for (const Index point : wires.links) ++firsts_[point + 2];
    std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
    for (Index k = 0; k < length(wires.links); ++k)
      neighbours_[firsts_[wires.links[k] + 1]++] = wires.links[k ^ 1];
  }

  /// The one that the user has rooted comes first, and then those with a body, the largest first.
  std::vector<Part> parts() {
    std::vector<Part> all;
    for (const bool from_an_end : {true, false}) {
      for (Index point = 0; point < wires_.points.count; ++point) {
        if (parents_[point] == kUnreached && (!from_an_end || around(point).size() < 2))
          all.push_back(surveyed(point));
      }
    }
    double largest = 0;
    for (const Part& part : all) largest = std::max(largest, part.body ? part.body->radius : 0.0);
    for (Part& part : all) {
      if (part.body && !part.chosen && part.body->radius < kRival * largest) part.body.reset();
      if (part.body) part.root = part.body->point;
    }
    std::vector<Index> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Index k) {
      return std::pair(!all[k].chosen, all[k].body ? -all[k].body->radius : 0.0);
    });
    std::vector<Part> sorted;
    sorted.reserve(all.size());
    for (const Index k : order) sorted.push_back(all[k]);
    std::ranges::fill(parents_, kUnreached);
    return sorted;
  }

  /// Calls `add(place, radius, parent)` for each node, which returns its number.
  template <class Add>
  void walk(const Part& part, const Add& add) {
    const std::vector<Index> order = grown(part.root);
    const Point centre = part.body ? Point(places_[part.root]).add(1, part.body->offset) : places_[part.root];
    // A point within the body, or at its parent's place, is left out. Each has its children, the latest
    // first.
    for (const Index point : order) {
      eldest_[point] = -1;
      heirs_[point] = point;
      if (point == part.root) continue;
      const Index parent = heirs_[parents_[point]];
      if (apart(point, parent) == 0 ||
          (part.body && parent == part.root && norm(places_[point].minus(centre)) <= part.body->radius)) {
        heirs_[point] = parent;
      } else {
        younger_[point] = std::exchange(eldest_[parent], point);
      }
    }
    std::vector<std::pair<Index, Index>> waiting{{part.root, -1}};
    while (!waiting.empty()) {
      const auto [point, parent] = waiting.back();
      waiting.pop_back();
      const bool soma = part.body && parent < 0;
      const Index number =
          add(soma ? centre : places_[point], soma ? part.body->radius : wires_.radii[point], parent);
      const bool forks = wires_.measured && !soma && eldest_[point] >= 0 && younger_[eldest_[point]] >= 0;
      for (Index each = eldest_[point]; each >= 0; each = younger_[each]) {
        // Within a fork's own width the branches bend towards each other, which would spoil its angle.
        Index child = each;
        while (forks && eldest_[child] >= 0 && younger_[eldest_[child]] < 0 &&
               apart(child, point) < 2 * wires_.radii[point])
          child = eldest_[child];
        waiting.emplace_back(child, number);
      }
    }
  }

 private:
  static constexpr Index kUnreached = -2;

  std::span<const Index> around(Index point) const {
    return {neighbours_.begin() + firsts_[point], neighbours_.begin() + firsts_[point + 1]};
  }
  double apart(Index a, Index b) const { return norm(places_[a].minus(places_[b])); }

  /// A point's image that is nearest to another's place.
  Point beside(Index point, Index other) const {
    Point place(wires_.points[point], 3);
    for (Index a = 0; a < 3 && other >= 0; ++a) {
      const double period = wires_.periods[a];
      if (period < kInfinity) place[a] -= period * std::round((place[a] - places_[other][a]) / period);
    }
    return place;
  }

  /// Gives the points of a root's part their parents and places, and returns them, the nearest first.
  std::vector<Index> grown(Index root) {
    using Entry = std::tuple<double, Index, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
    waiting.emplace(0.0, root, -1);
    std::vector<Index> order;
    while (!waiting.empty()) {
      const auto [distance, point, parent] = waiting.top();
      waiting.pop();
      if (parents_[point] != kUnreached) continue;
      if (order.size() % 4096 == 0) checkpoint();
      parents_[order.emplace_back(point)] = parent;
      places_[point] = beside(point, parent);
      for (const Index other : around(point)) {
        if (parents_[other] == kUnreached)
          waiting.emplace(distance + norm(beside(other, point).minus(places_[point])), other, point);
      }
    }
    return order;
  }

  std::optional<Body> body_at(Index widest) const {
    const double radius = wires_.radii[widest];
    std::vector<Index> core{widest};
    Point centre(3);
    for (Index i = 0; i < length(core); ++i) {
      if (apart(core[i], widest) > 2 * kRound * radius) return {};
      centre.add(1, places_[core[i]]);
      for (const Index other : around(core[i])) {
        if (wires_.radii[other] > kCore * radius && std::ranges::count(core, other) == 0)
          core.push_back(other);
      }
    }
    centre = centre.times(1 / static_cast<double>(core.size()));
    const auto [nearest, furthest] =
        std::ranges::minmax(core, {}, [&](Index point) { return squared_gap(places_[point], centre); });
    if (norm(places_[furthest].minus(centre)) > kRound * radius) return {};
    return Body{nearest, centre.minus(places_[nearest]), radius};
  }

  Part surveyed(Index first) {
    const std::vector<Index> points = grown(first);
    Vector radii;
    for (const Index point : points) radii.push_back(wires_.radii[point]);
    const Index widest = points[std::ranges::max_element(radii) - radii.begin()];
    const double usual = median(std::move(radii));
    Part part{wires_.radii[widest] > kTrunk * usual ? widest : first,
              {},
              std::ranges::count(points, wires_.root) > 0};
    if (wires_.radii[widest] > kBody * usual) part.body = body_at(widest);
    if (!part.chosen) return part;
    part.root = wires_.root;
    if (part.body && norm(places_[part.root].minus(places_[part.body->point]).minus(part.body->offset)) >
                         part.body->radius)
      part.body.reset();
    return part;
  }

  const Wires& wires_;
  std::vector<Index> firsts_, neighbours_, parents_;
  std::vector<Point> places_;
  /// For each point: the one that stands for it, its latest child, and the child of its parent before it.
  std::vector<Index> heirs_, eldest_, younger_;
};

}  // namespace

Columns trees_of(const Wires& wires) {
  Columns nodes;
  Vector& places = nodes.add("place", {3});
  Vector& radii = nodes.add("radius");
  Vector& parents = nodes.add("parent", {}, Column::Kind::kCount);
  Planter planter(wires);
  const std::vector<Part> parts = planter.parts();
  for (const Part& part : parts) {
    planter.walk(part, [&](const Point& place, double radius, Index parent) {
      append(places, place.data(), 3);
      radii.push_back(radius);
      parents.push_back(static_cast<double>(parent));
      return ++nodes.rows;
    });
  }
  Vector& somata = nodes.add("soma", {}, Column::Kind::kCount);
  if (!parts.empty() && parts[0].body) somata[0] = 1;
  return nodes;
}

}  // namespace stableridge::core
