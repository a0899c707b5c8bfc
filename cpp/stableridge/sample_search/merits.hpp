// Which of the levels that show a line is to draw it.
#pragma once

#include "stableridge/sample_search/candidates.hpp"

namespace stableridge::core {

/// For each station of each track in turn: the log of the contrast that it surely has, with a bias for narrow
/// kernels.
Vector merits_of(const Candidates& candidates);

}  // namespace stableridge::core
