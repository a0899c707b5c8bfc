#include "stableridge/images/sighting.hpp"

#include <numbers>
#include <numeric>

#include "stableridge/line_map/line_map.hpp"
#include "stableridge/skeleton/thinning.hpp"

namespace stableridge::core {
namespace {

/// The map is peeled in so many layers for each unit of log-odds.
constexpr float kLayersPerOdds = 3;
constexpr Index kLayers = 32;
/// On a crest the log-odds are over these, and fall to both sides in so many of the 4 or 13 directions; on a
/// sure one, in the second number.
constexpr float kPlaneCrestOdds = 1;
constexpr float kSolidCrestOdds = -0.3F;
constexpr std::array<Index, 2> kPlaneCrest{2, 3};
constexpr std::array<Index, 2> kSolidCrest{8, 10};
/// In a solid, a crest is a mere shoulder if it is this much lower than another.
constexpr float kShoulder = 1;
/// In a stack of so few planes, lines run along its faces.
constexpr Index kFewPlanes = 6;
/// In its radii, a centre line is at least this far inside the picture.
constexpr float kInside = 0.8F;
/// The log of a map that bends less from plane to plane has no crest between them.
constexpr float kLeastBend = 0.15F;
/// A hole in the map of up to so many pixels is no loop.
constexpr Index kSmallHole = 5;

/// The pixels to be thinned, by their layers from 1. The ground has 0.
class Region {
 public:
  Region(const LineMap& map, double aspect, const VoxelBox& box, float least)
      : map_(map), aspect_(aspect), box_(box), layers_(on_huge_pages<std::uint8_t>(box.size)) {
    const Stack& odds = map.odds;
    const Index rows = odds[0].rows;
    std::vector<Voxels> found(length(odds) * rows);
    parallel_for(length(found), 32, [&](Index line) {
      const float* own = odds[line / rows][line % rows];
      for (Index i = 0; i < odds[0].columns; ++i) {
        if (own[i] <= least) continue;
        const Cell cell{line / rows, line % rows, i};
        layers_[found[line].emplace_back(box.at(cell))] =
            static_cast<std::uint8_t>(layer_of(cell, own[i], least));
      }
    });
    for (const Voxels& some : found) {
      for (const Voxel voxel : some) {
        peeling[layers_[voxel] - 1].push_back(voxel);
        if (layers_[voxel + 1] == 0) fill_if_small(voxel + 1);
      }
    }
  }

  Peeling peeling = Peeling(kLayers);

 private:
  /// A crest is peeled last, or a line would come undone from its end, where the map is lower.
  Index layer_of(const Cell& cell, float own, float least) const {
    const Index plain = 1 + static_cast<Index>(std::min<float>(kLayersPerOdds * (own - least), kLayers - 3));
    // On a face, the flank that a slanting line leaves behind would pass for its crest.
    for (Index a = 0; a < 3; ++a) {
      if (box_.ruler.shape[a] > kFewPlanes && (cell[a] == 0 || cell[a] + 1 == box_.ruler.shape[a]))
        return plain;
    }
    const std::span steps = std::span(box_.ruler.around).last(box_.ruler.around.size() / 2);
    // A wide tube's map is broad, and may have lesser crests beside the one that counts.
    const double reach = box_.ruler.ndim == 2 ? 1 : map_.width(cell[0], cell[1], cell[2]) / 4;
    const Index flat = std::max<Index>(1, floor_index(reach));
    const Index deep = std::max<Index>(1, floor_index(reach / aspect_));
    const auto lower = [&](const Cell& step, Index down, Index across, float bound) {
      const Cell other{cell[0] + down * step[0], cell[1] + across * step[1], cell[2] + across * step[2]};
      return !box_.ruler.holds(other) || map_.odds[other[0]][other[1]][other[2]] <= bound;
    };
    const auto falls = [&](const Cell& step, Index way) {
      return lower(step, way, way, own) && (flat == 1 || lower(step, way * deep, way * flat, own));
    };
    // So may a ribbon's, which is two voxels from it.
    for (Index k = 0; k < 6 && box_.ruler.ndim == 3; ++k) {
      Cell step{};
      step[k / 2] = k % 2 == 0 ? 1 : -1;
      if (lower(step, 1, 1, own) && !lower(step, 2, 2, own + kShoulder)) return plain;
    }
    const Index tops = own > (box_.ruler.ndim == 2 ? kPlaneCrestOdds : kSolidCrestOdds)
                           ? std::ranges::count_if(
                                 steps, [&](const Cell& step) { return falls(step, 1) && falls(step, -1); })
                           : 0;
    const auto [rough, sure] = box_.ruler.ndim == 2 ? kPlaneCrest : kSolidCrest;
    if (tops >= rough) return tops >= sure ? kLayers : kLayers - 1;
    return plain;
  }

