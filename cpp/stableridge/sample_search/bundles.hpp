// Many rides along one road, or many swarms along one fault, are one filament. Each is clearer than their
// bundle, but none goes on for long before it ends or runs into another.
#pragma once

#include "stableridge/sample_search/spots.hpp"

namespace stableridge::core {

/// Puts the members of each bundle under it in merit. `laid` gives the spots that would be laid
/// otherwise. That is dear, so it is called only if there could be a bundle.
void find_bundles(Spots& spots, const std::function<Spots::Set()>& laid);

}  // namespace stableridge::core
