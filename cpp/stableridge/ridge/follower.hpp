// The predictor–corrector step along a ridge, which curves and surfaces share.
#pragma once

#include "stableridge/ridge/criterion.hpp"
#include "stableridge/ridge/points.hpp"

namespace stableridge::core {

/// Which ridge is followed.
struct Search {
  static constexpr double kFarthest = 1e6;

  const Field& field;
  Index dim;
  bool log;
  Criterion criterion;
  /// How far the ridge is followed from a seed, in units of the field's scale.
  double reach = kFarthest;
  /// In the same units: how near to the ridge a point must be, as for the solvers; and how near to its end.
  double tolerance = 1e-7;
  double shortest_step = 0.004;
  /// The same search on a far cheaper field that is nearly this one. It only says where to look.
  const Search* guide = nullptr;
};

class Follower {
 public:
  explicit Follower(const Search& search);

  LocalGeometry& geometry() { return geometry_; }
  /// The row of RidgePoints for the last point found.
  double* row() { return found_.values.data(); }

  /// Moves `x` onto the ridge by Newton's method, within `leeway` scales. kNone means success.
  End settle(const double* x, double leeway);
  /// Steps `distance` scales from `x` along a unit vector, and settles, from `guess` if there is one.
  End step(const double* x, const double* direction, double distance, const double* guess = nullptr);
  /// The follower of the search's guide, or null.
  Follower* scout() { return scout_.get(); }

 private:
  const Field& field_;
  const Search& search_;
  LocalGeometry geometry_;
  RidgePoints found_;
  std::unique_ptr<Follower> scout_;
};

}  // namespace stableridge::core
