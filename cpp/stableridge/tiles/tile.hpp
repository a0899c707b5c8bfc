// The two jobs on one tile of a large image: sighting its lines, and finishing its share of the curves. Both
// run the stages that an image in memory does, and speak in the whole image's coordinates.
#pragma once

#include <span>

#include "stableridge/images/sighting.hpp"
#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// A box of the image, or of a reduced copy of it, with a margin.
struct Tile {
  /// The place of its first pixel.
  Vector origin;
  /// Its bandwidths, ascending, after one that only measures. The widest is this level of the whole ladder.
  Vector rungs;
  Index first_level = 0;
  /// Along each axis, the number of the image's pixels that one of its own is the mean of.
  Vector reduction;
};

/// How many valid pixels it answers for, and its skeleton. It answers for the
/// pixels from `low` to before `high`, and `corner` is the first that it has.
Vector sight_tile(const Ruler& whole, const Pixels& pixels, const Cell& corner, const Cell& low,
                  const Cell& high, const std::array<double, 2>& range, const Sought& sought);

/// Settles and measures pieces of curves.
Vector finish_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Domain& domain,
                   std::span<const double> pieces);

}  // namespace stableridge::core
