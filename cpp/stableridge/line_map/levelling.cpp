#include "stableridge/line_map/levelling.hpp"

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// This share of the pixels at either end may be wild. It is read from about so many.
constexpr double kWild = 0.002;
constexpr Index kDraws = 1 << 16;
/// A detail's size is summed in blocks of this side. It counts as at least this share of the whole picture's,
/// so that what is left in a blank region is not blown up.
constexpr Index kSizeBlock = 8;
constexpr double kLeastSize = 0.05;
constexpr double kRounding = 1e-6;

/// By a Gaussian, with zeros beyond the edges.
FloatSheet blurred(const FloatSheet& sheet, double deviation) {
  const Index reach = floor_index(3 * deviation + 0.5);
  std::vector<float> weights;
  for (Index k = -reach; k <= reach; ++k)
    weights.push_back(static_cast<float>(std::exp(-square(static_cast<double>(k) / deviation) / 2)));
  FloatSheet out(sheet.rows, sheet.columns);
  parallel(sheet.rows, 32, [&](Chunks& chunks) {
    std::vector<float> line(sheet.columns + 2 * reach);
    std::vector<const float*> rows(weights.size());
    for (Range range; chunks.next(range);) {
      for (Index row = range.begin; row < range.end; ++row) {
        const Index first = std::max<Index>(0, row - reach);
        const Index count = std::min(sheet.rows, row + reach + 1) - first;
        for (Index k = 0; k < count; ++k) rows[k] = sheet[first + k];
        kernels().blend_rows(rows.data(), &weights[first - row + reach], count, sheet.columns, &line[reach]);
        for (Index k = 0; k < length(rows); ++k) rows[k] = &line[k];
        kernels().blend_rows(rows.data(), weights.data(), length(rows), sheet.columns, out[row]);
      }
    }
  });
  return out;
}

FloatSheet local_means(const std::array<FloatSheet, 2>& blocks, double deviation) {
  FloatSheet means = blurred(blocks[0], deviation);
  const FloatSheet counts = blurred(blocks[1], deviation);
  for (Index i = 0; i < length(means.values); ++i) means.values[i] /= std::max(counts.values[i], 1e-20F);
  return means;
}

/// The ground's deviation, and that over which the size is taken, are each in their own blocks.
FloatSheet detail_of(const FloatSheet& values, Index block, double ground, double reach) {
  const FloatSheet under = local_means(block_sums(values, block), ground);
  FloatSheet detail(values.rows, values.columns);
  const auto subtract = [&](const auto& finish) {
    with_enlarged(under, block, values.rows, values.columns, [&](Index row, const float* below) {
      for (Index i = 0; i < values.columns; ++i) detail[row][i] = finish(values[row][i] - below[i]);
    });
  };
  subtract([](float rest) { return std::abs(rest); });
  const std::array<FloatSheet, 2> sizes = block_sums(detail, kSizeBlock);
  // The mean of the roots, which one huge step does not sway.
  double roots = 0;
  double count = 1e-300;
  for (Index i = 0; i < length(sizes[0].values); ++i) {
    roots += std::sqrt(sizes[0].values[i] * sizes[1].values[i]);
    count += sizes[1].values[i];
  }
  const auto least = static_cast<float>(kLeastSize * square(roots / count) + kRounding);
  subtract([](float rest) { return rest; });
  with_enlarged(local_means(sizes, reach), kSizeBlock, values.rows, values.columns,
                [&](Index row, const float* size) {
                  float* own = detail[row];
                  for (Index i = 0; i < values.columns; ++i) {
                    const float ratio = own[i] / (size[i] + least);
                    own[i] = 2 * ratio / (1 + std::sqrt(1 + std::abs(ratio)));
                  }
                });
  return detail;
}

}  // namespace

UsualRange::UsualRange(const Pixels& pixels) {
  Vector some;
  Random random;
  const bool all =
      static_cast<double>(pixels.size()) * pixels.valid_share <= kDraws || pixels.valid_share < 0.02;
  for (Index k = 0; all ? k < pixels.size() : length(some) < kDraws; ++k) {
    if (const double value = pixels.excess(all ? k : random.below(pixels.size())); !std::isnan(value))
      some.push_back(value);
  }
  low = quantile(some, kWild);
  high = quantile(std::move(some), 1 - kWild);
  // On a flat ground, the few other pixels are all that there is.
  for (Index i = 0, flat = low == high ? pixels.size() : 0; i < flat; ++i) {
    low = std::fmin(low, pixels.excess(i));
    high = std::fmax(high, pixels.excess(i));
  }
  span = high > low ? high - low : 1.0;
}

FloatSheet clipped(const Pixels& pixels, const UsualRange& range) {
  FloatSheet values(pixels.shape[1], pixels.shape[2]);
  parallel_for(values.rows, 32, [&](Index row) {
    for (Index i = 0; i < values.columns; ++i) {
      const double excess = pixels.excess(row * values.columns + i);
      values[row][i] = static_cast<float>(
          std::clamp(excess, range.low - range.span, range.high + range.span) / range.span);
    }
  });
  return values;
}

std::array<FloatSheet, 2> levelled(const FloatSheet& values) {
  return {detail_of(values, 8, 3, 3), detail_of(values, 2, 2, 2)};
}

}  // namespace stableridge::core
