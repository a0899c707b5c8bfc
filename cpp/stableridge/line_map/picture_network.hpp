// The network for pictures, which computes every pixel.
#pragma once

#include "stableridge/line_map/layers.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// Takes a row's number, its log-odds of being on a centre line, and the logs of that line's widths.
using MarkedRows = std::function<void(Index, const float*, const float*)>;

/// Marks all the lines, or only those over some five pixels `wide`. Threads call `take` at once, and their
/// number changes no bit.
void mark_picture(const Layers& layers, const std::array<FloatSheet, 2>& details, bool wide,
                  const MarkedRows& take);

}  // namespace stableridge::core
