// What is left of a finished network when a user cuts it back. It reads no data.
#pragma once

#include "stableridge/network/layout.hpp"

namespace stableridge::core {

/// Drops the curves that are not `kept`, cuts the twigs shorter than `min_twig` once, and keeps so many of
/// the longest parts. The graph is mended after each step.
Strands pruned(const Layout& layout, const std::vector<bool>& kept, double min_twig, Index parts);

}  // namespace stableridge::core
