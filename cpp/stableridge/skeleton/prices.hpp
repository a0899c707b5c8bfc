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
  /// In a solid, how many planes on from the node the map has its crest.
  float shift;
};

struct Judgement {
  /// For each node, that of its part.
  std::vector<float> significance;
  /// The parts and twigs that were turned down, each with its longest trail and its significance.
  std::vector<std::pair<Trail, double>> weak;
};

/// The skeleton is made of the pixels with more than these log-odds. `least` is the significance asked for.
float least_odds(double least);

/// All that the choice takes from the image as a whole. With them, each part can be judged alone.
struct Terms {
  /// `pixels` is the number that were searched.
  Terms(const std::vector<Evidence>& evidence, double pixels, double significance, double raised);

  /// The last is as on a LineModel.
  double room, least, caution;
  /// The contrast of the network's clear lines, and the radius of those that have it.
  double contrast = 0, radius = 1;
};

/// Cuts what does not pay its price.
Judgement choose_branches(Skeleton& skeleton, const std::vector<Evidence>& evidence, const Terms& terms);

}  // namespace stableridge::core
