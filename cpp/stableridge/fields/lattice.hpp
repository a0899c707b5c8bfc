// Samples spread onto a sparse lattice.
//
// A Gaussian is the convolution of two narrower ones, K_h = K_s ∗ K_s with s = h/√2. The lattice holds
// the samples smoothed by one; the other turns nearby nodes into f and its derivatives at any point.
#pragma once

#include <memory>
#include <span>

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {

/// Every tuning constant of a lattice, derived from the accuracy asked for.
struct LatticePlan {
  /// `box` has a period for each axis, or none.
  LatticePlan(Index dimensions, double h, double wanted, Vector box = {});

  /// The cell that holds a coordinate, and the place in it from 0 to 1.
  Index locate(double x, double& fraction) const {
    const Index cell = floor_index(x * inverse_spacing);
    fraction = (x - static_cast<double>(cell) * spacing) * inverse_spacing;
    return cell;
  }
  bool wraps() const { return around != Cell{}; }
  /// Whether `locate` is exact for a coordinate.
  bool reaches(double x) const { return std::abs(x) * inverse_spacing < 0x1p44; }

  Index ndim;
  double bandwidth;
  double accuracy;
  Vector periods;
  /// The blocks round each axis, if the lattice wraps. Otherwise 0, and a probe sums over the images.
  Cell around{};
  double spacing;  // in open space it has eight significant bits, so that cell · spacing is exact
  double inverse_spacing;
  double step;   // the spacing in bandwidths
  Index window;  // nodes along an axis that a point touches: those of cell c are c … c + window − 1
  Index terms;   // powers of the place in a cell that stand for the kernel there
  Index side_bits;
  Index side;  // nodes along a block, and cells along a tile
  Index block_size;
};

/// Only occupied blocks are stored. A plane's cells have 0 as their first index.
class Lattice {
 public:
  /// 4 GiB of nodes.
  static constexpr Index kMostNodes = Index{1} << 29;

  explicit Lattice(const LatticePlan& plan) : plan_(plan) {}

  const LatticePlan& plan() const { return plan_; }
  const std::vector<Cell>& cells() const { return table_.cells(); }
  double total_weight() const { return total_weight_; }

  /// A block's nodes, or null if all are zero.
  const double* find(const Cell& cell) const {
    const Index block = table_.find(wrapped_cell(cell, plan_.around));
    return block == CellTable::kAbsent ? nullptr : nodes(block);
  }
  /// The same, created if need be. Throws std::length_error past kMostNodes.
  double* obtain(Cell cell);

  /// Adds samples, which the plan reaches. The sums do not depend on the number of threads.
  void spread(const Samples& samples);
  void add_weight(double weight) { total_weight_ += weight; }

  /// As plain numbers, which `absorb` adds to a lattice of the same plan in any process.
  Vector pack() const;
  void absorb(std::span<const double> packed);

 private:
  static constexpr Index kPageNodes = 8192;
  /// Blocks start on a line of the cache, so that no vector load straddles two.
  struct alignas(64) Page {
    std::array<double, kPageNodes> values;
  };

  double* nodes(Index block) const {
    const Index first = block * plan_.block_size;
    return &pages_[first / kPageNodes]->values[first % kPageNodes];
  }

  LatticePlan plan_;
  CellTable table_;
  std::vector<std::unique_ptr<Page>> pages_;
  double total_weight_ = 0;
};

}  // namespace stableridge::core
