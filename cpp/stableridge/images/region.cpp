#include "stableridge/images/region.hpp"

#include <span>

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
      if (!any_over(own, odds[0].columns, least)) return;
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
    if (own <= (box_.ruler.ndim == 2 ? kPlaneCrestOdds : kSolidCrestOdds)) return plain;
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
    const Index tops =
        std::ranges::count_if(steps, [&](const Cell& step) { return falls(step, 1) && falls(step, -1); });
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

}  // namespace

Peeling region_of(const LineMap& map, double aspect, const VoxelBox& box, float least) {
  return std::move(Region(map, aspect, box, least).peeling);
}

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

}  // namespace stableridge::core
