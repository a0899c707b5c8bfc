#include "stableridge/ridge/floor.hpp"

#include <numbers>
#include <numeric>

namespace stableridge::core {
namespace {

/// Enough to place the 5% quantile within half a percent of the weight.
constexpr Index kProbes = 2048;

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

double default_floor(const Field& field, const Samples& samples, double log_unit) {
  const Index count = std::min(samples.points.count, kProbes);
  Vector points;
  Vector weights;
  for (Index i = 0; i < count; ++i) {
    const Index row = i * samples.points.count / count;
    append(points, samples.points[row], field.ndim());
    weights.push_back(samples.weight(row));
  }
  const Samples probes{rows_of(points, field.ndim()), weights.data()};
  const Vector levels = estimate_levels(field, true, probes.points);
  // On a thin curve every sample is near the ridge, so the 5% quantile itself would cut the curve.
  const double sparse = quantile(levels, probes, 0.05) - std::numbers::ln2;
  // Two typical samples alone make no ridge, unless most of the data are about that sparse.
  const double pair = log_unit + std::log(2 * quantile(weights, {probes.points}, 0.5));
  const double typical = quantile(levels, probes, 0.5);
  return std::max(sparse, std::min(pair, typical - 2 * std::numbers::ln2));
}

}  // namespace stableridge::core
