// A line's end is blurred, and a wide kernel bends over a gap as it does over the line. So tracks lead into
// gaps, and may meet there. Only the heights along the whole way across show that it is empty.
#pragma once

#include "stableridge/sample_search/graph.hpp"

namespace stableridge::core {

/// Makes the edges in a gap cost more than two free ends.
void open_gaps(const SearchedLevels& levels, Graph& graph);

}  // namespace stableridge::core
