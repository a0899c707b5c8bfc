#include "stableridge/network/bends.hpp"

#include "stableridge/network/listing.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {
namespace {

/// A parabola is fitted under a bell that reaches so many widths each way. It keeps nine tenths of the
/// curvature of a wave fourteen widths long.
constexpr double kReach = 3;
/// The bell takes about so many stations on each side. Nearer ones share their noise.
constexpr double kTaken = 6;

}  // namespace

double detail_of(const Strand& curve, Index first, Index last) {
  return std::fmax(median_along(curve, first, last, &Station::width),
                   2 * median_along(curve, first, last, &Station::h));
}

Bends::Bends(const Space& space, const Strand& curve, const Arc& arc)
    : tangents(curve.size(), Point(space.ndim())), curvatures(curve.size()) {
  const Index n = curve.size();
  if (!(arc.total() > 0)) return;
  const double step = arc.total() / static_cast<double>(curve.closed ? n : n - 1);
  // A small loop must not be read all round.
  const double reach = std::max(
      std::min(kReach * detail_of(curve, 0, n - 1), arc.total() / (curve.closed ? 6 : 2)), 1.6 * step);
  const Index stride = std::max<Index>(1, floor_index(reach / step / kTaken));
  for (Index i = 0; i < n; ++i) {
    // By an end the bell moves inwards, since half a parabola says little of its bend.
    const double before = arc.position(i);
    const double shift =
        curve.closed
            ? 0.0
            : (std::max(0.0, reach - before) - std::max(0.0, reach - (arc.total() - before))) / reach;
    // The weighted sums of the powers of the place u along the curve, alone and times the offset.
    std::array<double, 5> powers{};
    std::array<Point, 3> sums{Point(space.ndim()), Point(space.ndim()), Point(space.ndim())};
    Index count = 0;
    const auto add = [&](Index j, bool needed) {
      const double u = arc.between(i, j) / reach;
      const double bell = std::max(1 - square(u - shift), 0.0);
      if (bell == 0 && !needed) return false;
      const Point gap = offset(space, curve[i].x, curve[j].x);
      double weight = square(bell) + 1e-3;
      for (Index p = 0; p < 5; ++p, weight *= u) {
        powers[p] += weight;
        if (p < 3) sums[p].add(weight / reach, gap);
      }
      ++count;
      return true;
    };
    add(i, true);
    for (const Index way : {stride, -stride}) {
      const Index most = (curve.closed ? (n - 1) / 2 : (way > 0 ? n - 1 - i : i)) / stride;
      for (Index k = 1; k <= most && add(curve.closed ? (i + k * way + n) % n : i + k * way, k == 1);) ++k;
    }
    // With the constant taken out, two equations are left.
    const double uu = powers[2] - square(powers[1]) / powers[0];
    const double uv = powers[3] - powers[1] * powers[2] / powers[0];
    const double vv = powers[4] - square(powers[2]) / powers[0];
    const Point& linear = sums[1].add(-powers[1] / powers[0], sums[0]);
    const Point& quadratic = sums[2].add(-powers[2] / powers[0], sums[0]);
    const double determinant = uu * vv - square(uv);
    if (count < 3 || !(determinant > 1e-12 * uu * vv)) {
      tangents[i] = linear.unit();
      continue;
    }
    const Point first = linear.times(vv / determinant).add(-uv / determinant, quadratic);
    Point second = quadratic.times(uu / determinant).add(-uv / determinant, linear);
    // The parabola is truest under the middle of the bell.
    const Point middle = Point(first).add(2 * shift, second);
    const Point way = middle.unit();
    tangents[i] = first.unit();
    // On a circle, the bell shortens the first and the second derivative alike.
    curvatures[i] = 2 * norm(second.add(-dot(second, way), way)) / std::max(norm(middle), 0.1) / reach;
  }
}

}  // namespace stableridge::core
