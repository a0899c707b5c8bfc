// The layers of the U-Nets that mark centre lines. The package's _teaching/network.py defines them.
#pragma once

#include <span>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

struct Layer {
  Index side, stride, inputs, outputs;
  /// As the convolutions of sums/kernels.hpp take them.
  std::vector<float> weights, biases;
  /// Whether the weights are split, as Kernels::convolve_fours takes them.
  bool in_fours = false;
};
/// In the order of their use. The last two are the halves of the last layer: for all the lines, and for the
/// wide ones.
using Layers = std::vector<Layer>;

/// What tells lines from the rest of a picture, or of a stack.
struct LineModel {
  /// Throws std::invalid_argument unless the weights are laid out as the built-in ones are.
  LineModel(Index ndim, std::span<const float> weights, double raised = 0);
  static const LineModel& built_in(Index ndim);

  Layers layers;
  /// By how much a part's significance is lowered, since these weights draw more in empty scenes.
  double caution;
};

/// For each convolution: its side, stride, inputs and outputs, its weights by place, input and output, and
/// its biases.
std::vector<float> built_in_weights(Index ndim);

}  // namespace stableridge::core
