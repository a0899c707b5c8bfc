#include "stableridge/ridge/projection.hpp"

#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {

Columns positions_on(const Space& space, const Polylines& lines) {
  Columns out{lines.points.count, {}};
  Vector& curve = out.add("curve", {}, Column::Kind::kCount);
  Vector& position = out.add("position");
  for (Index c = 0, row = 0; c < length(lines.sizes); ++c) {
    for (Index p = 0; p < lines.sizes[c]; ++p, ++row) {
      curve[row] = static_cast<double>(c);
      if (p > 0) position[row] = position[row - 1] + space.distance(lines.points[row - 1], lines.points[row]);
    }
  }
  return out;
}

namespace {

/// The curves that may be nearest to a point. For one point, a tree of them all would cost far more.
std::vector<bool> within_reach(const Space& space, const Polylines& lines, const double* x) {
  Vector bounds(lines.sizes.size(), kInfinity);
  double least = kInfinity;
  for (Index c = 0, first = 0; c < length(lines.sizes); first += lines.sizes[c++]) {
    for (Index i = 0; i < lines.sizes[c]; ++i) {
      const double* point = lines.points[first + i];
      const double apart = space.distance(x, point);
      const Index next = lines.closed[c] || i + 1 < lines.sizes[c] ? (i + 1) % lines.sizes[c] : i;
      least = std::min(least, apart);
      bounds[c] = std::min(bounds[c], apart - space.distance(point, lines.points[first + next]));
    }
  }
  std::vector<bool> wanted(bounds.size());
  for (Index c = 0; c < length(bounds); ++c) wanted[c] = !(bounds[c] > least);
  return wanted;
}

}  // namespace

Columns project(const Space& space, const Polylines& lines, Rows x) {
  const Index d = space.ndim();
  Segments segments;
  const std::vector<bool> wanted =
      x.count == 1 ? within_reach(space, lines, x[0]) : std::vector<bool>(lines.sizes.size(), true);
  for (Index c = 0, first = 0; c < length(lines.sizes); first += lines.sizes[c++]) {
    if (wanted[c]) segments.add(space, {lines.points[first], lines.sizes[c], d}, lines.closed[c], c);
  }
  const Rows starts = rows_of(segments.starts, d);
  const Rows ends = rows_of(segments.ends, d);
  const SegmentTree tree(space, starts, ends);

  Columns out{x.count, {}};
  Vector& places = out.add("points", {d});
  Vector& distance = out.add("distance");
  Vector& curve = out.add("curve", {}, Column::Kind::kCount);
  Vector& position = out.add("position");
  parallel_for(x.count, 256, [&](Index i) {
    const auto hit = tree.nearest(x[i]);
    distance[i] = hit.distance;
    if (hit.segment < 0) {  // so far off that the distance overflows
      std::fill_n(&places[i * d], d, kNaN);
      position[i] = kNaN;
      return;
    }
    tree.place_of(hit, &places[i * d]);
    curve[i] = static_cast<double>(segments.owners[hit.segment]);
    position[i] =
        segments.positions[hit.segment] + hit.share * space.distance(starts[hit.segment], ends[hit.segment]);
  });
  return out;
}

}  // namespace stableridge::core
