#include "stableridge/api/ridge.hpp"

#include "stableridge/base/messages.hpp"
#include "stableridge/base/random.hpp"
#include "stableridge/ridge/cover.hpp"
#include "stableridge/solvers/walk.hpp"
#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths. One kernel's own width is no curve.
constexpr double kLeastLength = 2;
/// A guide's ridge is no nearer than this to the field's own.
constexpr double kGuideTolerance = 3e-4;

std::string why_empty(const Source& source, const RidgeRequest& request, Index seeds, double min_length) {
  if (seeds > 0)
    return "every curve is shorter than min_length=" + shown(min_length) +
           "; lower it, or try another bandwidth";
  if (request.min_density || request.trim) {
    return std::string("no stable point is above the floor; lower ") +
           (request.trim ? "trim" : "min_density") + ", or try another bandwidth";
  }
  if (request.starts || !request.domain.whole())
    return "no start led to a stable point in the domain; try other starts, or a larger domain";
  return source.why_empty(request);
}

/// Where the points land on the stable ridge of a resample, to far under the scatter between resamples.
Vector landings(const Source& resample, Rows points, Index dim, bool log) {
  WalkOptions options;
  options.dim = dim;
  options.log = log;
  options.tolerance = 1e-5;
  options.max_iterations = 100;
  const Walks walks = on_field(resample, kAutomaticEvaluations * points.count,
                               [&](const Field& field) { return walk(field, points, options); });
  return chosen_rows(rows_of(walks.points, points.ndim), walks.stable_rows());
}

Ridge search_ridge(const Source& source, const RidgeRequest& request) {
  const double min_length = request.min_length.value_or(kLeastLength * source.scale());
  Ridge ridge;
  source.offer(request, [&](const Offer& offer) {
    const Criterion criterion = both(within(request.domain), offer.criterion);
    const Search guide{offer.guide ? *offer.guide : offer.field,
                       request.dim,
                       request.log,
                       criterion,
                       offer.reach,
                       kGuideTolerance};
    Search search{offer.field, request.dim, request.log, criterion, offer.reach};
    if (offer.guide) search.guide = &guide;
    const Seeds seeds = request.starts ? seeds_from(search, *request.starts) : offer.seeds(search);
    RidgePoints points(offer.field.ndim(), request.dim);
    if (request.dim == 1) {
      ridge.network = assemble(offer.field, trace(search, seeds), min_length);
      for (const Curve& curve : ridge.network.curves) points.extend(curve.points);
    } else {
      points = cover(search, seeds.points);
      if (request.dim == 2) ridge.mesh = mesh_of(offer.field, request.log, points, offer.noisy);
    }
    ridge.columns = points.columns();
    ridge.floor = offer.floor;
    if (points.size() == 0)
      warn("find_ridge found no ridge: " + why_empty(source, request, seeds.points.size(), min_length));
  });
  return ridge;
}

/// From the flat space into the user's coordinates.
void lift(const Chart& chart, const RidgeRequest& request, Ridge& ridge) {
  const Index d = chart.ndim();
  const auto column = [&](const char* name) -> Vector& { return ridge.columns.named.at(name).values; };
  chart.lift_all(column("points"));
  Vector& tangents = column("tangents");
  const Index k = request.dim;
  parallel(k > 0 ? ridge.columns.rows : 0, 1 << 12, [&](Chunks& chunks) {
    Vector rows(k * d);  // the column has a tangent in each column of a point's matrix
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        for (Index at = 0; at < k * d; ++at) rows[at % k * d + at / k] = tangents[i * k * d + at];
        chart.lift_tangents(&ridge.columns["points"][i * d], k, rows.data());
        for (Index at = 0; at < k * d; ++at) tangents[i * k * d + at] = rows[at % k * d + at / k];
      }
    }
  });
  const double stretch = std::exp(chart.log_stretch());
  multiply(column("density"), stretch);
  for (double& level : column("log_density")) level += chart.log_stretch();
  if (!request.log) multiply(column("stability"), stretch);
  for (Junction& junction : ridge.network.junctions) chart.lift_all(junction.point);
}

}  // namespace

Ridge find_ridge(const Source& source, const RidgeRequest& request) {
  const Chart* chart = source.chart();
  if (chart == nullptr) return search_ridge(source, request);
  RidgeRequest flat = request;
  flat.domain.chart = chart;
  const Vector starts = request.starts ? chart->embed_all(*request.starts) : Vector();
  if (request.starts) flat.starts = rows_of(starts, chart->ndim());
  Ridge ridge = search_ridge(source, flat);
  lift(*chart, request, ridge);
  return ridge;
}

Vector uncertainty(const Source& source, Rows points, Index dim, bool log, Index resamples,
                   std::uint64_t seed) {
  Vector squares(points.count);
  if (points.count == 0) return squares;
  Random random(seed);
  Stages stages(resamples);
  Index empty = 0;
  for (Index done = 0; done < resamples; ++done, stages.advance()) {
    const auto resample = source.resampled(random.word());
    const Vector landed = resample ? landings(*resample, points, dim, log) : Vector();
    if (landed.empty()) {
      ++empty;
      continue;
    }
    // A point whose stretch of ridge has gone is as far as the nearest that remains.
    const Vector gaps = nearest_distances(source.space(), points, rows_of(landed, points.ndim));
    for (Index i = 0; i < points.count; ++i) squares[i] += square(gaps[i] / source.scale());
  }
  if (empty > 0) {
    warn(std::to_string(empty) + " of " + std::to_string(resamples) +
         " resamples have no ridge near this one, so the uncertainty is " +
         (empty < resamples ? "that of the others, and too small" : "infinite"));
  }
  for (double& entry : squares)
    entry = empty < resamples ? source.scale() * std::sqrt(entry / static_cast<double>(resamples - empty))
                              : kInfinity;
  return squares;
}

}  // namespace stableridge::core
