// Points of a ridge while it is traced, and the named columns in which they leave.
#pragma once

#include "stableridge/base/columns.hpp"

namespace stableridge::core {

/// A row has the point, its tangents one after another, and then a number for each of kMeasures.
class RidgePoints {
 public:
  enum Measure : std::uint8_t { kDensity, kLogDensity, kStability, kMeasures };

  RidgePoints(Index ndim, Index dim) : ndim_(ndim), dim_(dim) {}

  Index size() const { return length(values) / width(); }
  Index width() const { return place_of(kMeasures); }
  Index place_of(Measure measure) const { return ndim_ * (1 + dim_) + measure; }

  const double* point(Index i) const { return &values[i * width()]; }
  const double* tangent(Index i, Index which = 0) const { return point(i) + (1 + which) * ndim_; }
  double measure(Index i, Measure which) const { return point(i)[place_of(which)]; }
  /// The whole rows, which start with their points.
  Rows rows() const { return rows_of(values, width()); }

  void push(const double* row) { append(values, row, width()); }
  void extend(const RidgePoints& more) { append(values, more.values.data(), length(more.values)); }
  void pop() { values.resize(length(values) - width()); }
  /// Reverses a curve's order and its tangents.
  void reverse();

  /// "points", "tangents", "density", "log_density" and "stability".
  Columns columns() const;

  Vector values;

 private:
  Index ndim_, dim_;
};

}  // namespace stableridge::core
