// From an image to the skeleton of its line map, with the evidence at each of its pixels.
#pragma once

#include "stableridge/line_map/layers.hpp"
#include "stableridge/line_map/levelling.hpp"
#include "stableridge/skeleton/prices.hpp"

namespace stableridge::core {

/// A skeleton's voxels, by their numbers in the box of the whole image, and what the map shows at each.
struct Sightings {
  void add(Voxel voxel, const Evidence& shown) {
    voxels.push_back(voxel);
    evidence.push_back(shown);
  }
  Sightings only(const std::vector<Node>& nodes) const;
  Sightings in_order() const;

  Voxels voxels;
  std::vector<Evidence> evidence;
};

/// For a tile: how many pixels lie between one of its own and the nearest seam. It is negative beyond a seam.
///
/// A tile keeps the map's whole region on its seams, and as much more as it takes to have that region's parts
/// and loops. This padding has negative radii.
using Seams = std::function<Index(const Cell&)>;

/// What the user asks of an image.
struct Sought {
  const LineModel& model;
  Vector bandwidths;
  /// The significance.
  double least = 0;
};

/// In the order of the pixels. `sign` is −1 for the valleys.
Sightings sightings_of(const Pixels& pixels, const UsualRange& range, const Sought& sought, double sign = 1,
                       const Seams& within = {});

/// For each pixel, near 1 on a centre line and near 0 away from any.
std::vector<float> line_map_of(const Pixels& pixels, const Sought& sought);

}  // namespace stableridge::core
