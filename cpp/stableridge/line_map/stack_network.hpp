// The network for stacks. It works on cubes of 2 × 2 × 2 voxels, and computes only those that are awake: near
// anything but white noise. It was trained with zeros for the others, so empty regions cost nothing.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/line_map/layers.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// Takes a cube's first voxel, and for its eight: their log-odds of being on a centre line, and then the logs
/// of that line's widths. Some may be beyond the stack.
using MarkedCubes = std::function<void(const Cell&, const float*)>;

/// For each layer of cubes, those that are awake.
using Flags = std::vector<Sheet<std::uint8_t>>;
Flags awake_in(const Stack& details);

/// As mark_picture does. The planes are `aspect` pixels apart.
void mark_stack(const Layers& layers, const Stack& details, double aspect, bool wide,
                const MarkedCubes& take);

}  // namespace stableridge::core
