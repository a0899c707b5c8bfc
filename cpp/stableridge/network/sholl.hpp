// Sholl's analysis: how often a network crosses each of some spheres about one place.
#pragma once

#include "stableridge/network/layout.hpp"

namespace stableridge::core {

/// The radii ascend.
std::vector<Index> crossings(const Layout& layout, const Point& centre, const Vector& radii);

}  // namespace stableridge::core
