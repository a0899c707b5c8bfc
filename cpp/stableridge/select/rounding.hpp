// Coordinates that were rounded to a grid, and weights that count the samples in its cells.
#pragma once

#include "stableridge/samples/sketch.hpp"

namespace stableridge::core {

struct Rounding {
  explicit Rounding(const Sketch& sketch);

  double largest_step() const { return largest_magnitude(steps.data(), length(steps)); }

  /// For each axis, the step to which it was rounded, or 0.
  Vector steps;
  /// The weight of one sample, where the places lie on a grid and all weights are whole multiples
  /// of it. Otherwise 0.
  double count_unit = 0;
};

/// The sketch with each cell's samples scattered over it again.
struct Unrounded : OwnSamples {
  Unrounded(const Sketch& sketch, const Rounding& rounding, const Space& space);

  /// How many samples each of these stands for.
  double stands_for;
};

}  // namespace stableridge::core
