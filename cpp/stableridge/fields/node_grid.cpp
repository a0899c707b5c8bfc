#include "stableridge/fields/node_grid.hpp"

#include <bit>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

NodeGrid smoothed_along(const NodeGrid& grid, Index axis, double bandwidth) {
  const Taps taps(grid.axes[axis], bandwidth);
  const GridAxis& to = taps.to;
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

NodeGrid NodeGrid::smoothed(double bandwidth) const {
  NodeGrid out = smoothed_along(*this, 3 - ndim, bandwidth);
  for (Index a = 4 - ndim; a < 3; ++a) out = smoothed_along(out, a, bandwidth);
  return out;
}

}  // namespace stableridge::core