  void fill_if_small(Voxel first) {
    hole_.assign(1, first);
    for (Index i = 0; i < length(hole_); ++i) {
      if (length(hole_) > kSmallHole || !box_.ruler.holds(box_.cell(hole_[i]))) return;
      for (Index a = box_.ruler.first_axis(); a < 3; ++a) {
        for (const Voxel next : {hole_[i] + box_.strides[a], hole_[i] - box_.strides[a]}) {
          if (layers_[next] == 0 && std::ranges::count(hole_, next) == 0) hole_.push_back(next);
        }
      }
    }
    for (const Voxel voxel : hole_) layers_[peeling[0].emplace_back(voxel)] = 1;
  }

  const LineMap& map_;
  double aspect_;
  const VoxelBox& box_;
  std::vector<std::uint8_t> layers_;
  Voxels hole_;
};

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

/// The tile's own part of a skeleton, with its padding. See Seams.
Voxels padded(const VoxelBox& box, Peeling region, const Voxels& skeleton,
              const std::function<Index(Voxel)>& within) {
  Voxels fixed;
  for (Voxels& layer : region) {
    std::erase_if(layer, [&](Voxel voxel) {
      const Index depth = within(voxel);
      const bool stays = depth == 0 || (depth > 0 && std::ranges::binary_search(skeleton, voxel));
      if (stays) fixed.push_back(voxel);
      return stays || depth < 0;
    });
  }
  return thinned(box, region, fixed, [](Voxel /*end*/) { return false; });
}

LineMap map_of(const Stack& values, const Slicing& slicing, Vector bandwidths) {
  multiply(bandwidths, 2 / slicing.pixel);  // one suits lines about twice as wide
  std::ranges::sort(bandwidths);
  return {values, slicing.aspect, bandwidths};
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

Ruler ruler_of(const Pixels& pixels) {
  return {{pixels.shape.end() - pixels.ndim, pixels.shape.end()},
          {pixels.spacing.end() - pixels.ndim, pixels.spacing.end()}};
}

Sightings sightings_of(const Pixels& pixels, const UsualRange& range, const Vector& bandwidths, double least,
                       double sign, const Seams& within) {
  const Slicing slicing(pixels.shape, pixels.spacing, pixels.ndim);
  Stack values = clipped(pixels, range, slicing, sign);
  const LineMap map = map_of(values, slicing, bandwidths);
  const Cell shape{length(values), values[0].rows, values[0].columns};
  const Ruler sliced({shape.end() - pixels.ndim, shape.end()}, Vector(pixels.ndim, 1));
  const VoxelBox box(sliced);
  Peeling peeling = std::move(Region(map, slicing.aspect, box, least_odds(least)).peeling);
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
  const Ruler ruler = ruler_of(pixels);
  const VoxelBox whole(ruler);
  Sightings kept;
  for (Node node = 0; node < length(all.voxels); ++node) {
    const Cell cell = box.cell(all.voxels[node]);
    // Light that rises towards the border looks like a line with one flank. A line that leaves is carried on
    // later.
    const Index inside = std::min({cell[1], cell[2], shape[1] - 1 - cell[1], shape[2] - 1 - cell[2]});
    const double least_inside = kInside * all.evidence[node].radius;
    if (static_cast<double>(inside) < least_inside) continue;
    if (within && !std::ranges::binary_search(skeleton, all.voxels[node])) all.evidence[node].radius *= -1;
    kept.add(whole.at(slicing.cell(cell)), all.evidence[node]);
  }
  return kept.in_order();
}

std::vector<float> line_map_of(const Pixels& pixels, const Vector& bandwidths) {
  const Slicing slicing(pixels.shape, pixels.spacing, pixels.ndim);
  const Stack odds = map_of(clipped(pixels, UsualRange(pixels), slicing), slicing, bandwidths).odds;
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
