// A quintic spline through a grid: smooth, within about 10⁻³ of the Gaussian sum that it stands for, and
// some ten times cheaper than a lattice. Searches run on it. It has derivatives up to the third.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/node_grid.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

/// Finds the six nodes of an axis around a coordinate. False if one of them is empty.
inline bool place_on(const GridAxis& axis, double inverse_step, Index stride, double x, SplineAxis& around) {
  const double at = (x - axis.origin) * inverse_step;
  if (!(std::abs(at) < 0x1p50)) return false;
  const Index cell = floor_index(at);
  around.t = at - static_cast<double>(cell);
  const bool inside = cell >= 2 && cell + 3 < axis.count;
  for (Index i = 0; i < 6; ++i)
    around.offsets[i] = (inside ? cell - 2 + i : axis.fold(cell - 2 + i)) * stride;
  return around.offsets[0] >= 0 && around.offsets[5] >= 0;
}

/// As Kernels::spline writes them.
using SplinePartials = std::array<double, 64>;
/// What a derivative along each of the last three axes adds to the index there.
inline constexpr std::array<Index, 3> kPartial{16, 4, 1};
/// Fills the tensors of a prepared jet.
void write_partials(const SplinePartials& partials, Jet& jet);

class Spline final : public Field {
 public:
  /// The field is the spline times exp(log_factor).
  Spline(NodeGrid grid, std::shared_ptr<const Space> space, double bandwidth, double log_factor = 0)
      : Field(std::move(space), bandwidth), grid_(std::move(grid)), log_factor_(log_factor) {}

  std::unique_ptr<Probe> probe(bool log) const override;
  const NodeGrid& grid() const { return grid_; }
  double log_factor() const { return log_factor_; }

 private:
  NodeGrid grid_;
  double log_factor_;
};

}  // namespace stableridge::core
