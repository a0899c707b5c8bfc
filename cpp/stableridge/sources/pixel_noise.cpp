#include "stableridge/sources/pixel_noise.hpp"

#include <bit>
#include <numeric>

#include "stableridge/base/statistics.hpp"
#include "stableridge/geometry/small_eigen.hpp"

namespace stableridge::core {
namespace {

/// A block's side, in deviations of the kernel. With its neighbours it then gives the noise to about 7%.
constexpr double kPlaneBlock = 16;
constexpr double kSolidBlock = 12;
/// Its places along each side. Few blocks get twice as many, which are still nearly independent.
constexpr double kPlanePlaces = 5;
constexpr double kSolidPlaces = 3;
constexpr Index kFewBlocks = 200;
/// The median size of the least eigenvalue, for smoothed white noise of deviation 1.
constexpr double kPlaneLeast = 0.36;
constexpr double kSolidLeast = 0.2765;
/// And that of the third derivative along it, over that.
constexpr double kPlaneThird = 2.565;
constexpr double kSolidThird = 3.34;
/// Places whose bends are all under this share of the image's largest value, or of their own, are filled in
/// or saturated.
constexpr double kFlat = 1e-7;
constexpr double kRounding = 2e-6;
/// Without noise, a line must still have this share of the largest bend around it. That is over the
/// spline's own error, and the faint ridges of a strong line's steps and rounding.
constexpr double kLeastNoise = 0.004;
/// A median of fewer places than this says little, and so does one that is largely of missing pixels.
constexpr Index kLeastPlaces = 12;
constexpr double kLeastValid = 0.6;
/// One block's median errs by a quarter, so by twice that it is clearly noisier than its neighbours.
constexpr double kNoisier = 1.5;
/// The finer level's noise is a floor, less its own error.
constexpr double kWhiteShare = 0.95;

/// Counts of sizes, in four bins to each power of two. Unlike medians, they can be pooled.
class Sizes {
 public:
  void add(double size) {
    ++counts_[std::clamp((std::bit_cast<std::int32_t>(static_cast<float>(size)) >> 21) - kFirst, 0,
                         kBins - 1)];
  }
  void add(const Sizes& other) {
    std::ranges::transform(counts_, other.counts_, counts_.begin(), std::plus<std::uint16_t>());
  }

  /// 0 if they are too few.
  double median() const {
    const int count = std::accumulate(counts_.begin(), counts_.end(), 0);
    int left = count;  // twice the number still to pass
    for (int bin = 0; count >= kLeastPlaces; left -= 2 * counts_[bin++]) {
      if (left <= 2 * counts_[bin])
        return edge(bin) + (edge(bin + 1) - edge(bin)) * left / (2 * counts_[bin]);
    }
    return 0;
  }

 private:
  static constexpr int kBins = 112;
  static constexpr int kFirst = 4 * (127 - 26);
  static double edge(int bin) { return std::bit_cast<float>((bin + kFirst) << 21); }

