// Corrections to a finished network. Each gives its curves anew, with their junctions mended.
#pragma once

#include "stableridge/network/layout.hpp"

namespace stableridge::core {

/// `gone` has an entry for each branch.
Strands without(const Layout& layout, const std::vector<bool>& gone);

/// Opens a curve at a position along it. Beside a junction, that branch comes off it.
Strands cut(const Layout& layout, Index curve, double position);

/// Joins the curves that end at one junction in pairs, the straightest first, and mends the network. Only the
/// junctions for which `open` holds are looked at.
Strands paired(const Space& space, Strands curves, const std::function<bool(Index)>& open);

/// A station at a share of the way between two. It is on no ridge, and at no junction.
Station station_between(const Space& space, const Station& from, const Station& to, double share);

}  // namespace stableridge::core
