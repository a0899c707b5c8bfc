// The two jobs on one tile of a large image: finding its candidates, and finishing its share of the curves.
// Both run the stages that an image in memory does, and speak in the whole image's coordinates and values.
#pragma once

#include <span>

#include "stableridge/fields/pixels.hpp"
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

/// The tallies of its levels, and the tracks that could be chosen. It answers for the box from `low` to
/// `high`. `least` is the significance that the whole image asks for.
Vector survey_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Vector& low, const Vector& high,
                   const Domain& domain, double least);

/// The same for a picture, whose tiles have the image's own pixels: how many valid ones it answers for, and
/// its sightings. Those are the pixels from `low` to before `high`, and `corner` is its first.
Vector sight_tile(const Pixels& pixels, const Cell& corner, const Cell& low, const Cell& high,
                  const Vector& bandwidths, double least);

/// Settles and measures pieces of curves.
Vector finish_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Domain& domain,
                   std::span<const double> pieces);

}  // namespace stableridge::core
