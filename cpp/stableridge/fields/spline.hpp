// A quintic spline through a grid: smooth, within about 10⁻³ of the Gaussian sum that it stands for, and
// some ten times cheaper than a lattice. Searches run on it. It has derivatives up to the third.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/node_grid.hpp"

namespace stableridge::core {

class Spline final : public Field {
 public:
  /// The field is the spline times exp(log_factor).
  Spline(NodeGrid grid, std::shared_ptr<const Space> space, double bandwidth, double log_factor = 0)
      : Field(std::move(space), bandwidth), grid_(std::move(grid)), log_factor_(log_factor) {}

  std::unique_ptr<Probe> probe(bool log) const override;
  /// Rounds the values to floats, which is far under the spline's own error and halves its memory. Its grid
  /// has no values afterwards. For a spline that is not yet shared.
  void narrow();

  const std::vector<float>& narrow_values() const { return narrow_values_; }
  const NodeGrid& grid() const { return grid_; }
  double log_factor() const { return log_factor_; }

 private:
  NodeGrid grid_;
  std::vector<float> narrow_values_;
  double log_factor_;
};

}  // namespace stableridge::core
