#include "stableridge/fields/taps.hpp"

namespace stableridge::core {
namespace {

using Edge = GridAxis::Edge;

/// Deviations at which a Gaussian is cut. What is lost is under the spline's own error.
constexpr double kCut = 4.5;
/// A narrower Gaussian, in steps, cannot move values between nodes without a ripple.
constexpr double kLeastMoving = 0.8;
/// Under this variance, three taps have it exactly and a sampled Gaussian does not.
constexpr double kThreeTaps = 0.4;

/// Reweighs one node's taps, whose first is `offset` steps away, to fit a straight line and not a level.
void follow_slope(double* weights, Index count, double offset) {
  double mean = 0;
  double squares = 0;
  for (Index i = 0; i < count; ++i) {
    mean += weights[i] * (offset + static_cast<double>(i));
    squares += weights[i] * square(offset + static_cast<double>(i));
  }
  const double variance = squares - square(mean);
  for (Index i = 0; i < count && variance > 1e-6; ++i)
    weights[i] *= 1 - mean * (offset + static_cast<double>(i) - mean) / variance;
}

/// The axis for a bandwidth, and in `added` the variance, in old steps squared, that takes the values there.
GridAxis coarser(const GridAxis& from, double bandwidth, double& added) {
  const double h = bandwidth / from.step;
  const auto count = static_cast<double>(from.count);
  const auto missing = [&](double ratio) { return square(h) - kSplineBlur * square(ratio) - from.blur; };
  double ratio = std::max(1.0, GridAxis::kStep * h);
  if (from.edge == Edge::kPeriodic) ratio = count / std::ceil(count / ratio - 1e-6);
  if (missing(ratio) < square(kLeastMoving)) ratio = 1;
  added = std::max(0.0, missing(ratio));

  GridAxis to = from;
  to.step = ratio * from.step;
  to.blur = (from.blur + added) / square(ratio);
  if (from.edge == Edge::kPeriodic) {
    to.count = floor_index(count / ratio + 0.5);
    return to;
  }
  const double margin = from.edge == Edge::kEmpty ? std::ceil(kCut * std::sqrt(added)) : 0.0;
  to.count = 1 - floor_index(1e-6 - (count - 1 + 2 * margin) / ratio);
  to.origin = from.origin + from.step * (count - 1 - ratio * static_cast<double>(to.count - 1)) / 2;
  return to;
}

}  // namespace

Taps::Taps(const GridAxis& from, double bandwidth, bool sloping) {
  double variance = 0;
  to = coarser(from, bandwidth, variance);
  const Index half = variance < kThreeTaps ? 1 : 1 + floor_index(kCut * std::sqrt(variance));
  width = 2 * half + 1;
  sources.resize(to.count * width);
  weights.resize(to.count * width);
  for (Index node = 0; node < to.count; ++node) {
    const double place = (to.place(node) - from.origin) / from.step;
    double* shares = &weights[node * width];
    double total = 0;
    for (Index i = 0; i < width; ++i) {
      const Index source = floor_index(place + 0.5) - half + i;
      const double offset = static_cast<double>(source) - place;
      double weight = i == 1 ? 1 - variance : variance / 2;
      if (variance >= kThreeTaps)
        weight =
            std::abs(offset) < kCut * std::sqrt(variance) ? std::exp(-square(offset) / (2 * variance)) : 0.0;
      // Beyond a held edge the nodes are missing, and the others share their weight.
      const Index folded = from.fold(source);
      if (from.edge == Edge::kHeld && folded != source) weight = 0;
      total += weight;
      sources[node * width + i] = std::max<Index>(folded, 0);
      shares[i] = folded < 0 ? 0.0 : weight;
    }
    for (Index i = 0; i < width; ++i) shares[i] /= total;
    if (sloping) follow_slope(shares, width, static_cast<double>(floor_index(place + 0.5) - half) - place);
  }
}

}  // namespace stableridge::core
