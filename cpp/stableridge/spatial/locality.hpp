// An order of work in which neighbours in space follow each other, and so share the processor's cache.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// The rows along a Z-shaped curve through cells of the given side, by their first three coordinates.
/// A few rows are left as they are.
std::vector<Index> nearby_order(Rows points, double side);

}  // namespace stableridge::core
