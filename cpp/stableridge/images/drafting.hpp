// From what was sighted in an image to rough curves, each station on the level that suits its width. No
// pixel is read.
#pragma once

#include "stableridge/filaments/pruning.hpp"
#include "stableridge/images/sighting.hpp"

namespace stableridge::core {

/// The rungs are as pixel_rungs gives them.
Traced drafted(const Ruler& ruler, Sightings sightings, const Vector& all_rungs, const Terms& terms);

}  // namespace stableridge::core
