// A line's end is blurred, and a wide kernel bends over a gap as it does over the line. So tracks lead into
// gaps, and may meet there. Only the heights along the whole way across show that it is empty.
#pragma once

#include "stableridge/sample_search/graph.hpp"

namespace stableridge::core {

/// A step is in a gap if it lacks this share of the height of a line on each side, and so many deviations.
/// That holds along one track and in the graph. It then counts as this much, which is worse than two free
/// ends.
inline constexpr double kGapDepth = 0.7;
inline constexpr double kGapSure = 6;
inline constexpr double kGapWorth = -30;

/// Gives the edges in a gap that worth.
void open_gaps(const SearchedLevels& levels, Graph& graph);

}  // namespace stableridge::core
