// A curve through some rough points, which follows the data between them.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Whether a place belongs to a line that is known already. The route is drawn to those less.
using Taken = std::function<bool(const Point&)>;

/// The bandwidths worth trying for a route of this length, descending.
Vector route_bandwidths(double length);

/// It is settled and measured. It is sought on the first `searched` levels, and drawn on the one that shows
/// it best. No two points in a row are the same.
Strand route_through(const Levels& levels, Index searched, const std::vector<Point>& points,
                     const Taken& taken);

}  // namespace stableridge::core
