// What counts as ridge, and the predictor–corrector step along it that curves and surfaces share.
#pragma once

#include "stableridge/geometry/local_geometry.hpp"

namespace stableridge::core {

/// Why a curve ends, or a point is not on the ridge.
enum class End : std::uint8_t { kFloor, kJunction, kUnstable, kDegenerate, kBoundary, kLimit, kNone };

struct RidgeOptions {
  Index dim = 1;
  bool log = true;
  /// The least density, or the least log density if `floor_is_log`.
  double floor = -kInfinity;
  bool floor_is_log = false;
  /// Also require λ_{k+1} < −|λ_k|, which rejects the ridges that noise makes down a line's flanks.
  bool crest = false;
  /// The starts are a grid, of which only the nodes beside a crest are moved. For one direction across.
  bool screen_starts = false;
  Domain domain;
  /// Shorter curves are dropped.
  double min_length = 0;
  /// How far the ridge is followed from a seed, in units of the field's scale.
  double reach = 1e6;
};

/// Points of the ridge. Each row has the point, its tangents one after another, then kExtras numbers.
class RidgePoints {
 public:
  /// The density, its log, and the stability.
  static constexpr Index kExtras = 3;

  RidgePoints(Index ndim, Index dim) : ndim_(ndim), width_(ndim * (1 + dim) + kExtras) {}

  Index size() const { return length(values) / width_; }
  Index width() const { return width_; }
  const double* point(Index i) const { return &values[i * width_]; }
  const double* tangent(Index i, Index which = 0) const { return point(i) + (1 + which) * ndim_; }
  void push(const double* row) { append(values, row, width_); }
  void pop() { values.resize(length(values) - width_); }
  /// Reverses a curve's order and its tangents.
  void reverse();

  Vector values;

 private:
  Index ndim_, width_;
};

class Follower {
 public:
  Follower(const Field& field, const RidgeOptions& options);

  LocalGeometry& geometry() { return geometry_; }
  /// The row of RidgePoints for the last point found.
  double* row() { return row_.data(); }

  /// Moves `x` onto the ridge by Newton's method, within `leeway` scales. kNone means success.
  End settle(const double* x, double leeway);
  /// Steps `distance` scales from `x` along a unit vector, and settles.
  End step(const double* x, const double* direction, double distance);
  /// Whether the level and shape at the geometry's point are those of a ridge, ξ and stability aside.
  End screen(const double* x) const;

 private:
  const Field& field_;
  const RidgeOptions& options_;
  LocalGeometry geometry_;
  Vector row_;
};

/// Moves starts onto the ridge, and keeps those that end on it, in the starts' order.
RidgePoints seeds_from(const Field& field, Rows starts, const RidgeOptions& options);

}  // namespace stableridge::core
