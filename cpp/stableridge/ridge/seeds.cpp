#include "stableridge/ridge/seeds.hpp"

#include "stableridge/base/random.hpp"
#include "stableridge/solvers/walk.hpp"

namespace stableridge::core {
namespace {

/// In scales. One more step of Newton's takes a point from here to well within the tracer's sight of a curve.
constexpr double kRough = 0.03;
/// Even the smallest domain gets so many, since most starts may leave it.
constexpr Index kLeastScattered = 64;

}  // namespace

Seeds seeds_from(const Search& search, Rows starts) {
  const Field& field = search.field;
  WalkOptions walking;
  walking.dim = search.dim;
  walking.log = search.log;
  walking.max_iterations = kSeedIterations;
  walking.matters = [&](const LocalGeometry& geometry, const double* x) {
    return search.criterion(geometry, x) == End::kNone;
  };
  const Walks walks = walk(field, starts, walking);

  const std::vector<Index> stable = walks.stable_rows();
  const Vector landings = chosen_rows(rows_of(walks.points, starts.ndim), stable);
  const Rows ends = rows_of(landings, starts.ndim);
  const Index grain = field.batch() > 1 ? field.batch() : std::clamp<Index>(ends.count / 64, 1, 64);
  Seeds seeds{{field.ndim(), search.dim}, {}};
  std::vector<Seeds> pieces(divide_up(ends.count, grain), seeds);
  field.share(ends.count, grain, [&](Chunks& chunks) {
    Follower follower(search);
    for (Range range; chunks.next(range);) {
      follower.geometry().probe().announce({ends[range.begin], range.end - range.begin, ends.ndim},
                                           follower.geometry().order(true));
      for (Index i = range.begin; i < range.end; ++i) {
        if (follower.settle(ends[i], 1e-3) != End::kNone) continue;
        pieces[range.begin / grain].points.push(follower.row());
        pieces[range.begin / grain].starts.push_back(stable[i]);
      }
    }
  });
  for (const Seeds& piece : pieces) {
    seeds.points.extend(piece.points);
    seeds.starts.insert(seeds.starts.end(), piece.starts.begin(), piece.starts.end());
  }
  return seeds;
}

Seeds rough_seeds(const Search& search, Rows starts, Index iterations) {
  if (search.dim != 1) return seeds_from(search, starts);
  const Field& field = search.guide != nullptr ? search.guide->field : search.field;
  const Index d = field.ndim();
  Seeds seeds{{d, 1}, {}, true};
  const Index width = seeds.points.width();
  Vector rows(starts.count * width, kNaN);
  WalkOptions walking;
  walking.log = search.log;
  walking.tolerance = kRough * field.detail();
  walking.max_iterations = iterations;
  walking.matters = [&](const LocalGeometry& geometry, const double* x) {
    return search.criterion(geometry, x) == End::kNone;
  };
  walking.landed = [&](Index row, LocalGeometry& geometry, const double* x) {
    if (!walking.matters(geometry, x)) return;
    field.space().move(x, field.scale(), geometry.newton_step().data(), &rows[row * width]);
    geometry.tangents(&rows[row * width + d]);
  };
  walk(field, starts, walking);
  for (Index i = 0; i < starts.count; ++i) {
    if (std::isnan(rows[i * width])) continue;
    seeds.points.push(&rows[i * width]);
    seeds.starts.push_back(i);
  }
  return seeds;
}

Vector scattered_over(const Domain& domain, const Field& field, Index most) {
  if (domain.whole()) return {};
  const Index d = field.ndim();
  const bool box = domain.centre.empty();
  const Space& space = domain.chart != nullptr ? *domain.chart : field.space();
  double room = 1;
  for (Index a = 0; a < d; ++a)
    room *= 1 + 2 * (box ? domain.high[a] - domain.low[a] : 2 * domain.outer) / field.scale();
  if (box && domain.chart != nullptr) room = kInfinity;  // its sides are in other units
  Random random;
  Vector points;
  Vector x(d);
  for (Index left = std::max(kLeastScattered, floor_index(std::min(room, static_cast<double>(most))));
       left > 0; --left) {
    if (box) {
      for (Index a = 0; a < d; ++a) x[a] = std::lerp(domain.low[a], domain.high[a], random.uniform());
    } else {
      for (double& entry : x) entry = random.normal();
      const Vector direction = x;
      const double radius = std::lerp(domain.inner, domain.outer, random.uniform());
      space.move(domain.centre.data(), radius / norm(direction), direction.data(), x.data());
    }
    if (space.holds(x.data())) append(points, x.data(), d);
  }
  return domain.chart != nullptr ? space.embed_all(rows_of(points, d)) : points;
}

Vector points_above(Rows points, const Vector& levels, double least) {
  Vector kept;
  for (Index i = 0; i < points.count; ++i) {
    if (levels[i] > least) append(kept, points[i], points.ndim);
  }
  return kept;
}

}  // namespace stableridge::core
