// From what was sighted in a picture to rough curves, each station on the level that suits its width. No
// pixel is read.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/rejections.hpp"
#include "stableridge/pictures/sighting.hpp"

namespace stableridge::core {

struct Draft {
  Strands curves;
  Rejections rejections;
};

/// `rungs` are the levels' bandwidths, from the coarsest. `room` and `least` are as for choose_branches.
Draft drafted(const Ruler& ruler, Sightings sightings, const Vector& rungs, double room, double least);

}  // namespace stableridge::core
