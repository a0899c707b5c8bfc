#include "stableridge/images/pixel_noise.hpp"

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
/// The median of n places errs by 1.2/√n, so by twice that a block is clearly noisier than its neighbours.
constexpr double kNoisier = 2.4;
/// The finer level's noise is a floor, less its own error.
constexpr double kWhiteShare = 0.95;
/// Noise that is clipped to black comes in specks, which a median misses. So it is at least these times this
/// quantile of the least bends. The flat places count in it, or on a black ground it would be the structure's
/// own. In a plane it is often on a line, and counts for little.
constexpr double kUpper = 0.9;
constexpr double kPlaneUpper = 0.25;
constexpr double kSolidUpper = 1.25;

/// Counts of sizes, in four bins to each power of two. Unlike medians, they can be pooled.
class Sizes {
 public:
  void add(float size) {
    ++counts_[std::clamp((std::bit_cast<std::int32_t>(size) >> 21) - kFirst, 0, kBins - 1)];
  }
  void add(const Sizes& other) {
    std::ranges::transform(counts_, other.counts_, counts_.begin(), std::plus<std::uint16_t>());
  }

  /// 0 if they are too few.
  double median() const { return quantile(0.5); }
  double quantile(double share) const {
    constexpr int kRun = 8;
    std::array<std::uint16_t, kBins / kRun> runs{};
    for (int bin = 0; bin < kBins; ++bin) runs[bin / kRun] += counts_[bin];
    const int count = std::accumulate(runs.begin(), runs.end(), 0);
    if (count < kLeastPlaces) return 0;
    double left = share * count;  // the number still to pass
    int bin = 0;
    for (; left > runs[bin / kRun]; bin += kRun) left -= runs[bin / kRun];
    for (; left > counts_[bin]; ++bin) left -= counts_[bin];
    return edge(bin) + (edge(bin + 1) - edge(bin)) * left / counts_[bin];
  }

 private:
  static constexpr int kBins = 112;
  static constexpr int kFirst = 4 * (127 - 26);
  static double edge(int bin) { return std::bit_cast<float>((bin + kFirst) << 21); }

  std::array<std::uint16_t, kBins> counts_{};
};

/// The sizes of a place's least and greatest bend.
struct Place {
  float least, most;
};

struct Block {
  Sizes least;
  double largest = 0;
  /// The number of its places that are flat, and not among those.
  double flats = 0;
  /// The number of the others.
  double places = 0;
};

template <Index D>
Place place_of(const SplinePartials& partials) {
  std::array<double, D * D> hessian{};
  for (Index i = 0; i < D * D; ++i) hessian[i] = partials[kPartial[3 - D + i / D] + kPartial[3 - D + i % D]];
  std::array<double, D> values = eigenvalues_of(hessian);
  for (double& value : values) value = std::abs(value);
  return {static_cast<float>(std::ranges::min(values)), static_cast<float>(std::ranges::max(values))};
}

template <Index D>
void measure(const PixelGrid& image, const PixelGrid& valid, GridReader& reader, const NodeGrid& blocks,
             const Cell& cell, const Cell& last, Block& block) {
  std::array<double, 3> steps{};
  for (Index a = 0; a < 3; ++a) steps[a] = blocks.axes[a].step / static_cast<double>(last[a] + 1);
  for_cells({}, last, [&](const Cell& within) {
    std::array<double, D> x{};
    for (Index a = 3 - D; a < 3; ++a)
      x[a + D - 3] =
          blocks.axes[a].place(cell[a]) + steps[a] * static_cast<double>(2 * within[a] - last[a]) / 2;
    const Index node = image.nearest(x.data());
    if (!valid.empty() && valid[node] < kLeastValid) return;
    ++block.flats;
    if (image[node] == 0 && image[node + 1] == 0) return;
    const SplinePartials& partials = reader.partials(x.data(), 2);
    const Place place = place_of<D>(partials);
    const double rounding = kRounding * std::abs(partials[0]);
    block.largest = std::max({block.largest, double{place.most}, rounding / kLeastNoise});
    if (place.most < std::max(kFlat, rounding)) return;
    --block.flats;
    block.least.add(place.least);
    ++block.places;
  });
}

/// Calls `visit` with the index of a cell and of each of its neighbours.
template <class Visit>
void around(const NodeGrid& grid, const Cell& cell, const Visit& visit) {
  Cell low{};
  Cell high{};
  for (Index a = 0; a < 3; ++a) {
    low[a] = std::max<Index>(0, cell[a] - 1);
    high[a] = std::min(grid.axes[a].count - 1, cell[a] + 1);
  }
  for_cells(low, high, [&](const Cell& other) { visit(grid.at(other)); });
}

