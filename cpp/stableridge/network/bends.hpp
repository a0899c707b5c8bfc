// The tangents and the curvature of a finished curve, judged over a few widths so that noise does not inflate
// them.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

struct Bends {
  Bends() = default;
  Bends(const Space& space, const Strand& curve, const Arc& arc);

  /// For each station. A tangent is a unit vector forwards, in the station's own frame.
  std::vector<Point> tangents;
  Vector curvatures;
};

/// The length under which a curve's course is the kernel's or the noise's: its width, or two bandwidths.
double detail_of(const Strand& curve, Index first, Index last);

}  // namespace stableridge::core
