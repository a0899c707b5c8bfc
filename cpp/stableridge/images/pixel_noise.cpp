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

template <Index D>
Place place_of(const SplinePartials& partials) {
  std::array<double, D * D> hessian{};
  for (Index i = 0; i < D * D; ++i) hessian[i] = partials[kPartial[3 - D + i / D] + kPartial[3 - D + i % D]];
  std::array<double, D> values = eigenvalues_of(hessian);
  for (double& value : values) value = std::abs(value);
  return {static_cast<float>(std::ranges::min(values)), static_cast<float>(std::ranges::max(values))};
}

template <Index D, class Block>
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

}  // namespace

struct NoiseMap::Block {
  Sizes least;
  double largest = 0;
  /// The number of its places that are flat, and not among those.
  double flats = 0;
  /// The number of the others.
  double places = 0;
};

NoiseMap::NoiseMap(const PixelGrid& image, const PixelGrid& valid, const Point& deviations,
                   const NoiseMap* finer)
    : image_(image), valid_(valid), finer_(finer), deviations_(deviations) {
  const Index d = grid_.ndim = image.ndim();
  const double side = d == 2 ? kPlaneBlock : kSolidBlock;
  for (Index a = 3 - d; a < 3; ++a) {
    const GridAxis& axis = image.axes()[a];
    const double span = axis.step * static_cast<double>(axis.count - 1);
    const double count = std::max(1.0, std::round(span / (side * deviations[a + d - 3]) + 1e-6));
    grid_.axes[a] = {floor_index(count), axis.origin + span / count / 2, std::max(span, axis.step) / count, 0,
                     GridAxis::Edge::kHeld};
  }
  const double places = (d == 2 ? kPlanePlaces : kSolidPlaces) * (grid_.size() < kFewBlocks ? 2 : 1);
  for (Index a = 3 - d; a < 3; ++a)
    last_[a] =
        std::max<Index>(0, floor_index(places * grid_.axes[a].step / (side * deviations[a + d - 3]) - 0.49));
  blocks_ = std::vector<std::atomic<const Block*>>(grid_.size());
  noises_ = std::vector<std::atomic<double>>(grid_.size());
}

NoiseMap::~NoiseMap() {
  for (const auto& one : blocks_) const std::unique_ptr<const Block> owned(one.load());
}

const NoiseMap::Block& NoiseMap::block(const Cell& cell) const {
  std::atomic<const Block*>& slot = blocks_[grid_.at(cell)];
  const Block* known = slot.load();
  if (known != nullptr) return *known;
  auto own = std::make_unique<Block>();
  GridReader reader(image_, deviations_);
  grid_.ndim == 2 ? measure<2>(image_, valid_, reader, grid_, cell, last_, *own)
                  : measure<3>(image_, valid_, reader, grid_, cell, last_, *own);
  return slot.compare_exchange_strong(known, own.get()) ? *own.release() : *known;
}

double NoiseMap::noise_of(const Cell& cell) const {
  const Index d = grid_.ndim;
  std::array<double, 3> x{};
  Cell low{};
  Cell high{};
  for (Index a = 0; a < 3; ++a) {
    x[a] = grid_.axes[a].place(cell[a]);
    low[a] = std::max<Index>(0, cell[a] - 1);
    high[a] = std::min(grid_.axes[a].count - 1, cell[a] + 1);
  }
  double floor = kFlat;
  Sizes pooled;
  double flats = 0;
  double others = 1e-9;
  for_cells(low, high, [&](const Cell& beside) {
    const Block& other = block(beside);
    pooled.add(other.least);
    flats += other.flats;
    others += other.places;
    floor = std::max(floor, kLeastNoise * other.largest);
  });
  // A block that is clearly noisier than its neighbours, as beside a blank region, keeps its own.
  const double own = block(cell).least.median() / (1 + kNoisier / std::sqrt(block(cell).places + 1));
  const double usual = std::max(pooled.median(), own) / (d == 2 ? kPlaneLeast : kSolidLeast);
  const double specks = pooled.quantile(std::max(0.5, kUpper - (1 - kUpper) * flats / others));
  // Smoothing cannot take more from the noise than from white noise.
  double white = finer_ != nullptr ? kWhiteShare * finer_->at(&x[3 - d]) : 0.0;
  for (Index a = 0; a < d && finer_ != nullptr; ++a)
    white *= std::sqrt(finer_->deviations_[a] / deviations_[a]);
  return std::max({usual, specks * (d == 2 ? kPlaneUpper : kSolidUpper), white, floor});
}

double NoiseMap::at(const double* x) const {
  // Linear between the blocks' middles. Beyond the outermost it may rise, and does not fall.
  const Index d = grid_.ndim;
  Cell low{};
  Cell high{};
  std::array<double, 3> shares{};
  for (Index a = 3 - d; a < 3; ++a) {
    const GridAxis& axis = grid_.axes[a];
    const double place =
        std::clamp((x[a + d - 3] - axis.origin) / axis.step, -0.5, static_cast<double>(axis.count) - 0.5);
    low[a] = std::max<Index>(0, std::min(static_cast<Index>(place), axis.count - 2));
    high[a] = std::min(low[a] + 1, axis.count - 1);
    shares[a] = place - static_cast<double>(low[a]);
  }
  const auto noise = [&](const Cell& cell) {
    std::atomic<double>& slot = noises_[grid_.at(cell)];
    const double known = slot.load(std::memory_order_relaxed);
    return known > 0 ? known : slot = noise_of(cell);
  };
  const auto mix = [](double a, double b, double share) {
    return std::max(a + share * (b - a), std::min(a, b));
  };
  const auto along = [&](Index z, Index y) {
    return mix(noise({z, y, low[2]}), noise({z, y, high[2]}), shares[2]);
  };
  const auto plane = [&](Index z) { return mix(along(z, low[1]), along(z, high[1]), shares[1]); };
  return d == 2 ? plane(0) : mix(plane(low[0]), plane(high[0]), shares[0]);
}

}  // namespace stableridge::core
