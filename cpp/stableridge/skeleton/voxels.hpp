// Places among pixels. A plane is a solid of one layer, and lengths are in the pixels' least spacing.
#pragma once

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {

struct Position : std::array<double, 3> {
  Position& operator+=(const Position& b) { return *this = *this + b; }
  friend Position operator+(const Position& a, const Position& b) {
    return {{a[0] + b[0], a[1] + b[1], a[2] + b[2]}};
  }
  friend Position operator-(const Position& a, const Position& b) {
    return {{a[0] - b[0], a[1] - b[1], a[2] - b[2]}};
  }
  friend Position operator*(double factor, const Position& a) {
    return {{factor * a[0], factor * a[1], factor * a[2]}};
  }
  friend double dot(const Position& a, const Position& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
  friend double squared(const Position& a) { return dot(a, a); }
  friend double norm(const Position& a) { return std::sqrt(dot(a, a)); }
  /// Between unit vectors.
  friend double angle(const Position& a, const Position& b) {
    return std::acos(std::clamp(dot(a, b), -1.0, 1.0));
  }
  /// Zero stays zero.
  friend Position unit(const Position& a) { return (1 / (norm(a) + 1e-300)) * a; }
};

/// An image's shape, and the size of its pixels.
struct Ruler {
  Ruler(const std::vector<Index>& extents, const Vector& steps);

  Index first_axis() const { return 3 - ndim; }
  double coarsest() const { return std::ranges::max(spacing); }
  Position place(const Cell& cell) const {
    return {{static_cast<double>(cell[0]) * spacing[0], static_cast<double>(cell[1]) * spacing[1],
             static_cast<double>(cell[2]) * spacing[2]}};
  }
  Cell nearest(const Position& x) const {
    return {floor_index(x[0] / spacing[0] + 0.5), floor_index(x[1] / spacing[1] + 0.5),
            floor_index(x[2] / spacing[2] + 0.5)};
  }
  bool holds(const Cell& cell) const {
    return std::min({cell[0], cell[1], cell[2]}) >= 0 && cell[0] < shape[0] && cell[1] < shape[1] &&
           cell[2] < shape[2];
  }

  Index ndim;
  Cell shape{1, 1, 1};
  Position spacing{{1, 1, 1}};
  /// The least spacing, in the user's unit.
  double unit;
  /// The 8 or 26 steps to a neighbour. The second half go forwards.
  std::vector<Cell> around;
};

/// The number of a pixel in a VoxelBox.
using Voxel = Index;
using Voxels = std::vector<Voxel>;

/// A box of an image's pixels, with a margin of one so that each has all its neighbours.
struct VoxelBox {
  /// From `low` to `high`, both included. The ruler must outlive it.
  VoxelBox(const Ruler& within, const Cell& low, const Cell& high);
  /// The whole image.
  explicit VoxelBox(const Ruler& within)
      : VoxelBox(within, {}, {within.shape[0] - 1, within.shape[1] - 1, within.shape[2] - 1}) {}

  Voxel at(const Cell& cell) const {
    return (cell[0] - corner[0]) * strides[0] + (cell[1] - corner[1]) * strides[1] + cell[2] - corner[2];
  }
  Cell cell(Voxel voxel) const {
    const Index plane = ruler.ndim == 2 ? 0 : voxel / strides[0];
    const Index rest = voxel - plane * strides[0];
    return {corner[0] + plane, corner[1] + rest / strides[1], corner[2] + rest % strides[1]};
  }
  Position place(Voxel voxel) const { return ruler.place(cell(voxel)); }

  const Ruler& ruler;
  Cell corner{};
  Cell strides{};
  Index size = 1;
  /// To be added to a voxel, for each of the ruler's steps.
  Voxels around;
};

}  // namespace stableridge::core
