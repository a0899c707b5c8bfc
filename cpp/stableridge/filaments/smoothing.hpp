// Means along a strand, at a cost that does not grow with the window.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// The mean around each station, in a window of the given deviation. NaN values are left out.
Vector smoothed(const Strand& strand, const Arc& arc, Vector values, double deviation);

/// The stations' places after one such smoothing, and after a second. The window narrows towards an end,
/// which it would otherwise pull in.
std::array<std::vector<Point>, 2> smoothed_places(const Space& space, const Strand& strand, const Arc& arc,
                                                  double deviation);

/// Replaces each value by the sum of all, with weights that fall by e over so many places.
void spread_out(Vector& series, double places);

/// Each round takes a quarter from each neighbour.
void smooth(Vector& series, Index rounds);

}  // namespace stableridge::core