std::vector<Block> blocks_of(const PixelGrid& image, const PixelGrid& valid, const Point& deviations,
                             const NodeGrid& grid, const std::vector<Cell>& cells) {
  const Index d = grid.ndim;
  const double side = d == 2 ? kPlaneBlock : kSolidBlock;
  const double places = (d == 2 ? kPlanePlaces : kSolidPlaces) * (grid.size() < kFewBlocks ? 2 : 1);
  Cell last{};
  for (Index a = 3 - d; a < 3; ++a)
    last[a] =
        std::max<Index>(0, floor_index(places * grid.axes[a].step / (side * deviations[a + d - 3]) - 0.49));
  std::vector<Block> blocks(cells.size());
  parallel(length(cells), 16, [&](Chunks& chunks) {
    GridReader reader(image, deviations);
    for (Range range; chunks.next(range);) {
      for (Index b = range.begin; b < range.end; ++b) {
        d == 2 ? measure<2>(image, valid, reader, grid, cells[b], last, blocks[b])
               : measure<3>(image, valid, reader, grid, cells[b], last, blocks[b]);
      }
    }
  });
  return blocks;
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
  std::vector<Cell> cells;
  for_cells({}, {blocks_.axes[0].count - 1, blocks_.axes[1].count - 1, blocks_.axes[2].count - 1},
            [&](const Cell& cell) { cells.push_back(cell); });
  std::vector<Block> blocks = blocks_of(image, valid, deviations, blocks_, cells);

  Vector& noises = blocks_.values;
  noises.resize(cells.size());
  // Smoothing cannot take more from the noise than from white noise.
  double kept = 1;
  for (Index a = 0; a < d && finer != nullptr; ++a) kept *= std::sqrt(finer->deviations_[a] / deviations[a]);
  parallel_for(length(cells), 256, [&](Index b) {
    std::array<double, 3> x{};
    for (Index a = 0; a < 3; ++a) x[a] = blocks_.axes[a].place(cells[b][a]);
    double floor = kFlat;
    Sizes pooled;
    double flats = 0;
    double others = 1e-9;
    around(blocks_, cells[b], [&](Index other) {
      pooled.add(blocks[other].least);
      flats += blocks[other].flats;
      others += blocks[other].places;
      floor = std::max(floor, kLeastNoise * blocks[other].largest);
    });
    const double own = blocks[b].least.median();
    // A block that is clearly noisier than its neighbours, as beside a blank region, keeps its own.
    const double margin = 1 + kNoisier / std::sqrt(blocks[b].places + 1);
    const double usual = std::max(pooled.median(), own / margin) / (d == 2 ? kPlaneLeast : kSolidLeast);
    const double specks = pooled.quantile(std::max(0.5, kUpper - (1 - kUpper) * flats / others));
    noises[b] = std::max({usual, specks * (d == 2 ? kPlaneUpper : kSolidUpper),
                          finer != nullptr ? kWhiteShare * kept * finer->at(&x[3 - d]) : 0.0, floor});
  });
}

double NoiseMap::at(const double* x) const {
  // Linear between the blocks' middles. Beyond the outermost it may rise, and does not fall.
  const Index d = blocks_.ndim;
  const double* corner = blocks_.values.data();
  std::array<Index, 3> next{};
  std::array<double, 3> shares{};
  for (Index a = 2, stride = 1; a >= 3 - d; stride *= blocks_.axes[a--].count) {
    const GridAxis& axis = blocks_.axes[a];
    const double place =
        std::clamp((x[a + d - 3] - axis.origin) / axis.step, -0.5, static_cast<double>(axis.count) - 0.5);
    const Index low = std::max<Index>(0, std::min(static_cast<Index>(place), axis.count - 2));
    shares[a] = place - static_cast<double>(low);
    corner += low * stride;
    next[a] = low + 1 < axis.count ? stride : 0;
  }
  const auto mix = [](double a, double b, double share) {
    return std::max(a + share * (b - a), std::min(a, b));
  };
  const auto along = [&](const double* at) { return mix(at[0], at[next[2]], shares[2]); };
  const auto plane = [&](const double* at) { return mix(along(at), along(at + next[1]), shares[1]); };
  return d == 2 ? plane(corner) : mix(plane(corner), plane(corner + next[0]), shares[0]);
}

}  // namespace stableridge::core
