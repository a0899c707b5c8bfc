#include "stableridge/ridge/floor.hpp"

#include "stableridge/solvers/walk.hpp"

namespace stableridge::core {
namespace {

/// Enough to place the 5% quantile within one percent of the weight; or two, where each costs much.
Index probes_for(Index ndim) { return ndim <= 8 ? 512 : 128; }

/// Roughly where each point lands on the ridge.
Vector landings(const Field& field, Rows points, Index dim) {
  WalkOptions options;
  options.dim = dim;
  options.tolerance = 0.02;
  options.max_iterations = 6;
  options.refine = false;
  return walk(field, points, options).points;
}

/// The least value with more than `share` of the weight at or below it.
double quantile(const Vector& values, const Samples& samples, double share) {
  std::vector<std::pair<double, double>> ranked(values.size());
  double total = 0;
  for (Index i = 0; i < length(values); ++i) {
    ranked[i] = {values[i], samples.weight(i)};
    total += samples.weight(i);
  }
  std::sort(ranked.begin(), ranked.end());
  double below = 0;
  for (const auto& [value, weight] : ranked) {
    below += weight;
    if (below > share * total * (1 + 1e-12)) return value;
  }
  return ranked.back().first;
}

}  // namespace

double trimmed_floor(const Field& field, const Samples& samples, double trim) {
  return quantile(estimate_levels(field, true, samples.points), samples, trim);
}

double default_floor(const Field& field, const Samples& samples, Index dim, double log_unit) {
  const Index count = std::min(samples.points.count, probes_for(field.ndim()));
  Vector points;
  Vector weights;
  for (Index i = 0; i < count; ++i) {
    const Index row = i * samples.points.count / count;
    append(points, samples.points[row], field.ndim());
    weights.push_back(samples.weight(row));
  }
  const Samples probes{rows_of(points, field.ndim()), weights.data()};
  // Densities on the ridge, not beside it, treat thick and thin curves alike. Modes are not raised so.
  const Vector places = dim > 0 ? landings(field, probes.points, dim) : points;
  const Vector levels = estimate_levels(field, true, rows_of(places, field.ndim()));
  const double lone = log_unit + std::log(quantile(weights, {probes.points}, 0.5));
  // Half the 5% quantile; less where so few samples make the density that chance alone leaves dips.
  const double low = quantile(levels, probes, 0.05);
  const double sparse = low - std::log(2 + 4 * std::exp(lone - low));
  // Two typical samples alone make no ridge, unless most of the data are nearly that sparse.
  const double pair = std::min(lone + std::log(2.0), quantile(levels, probes, 0.5) - std::log(8.0));
  return sparse > pair ? sparse : pair;
}

}  // namespace stableridge::core
