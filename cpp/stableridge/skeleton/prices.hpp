// Which branches of a skeleton are really there. It is decided from their evidence, and reads no pixel.
#pragma once

#include "stableridge/skeleton/skeleton.hpp"

namespace stableridge::core {

/// What the line map shows at a node.
struct Evidence {
  /// The log-odds that it is on a centre line.
  float odds;
  /// Half the line's width in pixels, and its height over the ground in any unit.
  float radius;
  float contrast;
};

struct Judgement {
  /// For each node, that of its part.
  std::vector<float> significance;
  /// The parts and twigs that were turned down, each with its longest trail and its significance.
  std::vector<std::pair<Trail, double>> weak;
};

/// The skeleton is made of the pixels with more than these log-odds. `least` is the significance asked for.
float least_odds(double least);

/// Cuts what does not pay its price. `room` is the number of pixels that were searched.
Judgement choose_branches(Skeleton& skeleton, const std::vector<Evidence>& evidence, double room,
                          double least);

}  // namespace stableridge::core
