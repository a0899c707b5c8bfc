// The U-Net that marks centre lines. training/network.py defines its layers, and writes its weights.
#pragma once

#include <span>

#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

class LineNetwork {
 public:
  struct Layer {
    Index side, stride, inputs, outputs;
    /// As Convolution takes them.
    std::vector<float> weights, biases;
  };
  /// Takes a row's number, its log-odds of being on a centre line, and the logs of that line's widths.
  using Rows = std::function<void(Index, const float*, const float*)>;

  /// The numbers of a file of weights.
  explicit LineNetwork(std::span<const float> numbers);
  /// The one that is built in.
  static const LineNetwork& for_pictures();

  /// Marks all the lines, or only those over some five pixels `wide`. Threads call `take` at once, and their
  /// number changes no bit.
  void run(const std::array<FloatSheet, 2>& details, bool wide, const Rows& take) const;

 private:
  /// The last two are the halves of the last layer: for all the lines, and for the wide ones.
  std::vector<Layer> layers_;
};

}  // namespace stableridge::core
