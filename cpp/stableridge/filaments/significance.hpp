// From the evidence of a run to the number of runs as strong that noise would give.
//
// In noise the evidence drifts down, so the number of runs over t falls as N·exp(−rate · t). The rate is
// a law of the noise. N grows with the room searched, and is counted in the data: nearly all of a
// level's weak runs are noise.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

class Calibration {
 public:
  /// Counts all the runs of the next level.
  void add_level(const NoiseLaw& law, const Strands& runs);

  /// −log₁₀ of the number of runs that noise would give, on all the levels so far, that are as rare on
  /// their own level as this one is.
  double significance(Index level, double evidence) const;

 private:
  Vector trials_, rates_;
};

}  // namespace stableridge::core
