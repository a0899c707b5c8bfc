#include "stableridge/spatial/nearest.hpp"

#include <mutex>

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/locality.hpp"

namespace stableridge::core {
namespace {

constexpr Index kLeafSize = 16;

Vector middles_of(const Space& space, Rows starts, Rows ends) {
  Vector middles(starts.count * starts.ndim);
  for (Index i = 0; i < starts.count; ++i) space.between(starts[i], ends[i], 0.5, &middles[i * starts.ndim]);
  return space.embed_all(rows_of(middles, starts.ndim));
}

double directed_hausdorff(Rows points, Rows targets) {
  const auto space = Space::open(points.ndim);
  const Tree tree(targets, kLeafSize);
  const double width = space->distance(tree.low(tree.root()), tree.high(tree.root()));
  const std::vector<Index> order = nearby_order(points, width > 0 ? width / 128 : 1.0);
  std::mutex mutex;
  double result = 0;
  parallel(points.count, 64, [&](Chunks& chunks) {
    double farthest = 0;
    Index last = 0;
    for (Range range; chunks.next(range);) {
      for (Index place = range.begin; place < range.end; ++place) {
        const Index i = order[place];
        // A point that has a target within the largest distance so far cannot change the answer. The
        // last point's target is often such a one.
        if (space->distance(points[i], targets[last]) <= farthest) continue;
        double radius = kInfinity;
        tree.search(*space, points[i], radius, [&](Index row) {
          if (radius == 0) return;
          const double distance = space->distance(points[i], targets[row]);
          last = row;
          radius = distance <= farthest ? 0.0 : std::min(radius, distance);
        });
        farthest = std::max(farthest, radius);
      }
    }
    const std::scoped_lock lock(mutex);
    result = std::max(result, farthest);
  });
  return result;
}

}  // namespace

Vector nearest_distances(const Space& space, Rows points, Rows targets) {
  const Space& flat = space.flat();
  const Vector embedded = space.embed_all(targets);
  const Rows places = rows_of(embedded, flat.ndim());
  const Tree tree(places, kLeafSize);
  Vector distances(points.count);
  parallel_for(points.count, 64, [&](Index i) {
    Coordinates place;
    space.embed(points[i], place.data());
    double radius = kInfinity;
    Index nearest = 0;
    tree.search(flat, place.data(), radius, [&](Index row) {
      const double distance = flat.distance(place.data(), places[row]);
      if (distance < radius) nearest = row;
      radius = std::min(radius, distance);
    });
    distances[i] = space.distance(points[i], targets[nearest]);
  });
  return distances;
}

double hausdorff(Rows a, Rows b) {
  // The tree compares squared distances, so bring extreme units near 1.
  int exponent = 0;
  std::frexp(
      std::max(largest_magnitude(a.data, a.count * a.ndim), largest_magnitude(b.data, b.count * b.ndim)),
      &exponent);
  if (std::abs(exponent) <= 100) return std::max(directed_hausdorff(a, b), directed_hausdorff(b, a));
  std::array<Vector, 2> scaled{copy_of(a), copy_of(b)};
  for (Vector& points : scaled) {
    for (double& entry : points) entry = std::ldexp(entry, -exponent);
  }
  return std::ldexp(hausdorff(rows_of(scaled[0], a.ndim), rows_of(scaled[1], a.ndim)), exponent);
}

SegmentTree::SegmentTree(const Space& space, Rows starts, Rows ends)
    : space_(space),
      starts_(starts),
      ends_(ends),
      middles_(middles_of(space, starts, ends)),
      tree_(rows_of(middles_, space.flat().ndim()), 4) {
  for (Index i = 0; i < starts.count; ++i) slack_ = std::max(slack_, space.distance(starts[i], ends[i]) / 2);
}

SegmentTree::Hit SegmentTree::nearest(const double* x, double radius,
                                      const std::function<bool(Index)>& allowed) const {
  const Space& flat = space_.flat();
  Coordinates place;
  Coordinates foot;
  space_.embed(x, place.data());
  Hit best{-1, 0, radius};
  double reach = space_.chord(radius + slack_);
  tree_.search(flat, place.data(), reach, [&](Index segment) {
    if (flat.distance(place.data(), &middles_[segment * flat.ndim()]) > reach ||
        (allowed && !allowed(segment)))
      return;
    Hit hit{segment, space_.foot(starts_[segment], ends_[segment], x)};
    place_of(hit, foot.data());
    hit.distance = space_.distance(x, foot.data());
    if (hit.distance > best.distance ||
        (hit.distance == best.distance && best.segment >= 0 && best.segment < segment))
      return;
    best = hit;
    reach = space_.chord(best.distance + slack_);
  });
  return best;
}

}  // namespace stableridge::core
