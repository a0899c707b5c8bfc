// What is done once for a large image, between its tiles' jobs: the choice, and cutting and joining the
// curves.
#pragma once

#include <map>
#include <span>

#include "stableridge/base/cell_table.hpp"
#include "stableridge/filaments/candidates.hpp"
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
  /// `rungs` are the whole image's bandwidths, ascending, after one that only measures.
  Mosaic(const Vector& spacing, const Vector& rungs);

  const Levels& levels() const { return candidates_.levels; }

  /// Takes what survey_tile gave. The order of the tiles must not vary.
  void add(std::span<const double> surveyed);
  /// Makes the choice, once all tiles are in.
  std::vector<Errand> choose(const std::vector<Tiling>& tilings, double least);
  /// Both of those for a picture, from what sight_tile gave.
  std::vector<Errand> choose_sighted(const Ruler& ruler, const std::vector<std::span<const double>>& sighted,
                                     const std::vector<Tiling>& tilings, double least);
  /// Takes what finish_tile gave for each errand in turn.
  Strands joined(const std::vector<std::span<const double>>& finished) const;

  Rejections rejections;

 private:
  /// The sums over one level's tiles.
  struct Account {
    RunTally tally;
    std::shared_ptr<Level> level;
    /// Of the tiles' rates, each weighted by the room that its runs show.
    double rates = 0;
    double weight = 0;
  };
  /// A curve's pieces in order: each one's errand and its number there.
  struct Cut {
    std::vector<std::pair<Index, Index>> pieces;
    bool closed;
  };

  std::vector<Errand> cut_up(Strands curves, const std::vector<Tiling>& tilings);

  Candidates candidates_;
  std::vector<Account> accounts_;
  std::vector<Cut> cuts_;
  /// Of the finest level.
  double tiles_ = 0;
};

}  // namespace stableridge::core
