#include "stableridge/line_map/sheet.hpp"

#include <numeric>

namespace stableridge::core {
namespace {

/// Sums each run of `block` values. The usual sizes are constants, so that many runs are summed at a time.
void add_runs(const float* values, Index block, Index runs, float* out) {
  const auto add = [&](auto size) {
    for (Index i = 0; i < runs; ++i)
      out[i] = std::accumulate(values + i * size, values + (i + 1) * size, 0.0F);
  };
  block == 2   ? add(std::integral_constant<Index, 2>())
  : block == 8 ? add(std::integral_constant<Index, 8>())
               : add(block);
}

}  // namespace

std::array<FloatSheet, 2> block_sums(const FloatSheet& sheet, Index block) {
  const Index columns = divide_up(sheet.columns, block);
  std::array<FloatSheet, 2> out{FloatSheet(divide_up(sheet.rows, block), columns)};
  out[1] = out[0];
  parallel(out[0].rows, 16, [&](Chunks& chunks) {
    std::vector<float> sums;
    std::vector<float> counts;
    for (Range range; chunks.next(range);) {
      for (Index row = range.begin; row < range.end; ++row) {
        sums.assign(columns * block, 0);
        counts.assign(columns * block, 0);
        for (Index line = row * block; line < std::min(sheet.rows, (row + 1) * block); ++line) {
          const float* values = sheet[line];
          for (Index i = 0; i < sheet.columns; ++i) {
            sums[i] += std::isnan(values[i]) ? 0.0F : values[i];
            counts[i] += std::isnan(values[i]) ? 0.0F : 1.0F;
          }
        }
        add_runs(sums.data(), block, columns, out[0][row]);
        add_runs(counts.data(), block, columns, out[1][row]);
      }
    }
  });
  return out;
}

FloatSheet reduced(const FloatSheet& sheet, Index block) {
  auto [sums, counts] = block_sums(sheet, block);
  const auto half = static_cast<float>(block * block) / 2;
  for (Index i = 0; i < length(sums.values); ++i)
    sums.values[i] /= counts.values[i] < half ? std::numeric_limits<float>::quiet_NaN() : counts.values[i];
  return std::move(sums);
}

FloatSheet opened(FloatSheet sheet) {
  FloatSheet next(sheet.rows, sheet.columns);
  const auto pass = [&](const auto& better) {
    // A missing pixel gives way to any other.
    const auto best = [&](float a, float b) {
      const float known = std::isnan(a) ? b : a;
      return better(b, known) ? b : known;
    };
    parallel_for(sheet.rows, 64, [&](Index row) {
      const float* above = sheet[std::max<Index>(row - 1, 0)];
      const float* below = sheet[std::min(row + 1, sheet.rows - 1)];
      const float* own = sheet[row];
      std::vector<float> columns(sheet.columns + 2, std::numeric_limits<float>::quiet_NaN());
      for (Index i = 0; i < sheet.columns; ++i) columns[i + 1] = best(best(above[i], below[i]), own[i]);
      float* out = next[row];
      for (Index i = 0; i < sheet.columns; ++i) {
        const float found = best(best(columns[i], columns[i + 2]), columns[i + 1]);
        out[i] = std::isnan(own[i]) ? own[i] : found;
      }
    });
    std::swap(sheet, next);
  };
  pass(std::less());
  pass(std::greater());
  return sheet;
}

Between::Between(double pixel, Index block, Index blocks) {
  const double place =
      std::clamp((pixel + 0.5) / static_cast<double>(block) - 0.5, 0.0, static_cast<double>(blocks - 1));
  low = static_cast<std::int32_t>(place);
  high = static_cast<std::int32_t>(std::min<Index>(low + 1, blocks - 1));
  share = static_cast<float>(place - low);
}

Enlarger::Enlarger(const FloatSheet& small, Index block, Index columns)
    : small_(small), block_(block), out_(columns) {
  across_.reserve(columns);
  for (Index i = 0; i < columns; ++i) across_.emplace_back(static_cast<double>(i), block, small.columns);
  wide_.fill(out_);
}

const float* Enlarger::row(Index number) {
  const Between down(static_cast<double>(number), block_, small_.rows);
  const auto widen = [&](const float* values, std::vector<float>& wide) {
    std::ranges::transform(across_, wide.begin(), [&](const Between& at) {
      return values[at.low] + at.share * (values[at.high] - values[at.low]);
    });
  };
  if (down.low != low_) {
    down.low == low_ + 1 ? wide_[0].swap(wide_[1]) : widen(small_[down.low], wide_[0]);
    widen(small_[down.high], wide_[1]);
    low_ = down.low;
  }
  for (Index i = 0; i < length(out_); ++i) out_[i] = wide_[0][i] + down.share * (wide_[1][i] - wide_[0][i]);
  return out_.data();
}

}  // namespace stableridge::core
