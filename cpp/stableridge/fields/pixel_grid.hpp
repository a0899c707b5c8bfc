// Floats on a regular grid with held edges, and their smoothing onto coarser ones: an image's pyramid.
#pragma once

#include <span>

#include "stableridge/base/point.hpp"
#include "stableridge/fields/spline.hpp"

namespace stableridge::core {

class PixelGrid {
 public:
  PixelGrid() = default;
  /// A plane's first axis has one node. The values are not set.
  PixelGrid(Index ndim, const std::array<GridAxis, 3>& axes);

  bool empty() const { return !values_; }
  Index ndim() const { return ndim_; }
  const std::array<GridAxis, 3>& axes() const { return axes_; }
  Index size() const { return axes_[0].count * axes_[1].count * axes_[2].count; }
  Index at(const Cell& node) const { return (node[0] * axes_[1].count + node[1]) * axes_[2].count + node[2]; }
  /// The index of the node nearest to a point.
  Index nearest(const double* x) const {
    Cell node{};
    for (Index a = 3 - ndim_; a < 3; ++a)
      node[a] = axes_[a].fold(floor_index((x[a + ndim_ - 3] - axes_[a].origin) / axes_[a].step + 0.5));
    return at(node);
  }
  float& operator[](Index i) { return values_[i]; }
  const float& operator[](Index i) const { return values_[i]; }

  /// The coefficients of the spline that has a Gaussian's blur with these deviations in all. See Taps.
  PixelGrid smoothed(const Point& deviations, bool sloping = false) const;
  /// With nodes beyond each edge on which the slope there goes on, as far as a spline reaches.
  PixelGrid extended() const;

 private:
  Index ndim_ = 0;
  std::array<GridAxis, 3> axes_;
  std::unique_ptr<float[]> values_;  // NOLINT(*-avoid-c-arrays): a vector would write zeros first
};

/// One thread's means of evaluating a grid's quintic spline. Beyond an edge, the last nodes repeat.
class GridReader {
 public:
  /// Derivatives are in `units` along each axis.
  GridReader(const PixelGrid& grid, const Point& units);

  /// `order` is 0, 2 or 3.
  const SplinePartials& partials(const double* x, Index order) {
    loops_.float_spline(grid_, x, order, partials_.data());
    return partials_;
  }
  double value(const double* x) { return partials(x, 0)[0]; }
  /// At multiples of a vector from `x`. See Kernels::cubic_values.
  void rough_values(const double* x, const double* way, std::span<const double> factors, double* out) const {
    loops_.cubic_values(grid_, x, way, factors.data(), length(factors), out);
  }

 private:
  FloatGrid grid_;
  const Kernels& loops_;
  SplinePartials partials_{};
};

}  // namespace stableridge::core
