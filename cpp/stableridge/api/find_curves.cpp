#include <numeric>
#include <stdexcept>
#include <string>

#include "stableridge/fields/kde.hpp"
#include "stableridge/ridge/curves.hpp"
#include "stableridge/ridge/floor.hpp"
#include "stableridge/spatial/thinning.hpp"
#include "stableridge/stableridge.hpp"

namespace stableridge {
namespace {

using core::Index;
using core::Vector;

void require(bool condition, const char* message) {
  if (!condition) throw std::invalid_argument(message);
}

/// Copies the rows that have weight, and scales the weights to at most 1.
void gather(core::Rows rows, const Vector& given, Vector& points, Vector& weights) {
  require(given.empty() || core::length(given) == rows.count, "weights must have one entry for each sample");
  require(std::all_of(given.begin(), given.end(), [](double w) { return w >= 0 && std::isfinite(w); }),
          "weights must be finite and not negative");
  const double largest = given.empty() ? 1.0 : *std::max_element(given.begin(), given.end());
  require(largest > 0, "weights are all zero");
  for (Index i = 0; i < rows.count; ++i) {
    const double weight = given.empty() ? 1.0 : given[i] / largest;
    if (weight == 0) continue;
    core::append(points, rows[i], rows.ndim);
    weights.push_back(weight);
  }
  require(core::all_finite(points), "samples must be finite");
}

/// A sample from each small cell near the floor or above it; beyond three dimensions, the sketch.
Vector starts_for(const core::Field& kde, core::Rows points, core::Rows sketched, double floor) {
  Vector cells;
  if (points.ndim <= 3) {
    for (const Index row : core::first_in_each_cell(points, 0.7 * kde.scale()))
      core::append(cells, points[row], points.ndim);
  }
  const core::Rows candidates = points.ndim <= 3 ? core::rows_of(cells, points.ndim) : sketched;
  const Vector levels = core::estimate_levels(kde, true, candidates);
  Vector starts;
  for (Index i = 0; i < candidates.count; ++i) {
    if (points.ndim > 3 || levels[i] > floor - 1.5) core::append(starts, candidates[i], points.ndim);
  }
  return starts;
}

Curve publish(const core::Curve& curve, Index ndim) {
  Curve out{{}, {}, curve.length, curve.closed};
  for (Index p = 0; p < curve.points.size(); ++p) {
    core::append(out.points, curve.points.point(p), ndim);
    out.density.push_back(curve.points.point(p)[curve.points.width() - core::RidgePoints::kExtras]);
  }
  return out;
}

}  // namespace

std::vector<Curve> find_curves(const double* samples, std::size_t count, std::size_t ndim, double bandwidth,
                               const Options& options) {
  require(samples != nullptr && count > 0, "there are no samples");
  require(ndim >= 2 && ndim <= core::kMaxDimension, "ndim must be from 2 to 100");
  require(std::isnormal(bandwidth) && bandwidth > 0, "bandwidth must be positive and finite");
  require(options.min_density.value_or(0) >= 0, "min_density must not be negative");
  require(options.min_length.value_or(0) >= 0, "min_length must not be negative");
  require(options.threads >= 0, "threads must not be negative");
  const auto d = static_cast<Index>(ndim);
  Vector points;
  Vector weights;
  gather({samples, static_cast<Index>(count), d}, options.weights, points, weights);

  const core::Job job(options.threads);
  const core::Samples all{core::rows_of(points, d), weights.data()};
  const core::GaussianKde kde(all, core::Space::open(d), bandwidth);
  const core::Sketch sketch = core::sketch(all);
  const core::Samples few{core::rows_of(sketch.points, d), sketch.weights.data()};
  const double log_unit = core::gaussian_log_peak(d, bandwidth) - kde.blocks().log_total_weight();
  core::RidgeOptions ridge;
  ridge.floor_is_log = true;
  ridge.floor =
      options.min_density ? std::log(*options.min_density) : core::default_floor(kde, few, 1, log_unit);
  // A ridge runs on for ever beyond the data, so even without a floor it ends where no sample is near.
  ridge.floor = std::max(ridge.floor, log_unit + std::log(*std::min_element(weights.begin(), weights.end())) -
                                          core::kEmptyDepth);

  const Vector starts = starts_for(kde, all.points, few.points, ridge.floor);
  const core::RidgePoints seeds = core::seeds_from(kde, core::rows_of(starts, d), ridge);
  const core::Network network =
      core::assemble(kde, core::trace(kde, seeds, ridge), options.min_length.value_or(2 * bandwidth));
  std::vector<Curve> curves;
  curves.reserve(network.curves.size());
  for (const core::Curve& curve : network.curves) curves.push_back(publish(curve, d));
  return curves;
}

}  // namespace stableridge
