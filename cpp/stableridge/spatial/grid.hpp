// A hash grid of numbered points that grows as they are added.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// floor(x), held within the range of an Index.
inline Index clamped_floor(double x) { return floor_index(std::clamp(x, -0x1p60, 0x1p60)); }

class Grid {
 public:
  /// Cells are at least `side` wide. Beyond three dimensions the grid uses the three axes along
  /// which `typical` points spread most.
  Grid(const Space& space, double side, Rows typical);

  /// Points are numbered from 0 as they arrive.
  void insert(const double* x);

  /// Whether `test(number)` holds for one of the points that may be within `radius` of `x`.
  /// The radius is at most the cells' side.
  template <class Test>
  bool any_near(const double* x, double radius, const Test& test) const {
    Coordinates embedded;
    if (!space_->plain()) space_->embed(x, embedded.data());
    const double* place = space_->plain() ? x : embedded.data();
    bool found = false;
    for_cells(cell_of(place, -radius), cell_of(place, radius), [&](const Cell& cell) {
      const Index id =
          found ? CellTable::kAbsent : table_.find(space_->plain() ? cell : wrapped_cell(cell, counts_));
      if (id == CellTable::kAbsent) return;
      for (Index point = newest_[id]; point >= 0 && !found; point = older_[point]) found = test(point);
    });
    return found;
  }

 private:
  Cell cell_of(const double* place, double offset) const {
    Cell cell{};
    for (Index i = 0; i < length(axes_); ++i) cell[i] = clamped_floor((place[axes_[i]] + offset) / sides_[i]);
    return cell;
  }

  const Space* space_;
  std::vector<Index> axes_;
  std::array<double, 3> sides_{};
  Cell counts_{};  // of cells round a periodic axis; 0 if it is open
  CellTable table_;
  std::vector<Index> newest_, older_;  // each cell's points, as a linked list
};

}  // namespace stableridge::core
