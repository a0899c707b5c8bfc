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
    // Several rows at once, since each sum must wait for its last term.
    constexpr Index kRows = 8;
    const Index rows = out.size() / to.count;
    parallel_for(divide_up(rows, kRows), divide_up(1 << 11, to.count), [&](Index some) {
      std::array<const double*, kRows> lines{};
      for (Index r = 0; r < kRows; ++r)
        lines[r] = &grid.values[std::min(some * kRows + r, rows - 1) * before];
      for (Index node = 0, i = 0; node < to.count; ++node) {
        std::array<double, kRows> sums{};
        for (const Index end = i + taps.width; i < end; ++i) {
          for (Index r = 0; r < kRows; ++r) sums[r] += taps.weights[i] * lines[r][taps.sources[i]];
        }
        for (Index r = 0; r < kRows; ++r)
          out.values[std::min(some * kRows + r, rows - 1) * to.count + node] = sums[r];
      }
    });
    return out;
  }
  parallel_for(out.size() / inner, divide_up(1 << 14, inner), [&](Index row) {
    const double* block = &grid.values[row / to.count * before];
    double* sums = &out.values[row * inner];
    Index i = row % to.count * taps.width;
    const Index end = i + taps.width;
    for (; i + 4 <= end; i += 4) {
      std::array<const double*, 4> lines{};
      std::array<double, 4> w{};
      for (Index k = 0; k < 4; ++k)
        std::tie(lines[k], w[k]) = std::pair(block + taps.sources[i + k] * inner, taps.weights[i + k]);
      for (Index j = 0; j < inner; ++j)
        sums[j] += (w[0] * lines[0][j] + w[1] * lines[1][j]) + (w[2] * lines[2][j] + w[3] * lines[3][j]);
    }
    for (; i < end; ++i) add_scaled(sums, taps.weights[i], block + taps.sources[i] * inner, inner);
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

/// Adds to the nodes in a slab of the first axis alone. Each node gets its terms in the order of the rows.
template <Index D>
void bin_rows(const NodeGrid& grid, const Samples& samples, Range rows, Range slab, Vector& values) {
  constexpr Index kAtOnce = 64;
  const GridAxis& first = grid.axes[3 - D];
  const auto own = [&](Index node) { return node >= slab.begin && node < slab.end; };
  std::array<Index, kAtOnce> near{};
  std::array<std::array<Stencil, 3>, kAtOnce> stencils;
  for (Index row = rows.begin; row < rows.end;) {
    checkpoint();
    Index count = 0;
    for (; row < rows.end && count < kAtOnce; ++row) {
      // By the grid's own ends a stencil may wrap round.
      const double at = (samples.points[row][0] - first.origin) / first.step;
      const auto between = [at](Index low, Index high) {
        return static_cast<int>(at > static_cast<double>(low)) &
               static_cast<int>(at < static_cast<double>(high));
      };
      near[count] = row;
      count += between(slab.begin - 3, slab.end + 2) | (1 - between(2, first.count - 3));
    }
    // The nodes are fetched while the other stencils are made.
    Index inside = 0;
    for (Index n = 0; n < count; ++n) {
      std::array<Stencil, 3>& along = stencils[inside];
      bool placed = true;
      for (Index a = 3 - D; a < 3; ++a)
        placed = placed && along[a].place(grid.axes[a], samples.points[near[n]][a + D - 3]);
      for (Index line = 0; placed && line < (D == 3 ? 16 : 4); ++line)
        __builtin_prefetch(
            &values[grid.at({along[0].nodes[line / 4], along[1].nodes[line % 4], along[2].nodes[1]})], 1);
      if (placed) near[inside++] = near[n];
    }
    for (Index n = 0; n < inside; ++n) {
      const std::array<Stencil, 3>& along = stencils[n];
      for (Index i = 0; i < (D == 3 ? 4 : 1); ++i) {
        for (Index j = 0; j < 4; ++j) {
          if (!own(along[3 - D].nodes[D == 3 ? i : j])) continue;
          double* line = &values[grid.at({along[0].nodes[i], along[1].nodes[j], 0})];
          const double weight = samples.weight(near[n]) * along[0].weights[i] * along[1].weights[j];
          for (Index k = 0; k < 4; ++k) line[along[2].nodes[k]] += weight * along[2].weights[k];
        }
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
  parallel_for(parts, 1, [&](Index part) { (part == 0 ? values : others[part - 1]).resize(size()); });
  // The threads that are left share a grid by slabs, which changes no bit.
  const Index slabs = std::min(divide_up(job_threads(), parts), kMostParts);
  const Index side = axes[3 - ndim].count;
  parallel_for(parts * slabs, 1, [&](Index task) {
    const Index part = task / slabs;
    const Range rows{part * count / parts, (part + 1) * count / parts};
    const Range slab{task % slabs * side / slabs, (task % slabs + 1) * side / slabs};
    (ndim == 2 ? bin_rows<2> : bin_rows<3>)(*this, samples, rows, slab,
                                            part == 0 ? values : others[part - 1]);
  });
  for (const Vector& other : others) add_scaled(values.data(), 1, other.data(), size());
}

NodeGrid NodeGrid::smoothed(double bandwidth) const {
  NodeGrid out = smoothed_along(*this, 3 - ndim, bandwidth);
  for (Index a = 4 - ndim; a < 3; ++a) out = smoothed_along(out, a, bandwidth);
  return out;
}

}  // namespace stableridge::core