  std::array<std::uint16_t, kBins> counts_{};
};

struct Block {
  /// Of the bend in the direction that bends least.
  Sizes least;
  double largest = 0;
  /// Each derivative of noise is larger than the one before by the inverse of its correlation length.
  double third_over_second = kNaN;
};

/// The sizes of the second and third derivatives in the direction that bends least.
template <Index D>
std::array<double, 2> least_bend(const SplinePartials& partials, const std::array<double, 9>& hessian) {
  std::array<double, D> values{};
  std::array<double, D * D> vectors{};
  (D == 2 ? plane_eigen : solid_eigen)(hessian.data(), values.data(), vectors.data());
  const Index least =
      std::ranges::min_element(values, {}, [](double value) { return std::abs(value); }) - values.begin();
  const double* way = &vectors[least * D];
  double third = 0;
  for (Index a = 0; a < D; ++a) {
    for (Index b = 0; b < D; ++b) {
      for (Index c = 0; c < D; ++c)
        third += way[a] * way[b] * way[c] *
                 partials[kPartial[3 - D + a] + kPartial[3 - D + b] + kPartial[3 - D + c]];
    }
  }
  return {std::abs(values[least]), std::abs(third)};
}

template <Index D>
Block measured(const PixelGrid& image, const PixelGrid& valid, GridReader& reader, const NodeGrid& blocks,
               const Cell& cell, const Cell& last) {
  Block block;
  Sizes thirds;
  for_cells({}, last, [&](const Cell& within) {
    std::array<double, D> x{};
    for (Index a = 3 - D; a < 3; ++a) {
      const double share = (static_cast<double>(within[a]) + 0.5) / static_cast<double>(last[a] + 1);
      x[a + D - 3] = blocks.axes[a].place(cell[a]) + blocks.axes[a].step * (share - 0.5);
    }
    const Index node = image.nearest(x.data());
    if ((!valid.empty() && valid[node] < kLeastValid) || (image[node] == 0 && image[node + 1] == 0)) return;
    const SplinePartials& partials = reader.partials(x.data(), 3);
    std::array<double, 9> hessian{};
    for (Index i = 0; i < D * D; ++i)
      hessian[i] = partials[kPartial[3 - D + i / D] + kPartial[3 - D + i % D]];
    const double largest = largest_magnitude(hessian.data(), D * D);
    const double rounding = kRounding * std::abs(partials[0]);
    block.largest = std::max({block.largest, largest, rounding / kLeastNoise});
    if (largest < std::max(kFlat, rounding)) return;
    const auto [second, third] = least_bend<D>(partials, hessian);
    block.least.add(second);
    thirds.add(third);
  });
  if (const double second = block.least.median(); second > 0)
    block.third_over_second = thirds.median() / second;
  return block;
}

}  // namespace

NoiseMap::NoiseMap(const PixelGrid& image, const PixelGrid& valid, const Point& deviations,
                   const NoiseMap* finer)
    : deviations_(deviations) {
  const Index d = blocks_.ndim = image.ndim();
  const double side = d == 2 ? kPlaneBlock : kSolidBlock;
  for (Index a = 3 - d; a < 3; ++a) {
    const GridAxis& axis = image.axes()[a];
    const double span = axis.step * static_cast<double>(axis.count - 1);
    const double count = std::max(1.0, std::round(span / (side * deviations[a + d - 3]) + 1e-6));
    blocks_.axes[a] = {floor_index(count), axis.origin + span / count / 2, std::max(span, axis.step) / count,
                       0, GridAxis::Edge::kHeld};
  }
  const double places = (d == 2 ? kPlanePlaces : kSolidPlaces) * (blocks_.size() < kFewBlocks ? 2 : 1);
  Cell last{};
  for (Index a = 3 - d; a < 3; ++a)
    last[a] = std::max<Index>(
        0, floor_index(places * blocks_.axes[a].step / (side * deviations[a + d - 3]) - 0.49));
  std::vector<Cell> cells;
  for_cells({}, {blocks_.axes[0].count - 1, blocks_.axes[1].count - 1, blocks_.axes[2].count - 1},
            [&](const Cell& cell) { cells.push_back(cell); });
  std::vector<Block> blocks(cells.size());
  parallel(length(cells), 16, [&](Chunks& chunks) {
    GridReader reader(image, deviations);
    for (Range range; chunks.next(range);) {
      for (Index b = range.begin; b < range.end; ++b)
        blocks[b] = d == 2 ? measured<2>(image, valid, reader, blocks_, cells[b], last)
                           : measured<3>(image, valid, reader, blocks_, cells[b], last);
    }
  });

  // Smoothing cannot take more from the noise than from white noise.
  double kept = 1;
  for (Index a = 0; a < d && finer != nullptr; ++a) kept *= std::sqrt(finer->deviations_[a] / deviations[a]);
  blocks_.values.resize(blocks_.size());
  parallel_for(length(cells), 64, [&](Index b) {
    Cell low{};
    Cell high{};
    std::array<double, 3> x{};
    for (Index a = 0; a < 3; ++a) {
      low[a] = std::max<Index>(0, cells[b][a] - 1);
      high[a] = std::min(blocks_.axes[a].count - 1, cells[b][a] + 1);
      x[a] = blocks_.axes[a].place(cells[b][a]);
    }
    Sizes pooled;
    double largest = 0;
    for_cells(low, high, [&](const Cell& cell) {
      pooled.add(blocks[blocks_.at(cell)].least);
      largest = std::max(largest, blocks[blocks_.at(cell)].largest);
    });
    // What is under the least noise is the picture's own shape, and tells nothing of the grain.
    if (blocks[b].least.median() < kLeastNoise * largest) blocks[b].third_over_second = kNaN;
    // A block that is clearly noisier than its neighbours, as beside a blank region, keeps its own.
    const double noise =
        std::max(pooled.median(), blocks[b].least.median() / kNoisier) / (d == 2 ? kPlaneLeast : kSolidLeast);
    blocks_.values[b] = std::max({noise, finer != nullptr ? kWhiteShare * kept * finer->at(&x[3 - d]) : 0.0,
                                  kLeastNoise * largest, kFlat});
  });

  Vector ratios;
  for (const Block& block : blocks) {
    if (!std::isnan(block.third_over_second)) ratios.push_back(block.third_over_second);
  }
  if (!ratios.empty())
    grain_ = std::max(0.0, 1 - square(median(ratios) / (d == 2 ? kPlaneThird : kSolidThird)));
}

double NoiseMap::at(const double* x) const {
  // Linear between the blocks' middles.
  const Index d = blocks_.ndim;
  const double* corner = blocks_.values.data();
  std::array<Index, 3> next{};
  std::array<double, 3> shares{};
  for (Index a = 2, stride = 1; a >= 3 - d; stride *= blocks_.axes[a--].count) {
    const GridAxis& axis = blocks_.axes[a];
    const double place =
        std::clamp((x[a + d - 3] - axis.origin) / axis.step, 0.0, static_cast<double>(axis.count - 1));
    const auto low = static_cast<Index>(place);
    shares[a] = place - static_cast<double>(low);
    corner += low * stride;
    next[a] = low + 1 < axis.count ? stride : 0;
  }
  const auto along = [&](const double* at) { return at[0] + shares[2] * (at[next[2]] - at[0]); };
  const auto plane = [&](const double* at) {
    return along(at) + shares[1] * (along(at + next[1]) - along(at));
  };
  return d == 2 ? plane(corner) : plane(corner) + shares[0] * (plane(corner + next[0]) - plane(corner));
}

}  // namespace stableridge::core
