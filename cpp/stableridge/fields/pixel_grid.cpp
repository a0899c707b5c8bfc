#include "stableridge/fields/pixel_grid.hpp"

#include "stableridge/base/pages.hpp"

namespace stableridge::core {
namespace {

/// Taps as the loops take them: for each node a run of old ones, from `firsts` on.
struct FloatTaps {
  FloatTaps(const GridAxis& from, double bandwidth, bool sloping) {
    const Taps taps(from, bandwidth, sloping);
    to = taps.to;
    width = round_up(std::min(taps.width, from.count), kFloatPad);
    firsts.resize(round_up(to.count, kFloatPad));
    counts.resize(firsts.size());
    weights.resize(length(firsts) * width);
    for (Index node = 0; node < to.count; ++node) {
      for (Index i = node * taps.width; i < (node + 1) * taps.width; ++i) {
        if (taps.weights[i] == 0) continue;
        if (counts[node] == 0) firsts[node] = taps.sources[i];
        counts[node] = taps.sources[i] - firsts[node] + 1;
        weights[node * width + counts[node] - 1] = static_cast<float>(taps.weights[i]);
      }
    }
  }

  /// Blends `size` values from each of a node's old ones, which lie `stride` apart.
  void blend(Index node, const float* old, Index stride, Index size, float* out,
             std::vector<const float*>& rows) const {
    rows.resize(counts[node]);
    for (Index i = 0; i < counts[node]; ++i) rows[i] = old + (firsts[node] + i) * stride;
    kernels().blend_rows(rows.data(), &weights[node * width], counts[node], size, out);
  }

  GridAxis to;
  Index width;
  std::vector<Index> firsts, counts;
  std::vector<float> weights;
};

}  // namespace

PixelGrid::PixelGrid(Index ndim, const std::array<GridAxis, 3>& axes)
    : ndim_(ndim), axes_(axes), values_(new float[size() + kFloatPad]) {
  prefer_huge_pages(values_.get(), size() * sizeof(float));
  std::fill_n(&values_[size()], kFloatPad, 0.0F);
}

PixelGrid PixelGrid::smoothed(const Point& deviations, bool sloping) const {
  const FloatTaps deep(axes_[0], ndim_ == 3 ? deviations[0] : 0.0, sloping);
  const FloatTaps down(axes_[1], deviations[ndim_ - 2], sloping);
  const FloatTaps across(axes_[2], deviations[ndim_ - 1], sloping);
  PixelGrid out(ndim_, {deep.to, down.to, across.to});
  // A strip of one plane at a time, which stays in the cache.
  constexpr Index kStrip = 64;
  const Index strips = divide_up(down.to.count, kStrip);
  const Index columns = axes_[2].count;
  parallel(deep.to.count * strips, divide_up(256, columns), [&](Chunks& chunks) {
    std::vector<const float*> rows;
    std::vector<float> strip;
    std::vector<float> blended(columns + across.width);
    std::vector<float> resampled(across.firsts.size());
    for (Range range; chunks.next(range);) {
      for (Index task = range.begin; task < range.end; ++task) {
        const Index plane = task % deep.to.count;
        const Index begin = task / deep.to.count * kStrip;
        const Index end = std::min(begin + kStrip, down.to.count);
        const float* old = &values_[at({deep.firsts[plane], 0, 0})];
        if (deep.counts[plane] > 1) {
          const Index low = down.firsts[begin] * columns;
          strip.resize((down.firsts[end - 1] + down.counts[end - 1]) * columns - low);
          deep.blend(plane, &values_[low], axes_[1].count * columns, length(strip), strip.data(), rows);
          old = strip.data() - low;
        }
        for (Index row = begin; row < end; ++row) {
          down.blend(row, old, columns, columns, blended.data(), rows);
          kernels().resample_row(blended.data(), across.firsts.data(), across.weights.data(), across.width,
                                 length(resampled), resampled.data());
          std::copy_n(resampled.data(), across.to.count, &out[out.at({plane, row, 0})]);
        }
      }
    }
  });
  return out;
}

PixelGrid PixelGrid::extended() const {
  constexpr Index kMargin = 3;
  std::array<GridAxis, 3> axes = axes_;
  Cell margin{};
  for (Index a = 3 - ndim_; a < 3; ++a) {
    margin[a] = kMargin;
    axes[a].count += 2 * kMargin;
    axes[a].origin = axes_[a].place(-kMargin);
  }
  PixelGrid out(ndim_, axes);
  for_cells({}, {axes[0].count - 1, axes[1].count - 1, axes[2].count - 1}, [&](const Cell& node) {
    Cell edge{};
    for (Index a = 0; a < 3; ++a) edge[a] = std::clamp<Index>(node[a] - margin[a], 0, axes_[a].count - 1);
    float& value = out[out.at(node)] = values_[at(edge)];
    for (Index a = 0; a < 3; ++a) {
      const Index beyond = node[a] - margin[a] - edge[a];
      if (beyond == 0 || axes_[a].count == 1) continue;
      Cell inner = edge;
      inner[a] += beyond > 0 ? -1 : 1;
      value += static_cast<float>(std::abs(beyond)) * (values_[at(edge)] - values_[at(inner)]);
    }
  });
  return out;
}

GridReader::GridReader(const PixelGrid& grid, const Point& units)
    : grid_{&grid[0], grid.ndim(), {}}, loops_(kernels()) {
  for (Index a = grid.ndim() - 1, stride = 1; a >= 0; stride *= grid_.axes[a--].count) {
    const GridAxis& axis = grid.axes()[3 - grid.ndim() + a];
    grid_.axes[a] = {axis.count, stride, axis.origin, 1 / axis.step,
                     static_cast<float>(units[a] / axis.step)};
  }
}

}  // namespace stableridge::core
