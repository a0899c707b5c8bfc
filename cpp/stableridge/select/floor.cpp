#include "stableridge/select/floor.hpp"

#include <numbers>

#include "stableridge/base/statistics.hpp"
#include "stableridge/solvers/walk.hpp"

namespace stableridge::core {
namespace {

/// Under a lone sample of the least weight. A Gaussian falls so far in ten bandwidths.
constexpr double kEmptyDepth = 50;
/// The share of the weight that may lie on stretches too faint to keep.
constexpr double kFaintShare = 0.05;
/// Smoothed noise passes this many of its deviations at about one place in 300,000.
constexpr double kNoiseDeviations = 4.5;
/// Without noise, an image's floor is this share of the way from its background to its brightest level.
constexpr double kLeastContrast = 0.01;
/// That level is this quantile, which a few hot pixels do not move.
constexpr double kBrightest = 0.999;
/// Pixels from which the noise is measured, to within about 0.4%.
constexpr Index kNoisePixels = 1 << 17;
/// Where fewer pixels than this share differ from their neighbours, they are the picture and not noise.
constexpr double kLeastNoisy = 0.02;

/// Enough to place the 5% quantile within one percent of the weight; or two, where each costs much.
Index probes_for(Index ndim) { return ndim <= 8 ? 512 : 128; }

/// The deviation of independent noise in one pixel, from rows far apart.
double pixel_noise(const Pixels& pixels) {
  const Index width = pixels.shape[2];
  Vector bends;
  Vector alone;
  const Vector& values = pixels.table().values;
  for (Index row = 0; row < pixels.size(); row += width * std::max<Index>(1, pixels.size() / kNoisePixels)) {
    for (Index i = row + 1; i + 1 < row + width; ++i) {
      // A second difference ignores gradients, and has variance 6σ².
      const double bend = pixels.excess(i - 1) - 2 * pixels.excess(i) + pixels.excess(i + 1);
      if (!std::isnan(bend)) bends.push_back(std::abs(bend));
      if (values[i - 1] == 0 && values[i + 1] == 0) alone.push_back(values[i]);
    }
  }
  if (bends.empty()) return 0;
  if (const double typical = median(bends); typical > 0)
    return typical / kNormalMedianDeviation / std::sqrt(6.0);
  // Faint counts leave most differences zero. Pixels that stand alone are then the noise.
  const auto share_set = [](const Vector& some) {
    return 1 - static_cast<double>(std::ranges::count(some, 0.0)) / static_cast<double>(some.size());
  };
  if (alone.empty() || share_set(bends) <= kLeastNoisy ||
      share_set(values) + 1 - pixels.valid_share <= kLeastNoisy)
    return 0;
  return norm(alone) / std::sqrt(static_cast<double>(alone.size()));
}

}  // namespace

double lowest_floor(const SampleStore& store, double log_unit) {
  return log_unit + std::log(store.census().least_weight) - kEmptyDepth;
}

double trimmed_floor(const Field& field, const Samples& samples, double trim) {
  return weighted_quantile(estimate_levels(field, true, samples.points), samples.weights, trim);
}

Index default_floor_evaluations(const SampleStore& store) {
  return 4 * std::min(store.census().rows, probes_for(store.ndim()));
}

double default_floor(const Field& field, const Field* likeness, const Sketch& sketch, Index dim,
                     double log_unit) {
  const std::vector<Index> rows = spaced_rows(sketch.size(), probes_for(field.ndim()));
  const Vector points = chosen_rows(sketch.rows(), rows);
  const Vector weights = chosen_rows(rows_of(sketch.weights, 1), rows);
  // Densities on the ridge, not beside it, treat thick and thin curves alike. Modes are not raised so.
  const Vector places =
      dim > 0 ? rough_landings(likeness != nullptr ? *likeness : field, rows_of(points, field.ndim()), dim)
              : points;
  const Vector levels = estimate_levels(field, true, rows_of(places, field.ndim()));
  const double lone = log_unit + std::log(weighted_quantile(weights, nullptr, 0.5));
  // Half the faint level; less where so few samples make the density that chance alone leaves dips.
  const double low = weighted_quantile(levels, weights.data(), kFaintShare);
  const double sparse = low - std::log(2 + 4 * std::exp(lone - low));
  // Two typical samples alone make no ridge, unless most of the data are nearly that sparse.
  const double pair =
      std::min(lone + std::log(2.0), weighted_quantile(levels, weights.data(), 0.5) - std::log(8.0));
  return sparse > pair ? sparse : pair;
}

double default_floor(const Image& image, const Vector& levels) {
  const Pixels& pixels = image.pixels();
  double averaged = 1;  // how many pixels the kernel averages, in effect
  for (Index a = 3 - pixels.ndim; a < 3; ++a)
    averaged *= std::max(1.0, 2 * std::sqrt(std::numbers::pi) * image.scale() / pixels.spacing[a]);
  const double sky = median(levels);
  return sky + std::max({kNoiseDeviations * pixel_noise(pixels) / std::sqrt(averaged),
                         kLeastContrast * (quantile(levels, kBrightest) - sky), 1e-12 * std::abs(sky)});
}

}  // namespace stableridge::core
