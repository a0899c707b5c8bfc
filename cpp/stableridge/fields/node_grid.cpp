#include "stableridge/fields/node_grid.hpp"

#include <bit>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

using Edge = GridAxis::Edge;

/// Deviations at which a Gaussian is cut. What is lost is under the spline's own error.
constexpr double kCut = 4.5;
/// A narrower Gaussian, in steps, cannot move values between nodes without a ripple.
constexpr double kLeastMoving = 0.8;
/// Under this variance, three taps have it exactly and a sampled Gaussian does not.
constexpr double kThreeTaps = 0.4;

/// Each new node of an axis as a sum over `width` old ones.
struct Taps {
  Taps(Index nodes, Index count) : width(count), sources(nodes * count), weights(nodes * count) {}

  Index width;
  std::vector<Index> sources;
  Vector weights;
};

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

Taps gaussian_taps(const GridAxis& from, const GridAxis& to, double variance, bool sloping) {
  const Index half = variance < kThreeTaps ? 1 : 1 + floor_index(kCut * std::sqrt(variance));
  Taps taps(to.count, 2 * half + 1);
  for (Index node = 0; node < to.count; ++node) {
    const double place = (to.place(node) - from.origin) / from.step;
    double* weights = &taps.weights[node * taps.width];
    double total = 0;
    for (Index i = 0; i < taps.width; ++i) {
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
      taps.sources[node * taps.width + i] = std::max<Index>(folded, 0);
      weights[i] = folded < 0 ? 0.0 : weight;
    }
    for (Index i = 0; i < taps.width; ++i) weights[i] /= total;
    if (sloping)
      follow_slope(weights, taps.width, static_cast<double>(floor_index(place + 0.5) - half) - place);
  }
  return taps;
}

/// The quintic B-spline, which is the fifth power's sixth difference.
double quintic(double x) {
  const auto fifth = [&](double reach) {
    const double u = std::max(0.0, reach - std::abs(x));
    return u * square(square(u));
  };
  return (fifth(3) - 6 * fifth(2) + 15 * fifth(1)) / 120;
}

Taps spline_taps(const GridAxis& from, const GridAxis& to) {
  Taps taps(to.count, 6);

  for (Index node = 0; node < to.count; ++node) {
    const double place = (to.place(node) - from.origin) / from.step;

    const Index first = floor_index(place) - 2;
    const Index last = from.count - 1;
    // The six sources are distinct nodes, and what lies beyond an edge goes on from the last two.
    const Index lowest = std::clamp<Index>(first, 0, std::max<Index>(0, last - 5));
    double* shares = &taps.weights[node * 6];
    for (Index i = 0; i < 6; ++i) {
      taps.sources[node * 6 + i] = std::min(lowest + i, last);
      const Index held = std::clamp<Index>(first + i, 0, last);
      const auto beyond = static_cast<double>(std::abs(first + i - held));
      const double weight = quintic(place - static_cast<double>(first + i));
      shares[held - lowest] += (1 + beyond) * weight;
      if (beyond > 0) shares[(held == 0 ? std::min<Index>(1, last) : last - 1) - lowest] -= beyond * weight;
    }
  }
  return taps;
}

NodeGrid applied(const NodeGrid& grid, Index axis, const GridAxis& to, const Taps& taps) {
  NodeGrid out{grid.ndim, grid.axes, {}};
  out.axes[axis] = to;
  out.values.resize(out.size());
  Index inner = 1;
  for (Index a = axis + 1; a < 3; ++a) inner *= grid.axes[a].count;
  const Index before = grid.axes[axis].count * inner;
  if (inner == 1) {
    parallel_for(out.size() / to.count, divide_up(1 << 14, to.count), [&](Index row) {
      const double* line = &grid.values[row * before];
      for (Index node = 0, i = 0; node < to.count; ++node) {
        double sum = 0;
        for (const Index end = i + taps.width; i < end; ++i) sum += taps.weights[i] * line[taps.sources[i]];
        out.values[row * to.count + node] = sum;
      }
    });
    return out;
  }
  parallel_for(out.size() / inner, divide_up(1 << 14, inner), [&](Index row) {
    const double* block = &grid.values[row / to.count * before];
    for (Index i = row % to.count * taps.width, end = i + taps.width; i < end; ++i) {
      if (taps.weights[i] != 0)
        add_scaled(&out.values[row * inner], taps.weights[i], block + taps.sources[i] * inner, inner);
    }
  });
  return out;
}

