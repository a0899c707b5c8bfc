// Two tiles see almost the same map, but their skeletons may lie a pixel or two apart. So each pads its
// skeleton with the map's region on its seams, and the client thins that again. No step changes the region's
// parts or loops.
#pragma once

#include "stableridge/images/sighting.hpp"

namespace stableridge::core {

/// Takes the padded skeletons of all tiles, ascending.
Sightings stitched(const Ruler& ruler, Sightings all);

}  // namespace stableridge::core
