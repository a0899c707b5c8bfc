// Small sets that stand for many samples. Each can be taken of chunks, and again of the results joined.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// The first row in each occupied cell of a grid, in order. For one to three dimensions.
std::vector<Index> first_in_each_cell(Rows points, double side);

/// A random share 2^−level of the distinct points, in order of first appearance. A hash of its
/// coordinates decides whether a point is kept, so all its copies are, wherever they stand.
struct Sketch {
  static constexpr Index kCapacity = 1 << 15;

  Vector points;
  Vector weights;  // summed over the copies
  Vector copies;
  Index level = 0;
};

/// The sketch at the lowest level from `level` on that fits. `copies` may be null, for one each.
Sketch sketch(const Samples& samples, const double* copies = nullptr, Index level = 0);

}  // namespace stableridge::core
