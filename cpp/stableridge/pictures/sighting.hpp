// From a picture to the skeleton of its line map, with the evidence at each of its pixels.
#pragma once

#include "stableridge/line_map/levelling.hpp"
#include "stableridge/skeleton/prices.hpp"

namespace stableridge::core {

struct Sighting {
  Cell cell;
  Evidence evidence;
};
using Sightings = std::vector<Sighting>;

/// In the order of the pixels. `bandwidths` and `least`, the significance, are as the user asked. `sign` is
/// −1 for the valleys.
Sightings sightings_of(const Pixels& pixels, const UsualRange& range, const Vector& bandwidths, double least,
                       float sign = 1);

/// For each pixel, near 1 on a centre line and near 0 away from any.
std::vector<float> line_map_of(const Pixels& pixels, const Vector& bandwidths);

}  // namespace stableridge::core
