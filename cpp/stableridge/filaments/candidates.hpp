// The tracks of every level that could be part of a filament, and the count of the noise's.
#pragma once

#include "stableridge/filaments/calibration.hpp"
#include "stableridge/filaments/rejections.hpp"

namespace stableridge::core {

struct Candidates {
  /// Those on which the tracks were found, and those of the data as they were given, which begin alike.
  Levels levels, given;
  /// From coarse to fine.
  Strands tracks;
  Calibration calibration;
  /// For each level: what it was calibrated by, and any length that scores at all on tracks that were left
  /// out.
  std::vector<RunTally> tallies;
  Vector dropped;
  /// The tracks that bent well enough, but were no lines.
  Rejections rejections;
};

/// If lumps outshine the lines, the tracks may be those of the evened ladder.
Candidates find_candidates(Ladder& ladder, const Domain& domain);

/// Gives each station its run's worth by the calibration, and rejects what only the finer levels can show.
void review(Candidates& candidates);

/// Whether the levels' valleys hold a line that is as significant as `least`. It looks only for a clear one.
bool has_valleys(const Candidates& candidates, const Domain& domain, double least);

}  // namespace stableridge::core
