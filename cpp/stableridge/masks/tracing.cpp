#include "stableridge/masks/tracing.hpp"

#include <numbers>

#include "stableridge/base/parallel.hpp"
#include "stableridge/masks/depths.hpp"
#include "stableridge/masks/joints.hpp"
#include "stableridge/skeleton/junctions.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths, between stations.
constexpr double kStep = 0.49;

VoxelBox box_around(const Runs& mask) {
  Cell low = mask.ruler.shape;
  Cell high{};
  mask.each_object([&](Cell first, Index size, Code /*code*/) {
    for (Index a = 0; a < 3; ++a) low[a] = std::min(low[a], first[a]);
    first[2] += size - 1;
    for (Index a = 0; a < 3; ++a) high[a] = std::max(high[a], first[a]);
  });
  for (Index a = 0; a < 3; ++a) low[a] = std::min(low[a], high[a]);
  return {mask.ruler, low, high};
}

/// And the depth of each node.
std::pair<Skeleton, std::vector<float>> skeleton_of(const Runs& mask, const VoxelBox& box) {
  const Depths depths(mask, box);
  Voxels voxels = thinned(box, depths.layers());
  std::vector<float> own(voxels.size());
  std::ranges::transform(voxels, own.begin(), [&](Voxel voxel) { return depths[voxel]; });
  return {Skeleton(box, std::move(voxels)), std::move(own)};
}

/// Adds the lines of one mask, and their bodies. `image` is for objects that touch those of other masks.
void draw(const Runs& mask, const Runs* image, Smoothing smoothing, Drawing& drawing,
          std::vector<Body>& bodies) {
  const VoxelBox box = box_around(mask);
  auto [skeleton, depths] = skeleton_of(mask, box);
  const std::vector<bool> present = cut_spurs(mask, skeleton, depths);
  std::vector<Trail> trails = skeleton.trails();
  for (Node node = 0; node < skeleton.size(); ++node) {
    if (present[node] && skeleton.degree(node) == 0) trails.push_back({node});
  }
  const Territories territories(mask, skeleton, trails, present);
  const std::vector<bool> bordered = territories.bordered();
  std::vector<const Trail*> holders(skeleton.size());
  for (const Trail& trail : trails) {
    for (const Node node : trail) holders[node] = &trail;
  }
  Drawing own = drawing_of(skeleton, trails, depths);
  const Centring centring{mask, image, skeleton, territories, bordered, holders, smoothing};
  const Index first = length(bodies);
  bodies.resize(first + length(trails));
  parallel_for(length(trails), 8, [&](Index t) { bodies[first + t] = centring(trails[t], own.lines[t]); });
  drawing.append(std::move(own));
}

std::vector<Station> stations_of(const Ruler& ruler, Smoothing smoothing, Line& line) {
  const auto section = [&](const Bead& bead) {
    return ruler.ndim == 2 ? 2 * bead.radius : std::numbers::pi * square(bead.radius);
  };
  line.respace(kStep * smoothing.bandwidth(std::ranges::min(line.beads, {}, &Bead::radius).radius));
  // The sections miss what lies in caps and junctions, and the line's own pixels do not.
  double mass = 1e-300;
  for (Index i = 1; i < line.size(); ++i)
    mass += (section(line.beads[i]) + section(line.beads[i - 1])) / 2 *
            norm(line.beads[i].x - line.beads[i - 1].x);
  const double scale = std::min(line.mass / mass, 1e6) * std::pow(ruler.unit, ruler.ndim - 1);
  std::vector<Station> stations(line.size());
  for (Index i = 0; i < line.size(); ++i) {
    const Bead& bead = line.beads[i];
    Station& station = stations[i];
    station.x = point_of(ruler, bead.x);
    station.label = line.label;
    station.h = ruler.unit * smoothing.bandwidth(bead.radius);
    station.score = station.significance = kInfinity;
    station.density = station.contrast = 1;
    station.bridged = !bead.sure;
    station.width = 2 * ruler.unit * bead.radius;
    station.error = ruler.unit * ruler.coarsest() / std::sqrt(12.0);  // that of rounding to a pixel
    station.line_mass = scale * section(bead);
  }
  return stations;
}

}  // namespace

Strands traced(const Runs& given, const Vector& bandwidths, Rejections& rejections) {
  // Thinning settles ties by the order of the pixels. So an image and its mirror image are turned the same
  // way.
  const std::array<bool, 3> flips = given.leaning();
  const Runs image = given.flipped(flips);
  const Ruler& ruler = image.ruler;
  const auto unflipped = [&](Position x) {
    for (Index a = 0; a < 3; ++a)
      x[a] = flips[a] ? static_cast<double>(ruler.shape[a] - 1) * ruler.spacing[a] - x[a] : x[a];
    return x;
  };
  Smoothing smoothing;
  if (!bandwidths.empty()) {
    const auto [least, most] = std::ranges::minmax(bandwidths);
    smoothing = {least / ruler.unit, std::max(1.0, most / ruler.unit)};
  }
  Drawing drawing;
  std::vector<Body> bodies;
  const auto sets = sets_apart(image);
  Stages stages(length(sets) + 1);
  for (const std::vector<bool>& set : sets) {
    draw(image.only(set), sets.size() > 1 ? &image : nullptr, smoothing, drawing, bodies);
    stages.advance();
  }
  for (const Hub& blob : join_labels(drawing, std::move(bodies))) {
    Rejection& one = rejections.emplace_back();
    one.middle = point_of(ruler, unflipped(blob.x));
    one.bandwidth = ruler.unit * smoothing.bandwidth(blob.radius);
    one.significance = kInfinity;
    one.reason = Reason::kBlob;
  }
  const Room room = [&](const Position& x) {
    return image.at(x) != Runs::kGround || image.share(Runs::kGround, x) < 0.8;
  };
  gather_forks(drawing, room);
  return curves_of(std::move(drawing), room, [&](Line& line) {
    for (Bead& bead : line.beads) bead.x = unflipped(bead.x);
    return stations_of(ruler, smoothing, line);
  });
}

}  // namespace stableridge::core
