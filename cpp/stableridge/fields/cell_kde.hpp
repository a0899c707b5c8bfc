// A rough Gaussian sum, to about 10⁻³, for a kernel that is far narrower than the data. It holds the samples
// by cells, as floats, and merges those that the kernel cannot tell apart. So its size follows the samples,
// where a grid's or a lattice's would follow the room around them.
#pragma once

#include <span>

#include "stableridge/base/cell_table.hpp"
#include "stableridge/fields/field.hpp"

namespace stableridge::core {

/// In two or three flat dimensions, with derivatives up to the second. It is undefined far from the samples.
class CellKde final : public Field {
 public:
  /// Whether a space is wide enough for its cells.
  static bool suits(const Space& space, double bandwidth);

  /// There are under 2²⁸ samples. The cells are counted from `origin`, within 2⁴⁰ bandwidths of which the
  /// samples that matter lie.
  CellKde(const Samples& samples, std::shared_ptr<const Space> space, double bandwidth, Vector origin);

  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  friend class CellProbe;

  /// The cell of a point, and its place there in bandwidths.
  Cell locate(const double* x, double* place) const;
  Cell wrapped(Cell cell) const;
  /// A cell's number, from its group's.
  Index number(Index group, const Cell& cell) const {
    return (group << ndim()) + (cell[0] & 1) + 2 * (cell[1] & 1) + 4 * (cell[2] & 1);
  }
  void merge(const Samples& samples, std::span<const Index> rows, Vector& sums, std::vector<Index>& parts);

  Vector origin_;
  double inverse_scale_;
  /// For each axis: a cell's side in bandwidths, and the cells round a period, or 0.
  std::array<double, 3> sides_{}, inverse_sides_{};
  Cell around_{};
  double heaviest_ = 0;
  double log_unit_;
  /// Numbers the groups of two cells along each axis, which spares most lookups.
  CellTable groups_;
  /// Each merged sample's place in its group and its weight, cell after cell, and where each cell begins.
  std::vector<std::array<float, 4>> merged_;
  std::vector<std::int32_t> firsts_{0};
};

}  // namespace stableridge::core
