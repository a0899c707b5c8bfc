// The layers of the U-Nets that mark centre lines. training/network.py defines them, and writes their
// weights.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

struct Layer {
  Index side, stride, inputs, outputs;
  /// As the convolutions of sums/kernels.hpp take them.
  std::vector<float> weights, biases;
};
/// In the order of their use. The last two are the halves of the last layer: for all the lines, and for the
/// wide ones.
using Layers = std::vector<Layer>;

/// Those that are built in, for pictures or for stacks.
const Layers& built_in_layers(Index ndim);

}  // namespace stableridge::core
