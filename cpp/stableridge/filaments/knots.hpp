// The mass of a knot at a junction, which each curve through it has measured as its own.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Lowers the line masses there, so that the curves hold the knot once between them.
void share_knots(const Space& space, Strands& strands);

}  // namespace stableridge::core
