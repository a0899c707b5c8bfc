#include "stableridge/line_map/levelling.hpp"

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// The range is read from about so many pixels.
constexpr Index kDraws = 1 << 16;
/// A detail's size is summed in blocks of this side. It counts as at least this share of the whole picture's,
/// so that what is left in a blank region is not blown up.
constexpr Index kSizeBlock = 8;
constexpr double kLeastSize = 0.05;
constexpr double kRounding = 1e-6;
/// Values are clipped so many spans beyond the range. A solid's lines may all be among its wild share.
constexpr double kPlaneSpans = 1;
constexpr double kSolidSpans = 50;
/// In a solid, a size is the median of the blocks around and this share of their greatest, but at least this
/// much of a span. It reaches so many planes on, and falls by the last in each.
constexpr float kGreatestShare = 0.1F;
constexpr float kSolidLeast = 0.004F;
constexpr Index kSizePlanes = 4;
constexpr float kSizeFall = 0.75F;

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

void sort_pairs(float* __restrict low, float* __restrict high, Index count) {
  for (Index i = 0; i < count; ++i) {
    const float a = low[i];
    const float b = high[i];
    low[i] = b < a ? b : a;
    high[i] = a < b ? b : a;
  }
}

/// For each block, the median of the means of 5 × 5 blocks, and a share of their greatest.
FloatSheet block_medians(const FloatSheet& values, float share) {
  auto [means, counts] = block_sums(values, kSizeBlock);
  std::ranges::transform(means.values, counts.values, means.values.begin(), std::divides());
  FloatSheet out(means.rows, means.columns);
  // A whole row of blocks is sorted at once, as far as the median. Missing ones go last.
  constexpr float kLast = std::numeric_limits<float>::infinity();
  FloatSheet near(25, out.columns);
  std::vector<float> greatest(out.columns);
  std::vector<int> there(out.columns);
  for (Index row = 0; row < out.rows; ++row) {
    std::ranges::fill(greatest, -kLast);
    std::ranges::fill(there, 0);
    for (Index k = 0; k < near.rows; ++k) {
      const float* line = means[std::clamp<Index>(row + k / 5 - 2, 0, out.rows - 1)];
      for (Index i = 0; i < out.columns; ++i) {
        const float mean = line[std::clamp<Index>(i + k % 5 - 2, 0, out.columns - 1)];
        near[k][i] = std::isnan(mean) ? kLast : mean;
        greatest[i] = std::max(greatest[i], mean);
        there[i] += std::isnan(mean) ? 0 : 1;
      }
    }
    for (Index k = 0; k <= near.rows / 2; ++k) {
      for (Index other = k + 1; other < near.rows; ++other) sort_pairs(near[k], near[other], out.columns);
    }
    for (Index i = 0; i < out.columns; ++i)
      out[row][i] = there[i] == 0 ? 0 : near[there[i] / 2][i] + share * greatest[i];
  }
  return out;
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

UsualRange::UsualRange(const Pixels& pixels, const std::array<double, 2>& ends)
    : low(std::min(pixels.sign * ends[0], pixels.sign * ends[1]) - pixels.background),
      high(low + ends[1] - ends[0]),
      span(ends[1] > ends[0] ? ends[1] - ends[0] : 1.0) {}

std::vector<Index> drawn_pixels(Index size) {
  Random random;
  std::vector<Index> numbers(kDraws);
  for (Index& number : numbers) number = random.below(size);
  return numbers;
}

Slicing::Slicing(const Cell& shape, const std::array<double, 3>& spacing, Index ndim) {
  for (Index a = 1; a < 3 && ndim == 3; ++a) {
    const double coarser = spacing[a] / spacing[axes[0]];
    if (coarser > 1.2 || (coarser > 1 / 1.2 && shape[a] < std::min<Index>(shape[axes[0]], 2 * kSizeBlock)))
      axes = {a, 0, 3 - a};
  }
  pixel = std::sqrt(spacing[axes[1]]) * std::sqrt(spacing[axes[2]]);
  aspect = spacing[axes[0]] / pixel;
}

Cell Slicing::cell(const Cell& sliced) const {
  Cell own{};
  for (Index a = 0; a < 3; ++a) own[axes[a]] = sliced[a];
  return own;
}

Stack clipped(const Pixels& pixels, const UsualRange& range, const Slicing& slicing, double sign) {
  const Cell strides{pixels.shape[1] * pixels.shape[2], pixels.shape[2], 1};
  const Index deep = slicing.axes[0];
  const Index down = slicing.axes[1];
  const Index across = slicing.axes[2];
  const double beyond = (pixels.ndim == 2 ? kPlaneSpans : kSolidSpans) * range.span;
  const double low = range.low - beyond;
  const double high = range.high + beyond;
  Stack planes(pixels.shape[deep]);
  for_planes(length(planes), [&](Index z) {
    FloatSheet& values = planes[z] = FloatSheet(pixels.shape[down], pixels.shape[across]);
    parallel_for(values.rows, 32, [&](Index row) {
      const Index first = z * strides[deep] + row * strides[down];
      for (Index i = 0; i < values.columns; ++i)
        values[row][i] = static_cast<float>(
            sign * std::clamp(pixels.excess(first + i * strides[across]), low, high) / range.span);
    });
  });
  return planes;
}

std::array<FloatSheet, 2> levelled(const FloatSheet& values) {
  return {detail_of(values, 8, 3, 3), detail_of(values, 2, 2, 2)};
}

Stack levelled(const Stack& values) {
  const Index rows = values[0].rows;
  const Index columns = values[0].columns;
  Stack details(values.size());
  Stack sizes(values.size());
  for_planes(length(values), [&](Index z) {
    FloatSheet& detail = details[z] = FloatSheet(rows, columns);
    FloatSheet size(rows, columns);
    with_enlarged(
        block_medians(values[z], 0), kSizeBlock, rows, columns, [&](Index row, const float* ground) {
          std::transform(values[z][row], values[z][row] + columns, ground, detail[row], std::minus());
          std::transform(detail[row], detail[row] + columns, size[row],
                         [](float rest) { return std::abs(rest); });
        });
    sizes[z] = block_medians(size, kGreatestShare);
  });
  for_planes(length(values), [&](Index z) {
    FloatSheet size = sizes[z];
    for (Index k = std::max<Index>(0, z - kSizePlanes); k < std::min(length(sizes), z + kSizePlanes + 1);
         ++k) {
      const auto kept = static_cast<float>(std::pow(kSizeFall, std::abs(k - z)));
      std::ranges::transform(size.values, sizes[k].values, size.values.begin(),
                             [&](float own, float other) { return std::max(own, kept * other); });
    }
    with_enlarged(size, kSizeBlock, rows, columns, [&](Index row, const float* usual) {
      float* own = details[z][row];
      for (Index i = 0; i < columns; ++i) {
        const float ratio = own[i] / std::max(usual[i], kSolidLeast);
        own[i] = ratio / std::sqrt(std::sqrt(1 + ratio * ratio));
      }
    });
  });
  return details;
}

}  // namespace stableridge::core
