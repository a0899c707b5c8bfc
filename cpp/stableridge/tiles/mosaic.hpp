// What is done once for a large image, between its tiles' jobs: the choice, and cutting and joining the
// curves. It works on a batch of whole parts at a time, and holds the rest in packed form.
#pragma once

#include <span>

#include "stableridge/filaments/rejections.hpp"
#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

/// The tiles that share some levels.
struct Tiling {
  /// The coarsest of those, and their number.
  Index first_level, levels;
  /// Of a tile, in the image's lengths.
  Vector sides;
};

/// The pieces of curves that one tile is to finish.
struct Errand {
  Index tiling;
  /// The box around them.
  Vector low, high;
  Vector pieces;
};

class Mosaic {
 public:
  using Parcels = std::vector<std::span<const double>>;

  /// The rungs are as pixel_rungs gives them.
  Mosaic(Ruler whole, Vector all_rungs) : ruler(std::move(whole)), rungs(std::move(all_rungs)) {}

  /// Makes the choice from what sight_tile gave. The order of the tiles must not vary.
  std::vector<Errand> choose(const Parcels& sighted, const std::vector<Tiling>& tilings, double least,
                             double caution);
  /// Hands over each batch of curves, joined from what finish_tile gave for each errand in turn.
  void each_batch(const Parcels& finished, const std::function<void(Strands)>& take) const;

  Ruler ruler;
  Vector rungs;
  Rejections rejections;

 private:
  /// The errands of a curve's pieces, in order. Each errand has its pieces in the order of the curves.
  struct Cut {
    std::vector<Index> errands;
    bool closed;
  };
  struct Batch {
    std::vector<Cut> cuts;
    /// What was added to the numbers of its junctions, so that they differ from those of the others.
    Index first_junction;
  };

  std::vector<Batch> batches_;
};

}  // namespace stableridge::core
