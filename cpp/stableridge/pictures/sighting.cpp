#include "stableridge/pictures/sighting.hpp"

#include <numbers>

#include "stableridge/line_map/line_map.hpp"
#include "stableridge/skeleton/thinning.hpp"

namespace stableridge::core {
namespace {

/// The map is peeled in so many layers for each unit of log-odds.
constexpr float kLayersPerOdds = 3;
constexpr Index kLayers = 32;
/// In its radii, a centre line is at least this far inside the picture.
constexpr float kInside = 0.8F;
/// A hole in the map of up to so many pixels is no loop.
constexpr Index kSmallHole = 5;

/// In how many of the four directions the map falls to both sides. A crest is peeled last, or a line would come
/// undone from its end, where the map is lower.
Index crests_at(const FloatSheet& odds, Index row, Index column) {
  if (std::min({row, column, odds.rows - 1 - row, odds.columns - 1 - column}) < 1) return 0;
  const float* at = odds[row] + column;
  return std::ranges::count_if(std::array{Index{1}, odds.columns - 1, odds.columns, odds.columns + 1},
                               [&](Index step) { return *at >= std::max(at[step], at[-step]); });
}

/// The pixels to be thinned, by their layers from 1. The ground has 0.
class Region {
 public:
  Region(const FloatSheet& odds, const VoxelBox& box, float least) : box_(box), layers_(box.size) {
    parallel_for(odds.rows, 32, [&](Index row) {
      std::uint8_t* out = &layers_[box.at({0, row, 0})];
      for (Index i = 0; i < odds.columns; ++i) {
        if (odds[row][i] <= least) continue;
        const float layer = std::min<float>(kLayersPerOdds * (odds[row][i] - least), kLayers - 3);
        const Index crest = odds[row][i] > 1 ? std::min<Index>(crests_at(odds, row, i), 3) : 0;
        out[i] = static_cast<std::uint8_t>(crest < 2 ? 1 + static_cast<Index>(layer) : kLayers - 3 + crest);
      }
    });
    const Index below = box.strides[1];
    for (Voxel voxel = below + 1; voxel < box.size - below; ++voxel) {
      if (layers_[voxel] == 0 && layers_[voxel - 1] != 0 && layers_[voxel - below] != 0) fill_if_small(voxel);
    }
  }

  Peeling peeling() const {
    Peeling all(kLayers);
    for (Voxel voxel = 0; voxel < box_.size; ++voxel) {
      if (layers_[voxel] != 0) all[layers_[voxel] - 1].push_back(voxel);
    }
    return all;
  }

 private:
  void fill_if_small(Voxel first) {
    hole_.assign(1, first);
    for (Index i = 0; i < length(hole_); ++i) {
      if (length(hole_) > kSmallHole || !box_.ruler.holds(box_.cell(hole_[i]))) return;
      for (const Index step : {Index{1}, box_.strides[1], Index{-1}, -box_.strides[1]}) {
        if (layers_[hole_[i] + step] == 0 && std::ranges::count(hole_, hole_[i] + step) == 0)
          hole_.push_back(hole_[i] + step);
      }
    }
    for (const Voxel voxel : hole_) layers_[voxel] = 1;
  }

  const VoxelBox& box_;
  std::vector<std::uint8_t> layers_;
  Voxels hole_;
};

/// A rough height of a line over its flanks, in whichever direction that is greatest.
class Contrasts {
 public:
  explicit Contrasts(FloatSheet values) {
    copies_.push_back(std::move(values));
    while (std::min(copies_.back().rows, copies_.back().columns) >= 4)
      copies_.push_back(reduced(copies_.back(), 2));
  }

  float at(const Cell& cell, double width) const {
    Index k = 0;
    while (k + 1 < length(copies_) && static_cast<double>(Index{3} << k) < width) ++k;
    const FloatSheet& copy = copies_[k];
    const auto read = [&](double down, double across) {
      const Between y(static_cast<double>(cell[1]) + down, Index{1} << k, copy.rows);
      const Between x(static_cast<double>(cell[2]) + across, Index{1} << k, copy.columns);
      const auto along = [&](const float* row) { return row[x.low] + x.share * (row[x.high] - row[x.low]); };
      return along(copy[y.low]) + y.share * (along(copy[y.high]) - along(copy[y.low]));
    };
    const float top = read(0, 0);
    // A neighbour may lie on the far flank, and leave the near one clear.
    const auto flank = [&](double down, double across) {
      return std::min(read((width + 1) * down, (width + 1) * across),
                      read((0.6 * width + 1) * down, (0.6 * width + 1) * across));
    };
    constexpr double kSlant = 1 / std::numbers::sqrt2;
    float best = 0;
    for (const auto& [down, across] : {std::pair(1.0, 0.0), {0.0, 1.0}, {kSlant, kSlant}, {kSlant, -kSlant}})
      best = std::max(best, top - (flank(down, across) + flank(-down, -across)) / 2);
    return best;
  }

 private:
  std::vector<FloatSheet> copies_;
};

/// A bandwidth suits lines about twice as wide.
Vector wanted_widths(const Pixels& pixels, Vector bandwidths) {
  multiply(bandwidths, 2 / std::sqrt(pixels.spacing[1]) / std::sqrt(pixels.spacing[2]));
  std::ranges::sort(bandwidths);
  return bandwidths;
}

}  // namespace

Sightings sightings_of(const Pixels& pixels, const UsualRange& range, const Vector& bandwidths, double least,
                       float sign) {
  FloatSheet values = clipped(pixels, range);
  for (float& value : values.values) value *= sign;
  const LineMap map(values, wanted_widths(pixels, bandwidths));
  const Ruler ruler({values.rows, values.columns}, {1, 1});
  const VoxelBox box(ruler, {}, {0, values.rows - 1, values.columns - 1});
  const Voxels voxels = thinned(box, Region(map.odds, box, least_odds(least)).peeling());
  const Contrasts contrasts(std::move(values));
  Sightings all(voxels.size());
  parallel_for(length(all), 1024, [&](Index i) {
    const Cell cell = box.cell(voxels[i]);
    const Index pixel = cell[1] * map.odds.columns + cell[2];
    const float width = map.width(pixel);
    all[i] = {cell, {map.odds.values[pixel], width / 2, contrasts.at(cell, width)}};
  });
  // Light that rises towards the border looks like a line with one flank. A line that leaves is carried on
  // later.
  std::erase_if(all, [&](const Sighting& one) {
    return static_cast<float>(ruler.inside(one.cell)) < kInside * one.evidence.radius;
  });
  return all;
}

std::vector<float> line_map_of(const Pixels& pixels, const Vector& bandwidths) {
  std::vector<float> shares =
      LineMap(clipped(pixels, UsualRange(pixels)), wanted_widths(pixels, bandwidths)).odds.values;
  parallel_for(length(shares), 1 << 16, [&](Index i) { shares[i] = 1 / (1 + std::exp(-shares[i])); });
  return shares;
}

}  // namespace stableridge::core
