// What the finished curves must still meet.
#pragma once

#include "stableridge/filaments/rejections.hpp"

namespace stableridge::core {

/// What a search hands on: curves that are settled and measured, and what it turned down.
struct Traced {
  Strands curves;
  Rejections rejections;
  /// Those of its levels, ascending.
  Vector bandwidths;
  /// If there is no curve: whether the valleys of the data would give some.
  bool other_way = false;
};

/// Cuts the curves where they have left the domain.
Strands confined(const Space& space, const Domain& domain, const Strands& curves, Rejections& rejections);

/// Drops the measured curves that are too short, and the parts that are only the long axis of a blob: those
/// with no curve `aspect` times as long as it is wide.
Strands only_filaments(const Space& space, Strands curves, double min_length, double aspect,
                       Rejections& rejections);

}  // namespace stableridge::core