/// The axis for a bandwidth, and in `added` the variance, in old steps squared, that takes the values there.
GridAxis coarser(const GridAxis& from, double bandwidth, double& added) {
  const double h = bandwidth / from.step;
  const auto count = static_cast<double>(from.count);
  const auto missing = [&](double ratio) { return square(h) - kSplineBlur * square(ratio) - from.blur; };
  double ratio = std::max(1.0, NodeGrid::kStep * h);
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

NodeGrid smoothed_along(const NodeGrid& grid, Index axis, double bandwidth, bool sloping) {
  double added = 0;
  const GridAxis to = coarser(grid.axes[axis], bandwidth, added);
  return applied(grid, axis, to, gaussian_taps(grid.axes[axis], to, added, sloping));
}

/// A sample's four nodes along one axis.
struct Stencil {
  /// False if it is off the grid.
  bool place(const GridAxis& axis, double x) {
    const double at = (x - axis.origin) / axis.step;
    if (!(at > -2 && at < static_cast<double>(axis.count + 1))) return false;
    const Index cell = floor_index(at);
    const double t = at - static_cast<double>(cell);
    const double s = 1 - t;
    weights = {s * s * s / 6, 2.0 / 3 - t * t * (1 - t / 2), 2.0 / 3 - s * s * (1 - s / 2), t * t * t / 6};
    for (Index i = 0; i < 4; ++i) nodes[i] = axis.fold(cell - 1 + i);
    return nodes[0] >= 0 && nodes[3] >= 0;
  }

  std::array<Index, 4> nodes{};
  std::array<double, 4> weights{1};
};

template <Index D>
void bin_rows(const NodeGrid& grid, const Samples& samples, Range rows, Vector& values) {
  std::array<Stencil, 3> along;
  for (Index row = rows.begin; row < rows.end; ++row) {
    if (row % (1 << 14) == 0) checkpoint();
    bool inside = true;
    for (Index a = 3 - D; a < 3; ++a)
      inside = inside && along[a].place(grid.axes[a], samples.points[row][a + D - 3]);
    for (Index i = 0; inside && i < (D == 3 ? 4 : 1); ++i) {
      for (Index j = 0; j < 4; ++j) {
        double* line = &values[grid.at({along[0].nodes[i], along[1].nodes[j], 0})];
        const double weight = samples.weight(row) * along[0].weights[i] * along[1].weights[j];
        for (Index k = 0; k < 4; ++k) line[along[2].nodes[k]] += weight * along[2].weights[k];
      }
    }
  }
}

}  // namespace

void NodeGrid::bin(const Samples& samples) {
  // Each part has a grid of its own, so there are only as many as the samples pay for.
  constexpr Index kMostParts = 8;
  const Index count = samples.points.count;
  const auto parts = static_cast<Index>(std::bit_floor(static_cast<std::uint64_t>(
      std::clamp<Index>(power(4, ndim - 1) * count / (4 * size()), 1, kMostParts))));
  std::vector<Vector> others(parts - 1);
  parallel_for(parts, 1, [&](Index part) {
    Vector& into = part == 0 ? values : others[part - 1];
    into.resize(size());
    (ndim == 2 ? bin_rows<2> : bin_rows<3>)(*this, samples,
                                            {part * count / parts, (part + 1) * count / parts}, into);
  });
  for (const Vector& other : others) add_scaled(values.data(), 1, other.data(), size());
}

NodeGrid NodeGrid::smoothed(double bandwidth, bool sloping) const {
  NodeGrid out = smoothed_along(*this, 3 - ndim, bandwidth, sloping);
  for (Index a = 4 - ndim; a < 3; ++a) out = smoothed_along(out, a, bandwidth, sloping);
  return out;
}

void NodeGrid::smooth(double bandwidth) {
  for (Index a = 3 - ndim; a < 3; ++a) *this = smoothed_along(*this, a, bandwidth, false);
}

Vector NodeGrid::at_nodes_of(const NodeGrid& other) const {
  NodeGrid out;
  for (Index a = 2; a >= 3 - ndim; --a)
    out = applied(a == 2 ? *this : out, a, other.axes[a], spline_taps(axes[a], other.axes[a]));
  return std::move(out.values);
}

}  // namespace stableridge::core
