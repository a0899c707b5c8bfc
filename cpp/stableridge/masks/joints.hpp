// Where one labelled object runs into another, their lines meet.
#pragma once

#include "stableridge/masks/centring.hpp"

namespace stableridge::core {

/// Adds hubs, and splits the lines that get one between their ends. `bodies` are those of the lines. A blob
/// between the lines of two other labels becomes their link. The rest are taken out, and returned.
std::vector<Hub> join_labels(Drawing& drawing, std::vector<Body> bodies);

}  // namespace stableridge::core
