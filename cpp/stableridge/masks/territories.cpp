#include "stableridge/masks/territories.hpp"

#include <numeric>

#include "stableridge/base/paged.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

/// A twig stands out by its own width, or by this share of its host's radius, and by so many pixels more.
constexpr double kHostShare = 0.6;
constexpr double kRoughness = 1.5;

/// For each node, the trail that it is on. A fork is on none, and gets a number of its own.
std::vector<Node> branches_of(const Skeleton& skeleton, const std::vector<Trail>& trails) {
  std::vector<Node> branches(skeleton.size());
  for (Node node = 0; node < skeleton.size(); ++node) branches[node] = -1 - node;
  for (Node t = 0; t < length(trails); ++t) {
    for (const Node node : trails[t]) branches[node] = skeleton.degree(node) > 2 ? branches[node] : t;
  }
  return branches;
}

/// The owner of each pixel of the box. It spreads from the nodes in waves.
class Owners {
 public:
  static constexpr Node kGround = -1, kUnreached = -2, kWaiting = -3;

  Owners(const Runs& mask, const Skeleton& skeleton, const std::vector<bool>& present)
      : squares(skeleton.size()), box_(skeleton.box), owners_(box_.size, kGround), places_(skeleton.size()) {
    mask.each_voxel(box_, [&](Voxel voxel) { owners_.set(voxel, kUnreached); });
    Voxels wave;
    for (Node node = 0; node < skeleton.size(); ++node) {
      if (!present[node]) continue;
      places_[node] = skeleton.place(node);
      owners_[wave.emplace_back(skeleton.voxels[node])] = node;
    }
    for (Voxels next; !wave.empty(); wave.swap(next), next.clear()) {
      for (Index i = 0; i < length(wave); ++i) {
        if (i % 65536 == 0) checkpoint();
        reach(wave[i], next);
      }
    }
  }

  Node operator[](Voxel voxel) const { return owners_[voxel]; }

  /// For each node, that of the distance to its farthest pixel.
  std::vector<float> squares;

 private:
  void reach(Voxel voxel, Voxels& next) {
    const Position place = box_.place(voxel);
    Node& owner = owners_[voxel];
    double least = owner >= 0 ? 0 : kInfinity;
    for (const Voxel step : box_.around) {
      Node& other = owners_[voxel + step];
      if (other == kUnreached) {
        other = kWaiting;
        next.push_back(voxel + step);
      } else if (other >= 0 && other != owner && squared(places_[other] - place) < least) {
        least = squared(places_[other] - place);
        owner = other;
      }
    }
    squares[owner] = std::max(squares[owner], static_cast<float>(least));
  }

  const VoxelBox& box_;
  Paged<Node> owners_;
  std::vector<Position> places_;
};

/// Whether some stretch from a twig's tip, which is its first node, is longer than wide and clear of the
/// rest.
bool stands_out(const Skeleton& skeleton, const Trail& twig, const std::vector<bool>& bordered,
                const std::vector<float>& depths, const std::vector<float>& extents) {
  const double roughness = kRoughness * std::sqrt(skeleton.box.ruler.coarsest());
  double reach = depths[twig[0]];
  double width = kHostShare * depths[twig.back()];
  for (Index i = 0; i + 1 < length(twig) && !bordered[twig[i]]; ++i) {
    reach += norm(skeleton.place(twig[i + 1]) - skeleton.place(twig[i]));
    width = std::max<double>(width, 2 * depths[twig[i]] - 1);
    // A flat twig is wider than it is deep. One node may have few pixels, and that at a blunt tip has its
    // corners.
    const float extent = std::max({extents[twig[i]], extents[twig[std::max<Index>(i - 1, 0)]],
                                   extents[twig[std::max<Index>(i - 2, 0)]]});
    if (reach > std::max<double>(width, 2 * extent + 1) + roughness) return true;
  }
  return false;
}

}  // namespace

Territories::Territories(const Runs& mask, const Skeleton& skeleton, const std::vector<Trail>& trails,
                         const std::vector<bool>& present)
    : firsts_(skeleton.size() + 2) {
  const VoxelBox& box = skeleton.box;
  const Owners owners(mask, skeleton, present);
  for (const float square : owners.squares) extents.push_back(std::sqrt(square));
  const std::vector<Node> branches = branches_of(skeleton, trails);
  const auto forwards = std::span(box.around).last(box.around.size() / 2);
  mask.each_voxel(box, [&](Voxel voxel) {
    const Node owner = owners[voxel];
    ++firsts_[owner + 2];
    for (const Voxel step : forwards) {
      const std::array pair{owner, owners[voxel + step]};
      if (pair[1] >= 0 && branches[pair[1]] != branches[owner] && (borders.empty() || borders.back() != pair))
        borders.push_back(pair);
    }
  });
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
  voxels_.resize(firsts_.back());
  mask.each_voxel(box, [&](Voxel voxel) { voxels_[firsts_[owners[voxel] + 1]++] = voxel; });
}

std::vector<bool> Territories::bordered() const {
  std::vector<bool> flags(extents.size());
  for (const auto& [a, b] : borders) flags[a] = flags[b] = true;
  return flags;
}

std::vector<bool> cut_spurs(const Runs& mask, Skeleton& skeleton, const std::vector<float>& depths) {
  std::vector<bool> present(skeleton.size(), true);
  std::vector<Trail> trails = skeleton.trails();
  const auto is_twig = [&](const Trail& trail) {
    return (skeleton.degree(trail.front()) == 1) != (skeleton.degree(trail.back()) == 1);
  };
  if (std::ranges::none_of(trails, is_twig)) return present;
  Territories territories(mask, skeleton, trails, present);
  auto& borders = territories.borders;
  std::vector<float>& extents = territories.extents;
  // A spur's pixels pass to its fork.
  std::vector<Node> heirs(skeleton.size());
  std::iota(heirs.begin(), heirs.end(), 0);
  for (;; trails = skeleton.trails()) {
    checkpoint();
    const std::vector<Node> branches = branches_of(skeleton, trails);
    for (auto& pair : borders) pair = {heirs[pair[0]], heirs[pair[1]]};
    std::erase_if(borders, [&](const auto& pair) { return branches[pair[0]] == branches[pair[1]]; });
    const std::vector<bool> bordered = territories.bordered();
    // By their fork, and there the shortest first.
    std::vector<std::tuple<Node, Index, Trail*>> spurs;
    for (Trail& trail : trails) {
      if (!is_twig(trail)) continue;
      if (skeleton.degree(trail[0]) > 1) std::ranges::reverse(trail);
      if (!stands_out(skeleton, trail, bordered, depths, extents))
        spurs.emplace_back(trail.back(), length(trail), &trail);
    }
    if (spurs.empty()) return present;
    std::ranges::sort(spurs);
    for (Index begin = 0, end = 0; begin < length(spurs); begin = end) {
      const Node fork = std::get<0>(spurs[begin]);
      while (end < length(spurs) && std::get<0>(spurs[end]) == fork) ++end;
      // If nothing else is left of an object, the two longest are its line.
      for (Index s = begin, last = end - begin == skeleton.degree(fork) ? end - 2 : end; s < last; ++s) {
        const Trail& spur = *std::get<2>(spurs[s]);
        skeleton.cut(spur);
        for (const Node node : spur) {
          heirs[node] = fork;
          extents[fork] = std::max(extents[fork], extents[node]);
          present[node] = node == fork;
        }
      }
    }
  }
}

}  // namespace stableridge::core
