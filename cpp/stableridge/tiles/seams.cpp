#include "stableridge/tiles/seams.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/skeleton/thinning.hpp"

namespace stableridge::core {
namespace {

/// The skeleton is thinned with the padding up to one step under this, and is held at this.
constexpr std::uint8_t kHeld = 3;

/// For each voxel, the number of steps to the nearest padding, or more than kHeld.
std::vector<std::uint8_t> steps_from_padding(const VoxelBox& box, const Sightings& all) {
  std::vector<std::uint8_t> steps(all.voxels.size());
  for (Node node = 0; node < length(steps); ++node)
    steps[node] = all.evidence[node].radius < 0 ? 0 : kHeld + 1;
  for (std::uint8_t step = 1; step <= kHeld; ++step) {
    each_touch(box, all.voxels, [&](Node a, Node b, const Cell& /*way*/) {
      if (std::min(steps[a], steps[b]) + 1 != step) return;
      for (const Node node : {a, b}) steps[node] = std::min(steps[node], step);
    });
  }
  return steps;
}

/// Marks what thinning takes from one connected patch. Padding goes first, and the faintest of that.
void thin_patch(const VoxelBox& whole, const Sightings& all, const std::vector<std::uint8_t>& steps,
                const std::vector<Node>& patch, std::vector<bool>& gone) {
  Cell low = whole.ruler.shape;
  Cell high{};
  for (const Node node : patch) {
    const Cell cell = whole.cell(all.voxels[node]);
    for (Index a = 0; a < 3; ++a) {
      low[a] = std::min(low[a], cell[a]);
      high[a] = std::max(high[a], cell[a]);
    }
  }
  const VoxelBox box(whole.ruler, low, high);
  constexpr Index kLayers = 24;
  Peeling peeling(kLayers + 1);
  Voxels own;
  Voxels held;
  for (const Node node : patch) {
    const Index layer = std::clamp<Index>(floor_index(3 * all.evidence[node].odds + 6), 0, kLayers - 1);
    Voxels& list = steps[node] == kHeld ? held : peeling[steps[node] > 0 ? kLayers : layer];
    list.push_back(own.emplace_back(box.at(whole.cell(all.voxels[node]))));
  }
  const Voxels thin = thinned(box, peeling, held, [&](Voxel end) {
    return steps[patch[std::ranges::lower_bound(own, end) - own.begin()]] > 0;
  });
  for (Index i = 0; i < length(own); ++i) gone[patch[i]] = !std::ranges::binary_search(thin, own[i]);
}

}  // namespace

Sightings stitched(const Ruler& ruler, Sightings all) {
  const VoxelBox box(ruler);
  const std::vector<std::uint8_t> steps = steps_from_padding(box, all);
  std::vector<Node> nodes;
  Voxels near;
  for (Node node = 0; node < length(steps); ++node) {
    if (steps[node] <= kHeld) near.push_back(all.voxels[nodes.emplace_back(node)]);
  }
  std::vector<bool> gone(steps.size());
  for (std::vector<Node>& patch : batches_of(box, near, 1)) {
    checkpoint();
    for (Node& node : patch) node = nodes[node];
    thin_patch(box, all, steps, patch, gone);
  }
  nodes.clear();
  for (Node node = 0; node < length(gone); ++node) {
    all.evidence[node].radius = std::abs(all.evidence[node].radius);
    if (!gone[node]) nodes.push_back(node);
  }
  return all.only(nodes);
}

}  // namespace stableridge::core
