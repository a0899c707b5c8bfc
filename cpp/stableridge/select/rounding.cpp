#include "stableridge/select/rounding.hpp"

#include <numeric>

#include "stableridge/base/random.hpp"

namespace stableridge::core {
namespace {

/// Fewer levels in a column are categories, not rounding.
constexpr Index kLeastLevels = 8;
/// A gap is on the grid within this share of a step, which allows for float32 and for printed digits.
constexpr double kOffGrid = 0.02;
/// Nine gaps in ten must be, so that a few unrounded rows do not hide the grid.
constexpr double kLeastOnGrid = 0.9;
/// The emptiest cell holds at most so many samples. Beyond that, any float32 would pass for a count.
constexpr Index kLargestLeastCount = 1 << 12;
/// So many places show whether a column repeats its values: half of them would, at 64 places a level.
constexpr Index kTrialPlaces = 1024;

/// The largest weight of which all are whole multiples, or 0.
double common_unit(const Vector& weights) {
  const double least = *std::min_element(weights.begin(), weights.end());
  for (Index count = 1; count <= kLargestLeastCount; ++count) {
    const double unit = least / static_cast<double>(count);
    if (std::all_of(weights.begin(), weights.end(), [unit](double weight) {
          const double multiple = weight / unit;
          // Counts may have been scaled in single precision, whose 24 bits also bound them.
          return multiple < 0x1p24 &&
                 std::abs(multiple - std::round(multiple)) < std::min(0.01, 3e-7 * multiple);
        })) {
      return unit;
    }
  }
  return 0;
}

Vector levels_of(Rows points, Index axis, Index count) {
  Vector levels(std::min(count, points.count));
  for (Index i = 0; i < length(levels); ++i) levels[i] = points[i][axis];
  std::sort(levels.begin(), levels.end());
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  return levels;
}

/// A column is rounded if its samples share each level two or more at a time, and its gaps are whole steps.
double grid_step(Rows points, Index axis, double samples) {
  const bool single = samples == static_cast<double>(points.count);
  if (single && length(levels_of(points, axis, kTrialPlaces)) == kTrialPlaces) return 0;
  Vector gaps = levels_of(points, axis, points.count);
  if (length(gaps) < kLeastLevels || 2 * static_cast<double>(gaps.size()) > samples) return 0;
  std::adjacent_difference(gaps.begin(), gaps.end(), gaps.begin());
  gaps.erase(gaps.begin());
  const auto quartile = gaps.begin() + (length(gaps) - 1) / 4;
  std::nth_element(gaps.begin(), quartile, gaps.end());
  const double step = *quartile;
  const auto on_grid = std::count_if(gaps.begin(), gaps.end(), [step](double gap) {
    return gap > step / 2 && std::abs(gap / step - std::round(gap / step)) < kOffGrid;
  });
  return static_cast<double>(on_grid) > kLeastOnGrid * static_cast<double>(gaps.size()) ? step : 0.0;
}

Vector samples_in_each(const Sketch& sketch, double unit) {
  Vector counts = sketch.copies;
  for (Index i = 0; unit > 0 && i < sketch.size(); ++i) counts[i] = std::round(sketch.weights[i] / unit);
  return counts;
}

}  // namespace

Rounding::Rounding(const Sketch& sketch) : steps(sketch.ndim), count_unit(common_unit(sketch.weights)) {
  const Vector counts = samples_in_each(sketch, count_unit);
  const double samples = std::accumulate(counts.begin(), counts.end(), 0.0);
  for (Index a = 0; a < sketch.ndim; ++a) steps[a] = grid_step(sketch.rows(), a, samples);
  if (largest_step() == 0) count_unit = 0;
}

Unrounded::Unrounded(const Sketch& sketch, const Rounding& rounding, const Space& space)
    : OwnSamples{sketch.ndim, sketch.points, sketch.weights}, stands_for(sketch.stands_for()) {
  if (rounding.largest_step() == 0) return;
  // Copies in a cell are separate samples, unless the sketch has left the neighbouring cells out.
  Vector counts(sketch.size(), 1.0);
  double share = 1;
  if (sketch.level == 0) {
    counts = samples_in_each(sketch, rounding.count_unit);
    stands_for = std::max(1.0, std::accumulate(counts.begin(), counts.end(), 0.0) / Sketch::kCapacity);
    share = 1 / stands_for;
  }
  Random random;
  OwnSamples scattered{ndim, {}, {}};
  for (Index i = 0; i < sketch.size(); ++i) {
    for (Index copies = random.binomial(counts[i], share); copies > 0; --copies) {
      Coordinates point;
      for (Index a = 0; a < ndim; ++a)
        point[a] = sketch.rows()[i][a] + rounding.steps[a] * (random.uniform() - 0.5);
      scattered.push(point.data(), sketch.weights[i] / counts[i]);
    }
  }
  const std::vector<Index> order = even_order(space, scattered.rows());
  points = chosen_rows(scattered.rows(), order);
  weights = chosen_rows(rows_of(scattered.weights, 1), order);
}

}  // namespace stableridge::core
