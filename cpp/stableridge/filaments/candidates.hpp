// The significant runs on each level of a ladder.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

struct Candidates {
  /// From coarse to fine.
  std::vector<Level> levels;
  std::vector<Strands> significant;
  /// The bandwidths of the levels that had starts to offer.
  Vector searched;
  std::optional<double> strongest;
};

/// Advances the stages once for each level.
Candidates climb_down(Ladder& ladder, const Domain& domain, double false_alarms, Stages& stages);

}  // namespace stableridge::core
