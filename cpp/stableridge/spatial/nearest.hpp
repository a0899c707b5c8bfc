// Nearest points and nearest segments, by a tree.
#pragma once

#include <functional>

#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {

/// The distance from each of `points` to the nearest of `targets`.
Vector nearest_distances(const Space& space, Rows points, Rows targets);

/// The largest of those distances either way, in open Euclidean space.
double hausdorff(Rows a, Rows b);

/// Segments from starts[i] to ends[i], which are borrowed and short against the space's curvature.
class SegmentTree {
 public:
  struct Hit {
    Index segment = -1;
    double share = 0;  // of the way along it
    double distance = kInfinity;
  };

  SegmentTree(const Space& space, Rows starts, Rows ends);

  /// The nearest place within `radius` on a segment that `allowed` accepts, if given.
  Hit nearest(const double* x, double radius = kInfinity,
              const std::function<bool(Index)>& allowed = {}) const;
  void place_of(const Hit& hit, double* out) const {
    space_.between(starts_[hit.segment], ends_[hit.segment], hit.share, out);
  }

 private:
  const Space& space_;
  Rows starts_, ends_;
  Vector middles_;    // embedded
  double slack_ = 0;  // half the longest segment
  Tree tree_;
};

}  // namespace stableridge::core
