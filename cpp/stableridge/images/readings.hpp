// What the pixels show along a drafted curve, which settling and measuring start from.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"
#include "stableridge/line_map/levelling.hpp"

namespace stableridge::core {

/// A copy in which each lone wild pixel has the median of its neighbours. Null if there is none.
std::shared_ptr<Pixels> tamed(const Pixels& pixels, const UsualRange& range);

/// Reads each station's height, spread, noise and score. A free end is cut back to where its line has fallen
/// to half, and is made ready for carry_on.
void read_along(const Levels& levels, Strand& curve);

}  // namespace stableridge::core
