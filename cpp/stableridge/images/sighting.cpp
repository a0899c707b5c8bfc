#include "stableridge/images/sighting.hpp"

#include <numbers>
#include <numeric>

#include "stableridge/images/region.hpp"

namespace stableridge::core {
namespace {

/// In its radii, a centre line is at least this far inside the picture.
constexpr float kInside = 0.8F;
/// The log of a map that bends less from plane to plane has no crest between them.
constexpr float kLeastBend = 0.15F;

/// A rough height of a line over its flanks in one plane, in whichever direction that is greatest.
class Contrasts {
 public:
  explicit Contrasts(FloatSheet values) {
    copies_.push_back(std::move(values));
    while (std::min(copies_.back().rows, copies_.back().columns) >= 4)
      copies_.push_back(reduced(copies_.back(), 2));
  }

  /// One that may be `hollow` is as high as its walls.
  float at(const Cell& cell, double width, bool hollow) const {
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
    for (const auto& step : {std::pair(1.0, 0.0), {0.0, 1.0}, {kSlant, kSlant}, {kSlant, -kSlant}}) {
      const double down = step.first;
      const double across = step.second;
      const auto wall = [&](double way) {
        return read(0.35 * way * width * down, 0.35 * way * width * across);
      };
      const float high = hollow ? std::max(top, std::min(wall(1), wall(-1))) : top;
      best = std::max(best, high - (flank(down, across) + flank(-down, -across)) / 2);
    }
    return best;
  }

 private:
  std::vector<FloatSheet> copies_;
};

/// How many planes on the map has its crest, if that is within half a plane.
float shift_at(const Stack& odds, const Cell& cell) {
  if (cell[0] == 0 || cell[0] + 1 == length(odds)) return 0;
  // The map's values have a Gaussian's profile.
  const auto at = [&](Index step) { return -std::log1p(std::exp(-odds[cell[0] + step][cell[1]][cell[2]])); };
  const float bend = 2 * at(0) - at(-1) - at(1);
  return bend > kLeastBend ? std::clamp((at(1) - at(-1)) / (2 * bend), -0.5F, 0.5F) : 0.0F;
}

LineMap map_of(const Stack& values, const Slicing& slicing, const Sought& sought) {
  Vector bandwidths = sought.bandwidths;
  multiply(bandwidths, 2 / slicing.pixel);  // one suits lines about twice as wide
  std::ranges::sort(bandwidths);
  return {sought.model.layers, values, slicing.aspect, bandwidths};
}

}  // namespace

Sightings Sightings::only(const std::vector<Node>& nodes) const {
  Sightings some;
  some.voxels.reserve(nodes.size());
  some.evidence.reserve(nodes.size());
  for (const Node node : nodes) some.add(voxels[node], evidence[node]);
  return some;
}

Sightings Sightings::in_order() const {
  std::vector<Node> order(voxels.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](Node node) { return voxels[node]; });
  return only(order);
}

Sightings sightings_of(const Pixels& pixels, const UsualRange& range, const Sought& sought, double sign,
                       const Seams& within) {
  const Slicing slicing(pixels.shape, pixels.spacing, pixels.ndim);
  Stack values = clipped(pixels, range, slicing, sign);
  const LineMap map = map_of(values, slicing, sought);
  const Cell shape{length(values), values[0].rows, values[0].columns};
  const Ruler sliced({shape.end() - pixels.ndim, shape.end()}, Vector(pixels.ndim, 1));
  const VoxelBox box(sliced);
  Peeling peeling = region_of(map, slicing.aspect, box, least_odds(sought.least));
  const Voxels skeleton = thinned(box, peeling);
  const auto depth = [&](Voxel voxel) { return within(slicing.cell(box.cell(voxel))); };
  Sightings all{within ? padded(box, std::move(peeling), skeleton, depth) : skeleton, {}};
  all.evidence.resize(all.voxels.size());
  for_planes(shape[0], [&](Index z) {
    const auto own =
        std::ranges::equal_range(all.voxels, z, {}, [&](Voxel voxel) { return box.cell(voxel)[0]; });
    if (own.empty()) return;
    const Contrasts contrasts(std::move(values[z]));
    parallel_for(length(own), 1024, [&](Index i) {
      const Cell cell = box.cell(own[i]);
      const float width = map.width(z, cell[1], cell[2]);
      all.evidence[own.begin() - all.voxels.begin() + i] = {map.odds[z][cell[1]][cell[2]], width / 2,
                                                            contrasts.at(cell, width, pixels.ndim == 3),
                                                            shift_at(map.odds, cell)};
    });
  });
  const Ruler ruler(pixels.extents(), pixels.steps());
  const VoxelBox whole(ruler);
  Sightings kept;
  for (Node node = 0; node < length(all.voxels); ++node) {
    const Cell cell = box.cell(all.voxels[node]);
    // Light that rises towards the border looks like a line with one flank. A line that leaves is carried on
    // later.
    const Index inside = std::min({cell[1], cell[2], shape[1] - 1 - cell[1], shape[2] - 1 - cell[2]});
    if (static_cast<float>(inside) < kInside * all.evidence[node].radius) continue;
    if (within && !std::ranges::binary_search(skeleton, all.voxels[node])) all.evidence[node].radius *= -1;
    kept.add(whole.at(slicing.cell(cell)), all.evidence[node]);
  }
  return kept.in_order();
}

std::vector<float> line_map_of(const Pixels& pixels, const Sought& sought) {
  const Slicing slicing(pixels.shape, pixels.spacing, pixels.ndim);
  const Stack odds = map_of(clipped(pixels, UsualRange(pixels), slicing), slicing, sought).odds;
  std::vector<float> shares(pixels.size());
  const Index rows = odds[0].rows;
  parallel_for(length(odds) * rows, 64, [&](Index line) {
    for (Index i = 0; i < odds[0].columns; ++i) {
      const Cell cell = slicing.cell({line / rows, line % rows, i});
      shares[(cell[0] * pixels.shape[1] + cell[1]) * pixels.shape[2] + cell[2]] =
          1 / (1 + std::exp(-odds[line / rows][line % rows][i]));
    }
  });
  return shares;
}

}  // namespace stableridge::core
