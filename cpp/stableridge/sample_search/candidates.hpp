// The tracks of every level that could be part of a filament, and the count of the noise's.
#pragma once

#include "stableridge/filaments/rejections.hpp"
#include "stableridge/sample_search/calibration.hpp"

namespace stableridge::core {

struct Candidates {
  /// Those on which the tracks were found, and those of the data as they were given, which begin alike.
  SearchedLevels levels, given;
  /// From coarse to fine.
  Strands tracks;
  Calibration calibration;
  /// The tracks that bent well enough, but were no lines.
  Rejections rejections;
};

/// If clumps outshine the lines, the tracks may be those of the merged samples.
Candidates find_candidates(Ladder& ladder, const Domain& domain, bool observed);

}  // namespace stableridge::core
