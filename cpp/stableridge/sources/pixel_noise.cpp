#include "stableridge/sources/pixel_noise.hpp"

#include "stableridge/base/statistics.hpp"

#include "stableridge/geometry/linear_algebra.hpp"

namespace stableridge::core {
namespace {

/// A block's side, in bandwidths. With its neighbours it then gives the noise to about 5%.
constexpr double kPlaneBlock = 16;
constexpr double kSolidBlock = 10;
/// The median size of the least eigenvalue, for smoothed white noise of deviation 1.
constexpr double kPlaneLeast = 0.36;
constexpr double kSolidLeast = 0.2765;
/// And that of the third derivative along it, over that.
constexpr double kPlaneThird = 2.565;
constexpr double kSolidThird = 3.34;
/// Nodes whose bends are all under this share of the image's largest are filled in or saturated.
constexpr double kFlat = 1e-7;
/// Without noise, a line must still have this share of the largest bend around it. That is over the
/// spline's own error, and the faint ridges of a strong line's steps and rounding.
constexpr double kLeastNoise = 0.004;
/// A median of fewer nodes than this says little.
constexpr Index kLeastNodes = 12;
/// One block's median errs by 15%, so by twice that it is clearly noisier than its neighbours.
constexpr double kNoisier = 1.3;
/// The finer level's noise is a floor, less its own error.
constexpr double kWhiteShare = 0.95;

struct Block {
  /// Along the direction that bends least: the sizes of the second and the third derivative.
  Vector least, thirds;
  double largest = 0;
};

/// Each derivative of noise is larger than the one before by the inverse of its correlation length.
double grain_of(const std::vector<Block>& blocks, Index ndim) {
  Vector ratios;
  for (const Block& block : blocks) {
    // What is under the least noise is the picture's own shape.
    if (length(block.least) >= kLeastNodes && median(block.least) > kLeastNoise * block.largest)
      ratios.push_back(median(block.thirds) / std::max(median(block.least), kFlat));
  }
  return ratios.empty() ? 0.0
                        : std::max(0.0, 1 - square(median(ratios) / (ndim == 2 ? kPlaneThird : kSolidThird)));
}

}  // namespace

std::array<double, 9> node_hessian(const NodeGrid& grid, const Cell& node, double bandwidth) {
  const Index d = grid.ndim;
  const double* here = &grid.values[grid.at(node)];
  const std::array<Index, 3> strides{grid.axes[1].count * grid.axes[2].count, grid.axes[2].count, 1};
  std::array<Index, 3> up{};
  std::array<Index, 3> down{};
  std::array<double, 3> unit{};
  for (Index a = 0; a < d; ++a) {
    const Index axis = 3 - d + a;
    up[a] = node[axis] + 1 < grid.axes[axis].count ? strides[axis] : 0;
    down[a] = node[axis] > 0 ? -strides[axis] : 0;
    unit[a] = bandwidth / grid.axes[axis].step;
  }
  std::array<double, 9> hessian{};
  for (Index a = 0; a < d; ++a) {
    hessian[a * d + a] = (here[up[a]] - 2 * *here + here[down[a]]) * square(unit[a]);
    for (Index b = 0; b < a; ++b) {
      const double twist =
          here[up[a] + up[b]] + here[down[a] + down[b]] - here[up[a] + down[b]] - here[down[a] + up[b]];
      hessian[a * d + b] = hessian[b * d + a] = twist / 4 * unit[a] * unit[b];
    }
  }
  return hessian;
}

NoiseMap::NoiseMap(const Spline& spline, const Field& image, const Vector& valid, const NoiseMap* finer)
    : bandwidth_(spline.scale()) {
  const NodeGrid& grid = spline.grid();
  const Index d = blocks_.ndim = grid.ndim;
  for (Index a = 3 - d; a < 3; ++a) {
    const double span = grid.axes[a].step * static_cast<double>(grid.axes[a].count - 1);
    const double count =
        std::max(1.0, std::round(span / ((d == 2 ? kPlaneBlock : kSolidBlock) * bandwidth_) + 1e-6));
    blocks_.axes[a] = {floor_index(count), grid.axes[a].origin + span / count / 2, span / count, 0,
                       GridAxis::Edge::kHeld};
  }
  std::vector<Block> blocks(blocks_.size());
  std::vector<Cell> cells;
  for_cells({}, {blocks_.axes[0].count - 1, blocks_.axes[1].count - 1, blocks_.axes[2].count - 1},
            [&](const Cell& cell) { cells.push_back(cell); });
  parallel(length(cells), 8, [&](Chunks& chunks) {
    const auto probe = spline.probe(false);
    const auto plain = image.probe(false);
    LinearAlgebra algebra;
    // Places about 1.6 bandwidths apart, which are nearly independent.
    const Index side = d == 2 ? 10 : 6;
    for (Range range; chunks.next(range);) {
      for (Index b = range.begin; b < range.end; ++b) {
        for_cells({}, {d == 3 ? side - 1 : 0, side - 1, side - 1}, [&](const Cell& within) {
          std::array<double, 3> x{};
          Cell node{};
          for (Index a = 3 - d; a < 3; ++a) {
            x[a + d - 3] = blocks_.axes[a].place(cells[b][a]) +
                           blocks_.axes[a].step *
                               ((static_cast<double>(within[a]) + 0.5) / static_cast<double>(side) - 0.5);
            node[a] = floor_index((x[a + d - 3] - grid.axes[a].origin) / grid.axes[a].step + 0.5);
          }
          if ((!valid.empty() && valid[grid.at(node)] < 0.9) || !probe->evaluate(x.data(), 3)) return;
          std::array<double, 3> values{};
          std::array<double, 9> vectors{};
          algebra.symmetric_eigen(probe->jet.hessian().data(), d, values.data(), vectors.data());
          const Index least = std::min_element(values.begin(), values.begin() + d,
                                               [](double p, double q) { return std::abs(p) < std::abs(q); }) -
                              values.begin();
          blocks[b].largest = std::max(blocks[b].largest, largest_magnitude(values.data(), d));
          if (!plain->evaluate(x.data(), 2) || largest_magnitude(plain->jet.hessian().data(), d * d) < kFlat)
            return;
          const double* way = &vectors[least * d];
          double third = 0;
          for (Index i = 0; i < d * d; ++i)
            third += way[i / d] * way[i % d] * dot(way, &probe->jet.tensors[3][i * d], d);
          blocks[b].least.push_back(std::abs(values[least]));
          blocks[b].thirds.push_back(std::abs(third));
        });
      }
    }
  });
  grain_ = grain_of(blocks, d);
  // Each block pools its neighbours' places.
  blocks_.values.resize(blocks_.size());
  parallel_for(length(cells), 16, [&](Index b) {
    Cell low{};
    Cell high{};
    for (Index a = 0; a < 3; ++a) {
      low[a] = std::max<Index>(0, cells[b][a] - 1);
      high[a] = std::min(blocks_.axes[a].count - 1, cells[b][a] + 1);
    }
    Vector medians;
    double largest = 0;
    for_cells(low, high, [&](const Cell& cell) {
      const Block& block = blocks[blocks_.at(cell)];
      append(medians, block.least.data(), length(block.least));
      largest = std::max(largest, block.largest);
    });
    const double unit = d == 2 ? kPlaneLeast : kSolidLeast;
    double noise = length(medians) >= kLeastNodes ? median(std::move(medians)) / unit : 0.0;
    // A block that is clearly noisier than its neighbours, as beside a blank region, keeps its own.
    if (length(blocks[b].least) >= kLeastNodes)
      noise = std::max(noise, median(blocks[b].least) / unit / kNoisier);
    if (finer != nullptr) {
      // Smoothing cannot take more from the noise than from white noise.
      std::array<double, 3> x{};
      for (Index a = 0; a < d; ++a) x[a] = blocks_.axes[3 - d + a].place(cells[b][3 - d + a]);
      noise = std::max(noise, kWhiteShare * finer->at(x.data()) *
                                  std::pow(finer->bandwidth_ / bandwidth_, static_cast<double>(d) / 2));
    }
    blocks_.values[b] = std::max({noise, kLeastNoise * largest, kFlat});
  });
}

double NoiseMap::at(const double* x) const {
  // Linear between the blocks' middles.
  const Index d = blocks_.ndim;
  Cell low{};
  std::array<double, 3> shares{};
  for (Index a = 3 - d; a < 3; ++a) {
    const GridAxis& axis = blocks_.axes[a];
    const double place =
        std::clamp((x[a + d - 3] - axis.origin) / axis.step, 0.0, static_cast<double>(axis.count - 1));
    low[a] = floor_index(place);
    shares[a] = place - static_cast<double>(low[a]);
  }
  double sum = 0;
  for_cells({}, {d - 2, 1, 1}, [&](const Cell& corner) {
    double weight = 1;
    for (Index a = 0; a < 3; ++a) weight *= corner[a] == 1 ? shares[a] : 1 - shares[a];
    if (weight > 0)
      sum +=
          weight * blocks_.values[blocks_.at({low[0] + corner[0], low[1] + corner[1], low[2] + corner[2]})];
  });
  return sum;
}

}  // namespace stableridge::core
