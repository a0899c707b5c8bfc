// What samples offer the search for filaments: themselves at a ladder of bandwidths, each with a model of its
// noise.
#pragma once

#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

class SearchedLevel;
/// From coarse to fine.
using SearchedLevels = std::vector<std::shared_ptr<const SearchedLevel>>;

/// What noise does on a level, as far as the later stages need to know.
struct NoiseLaw {
  /// The number of its runs with a sum over t falls as exp(−rate · t). See calibration.hpp.
  double rate = 1;
  /// The share of its runs that are distinct from those of other levels, and long enough to be curves.
  double share = 1;
  /// The most length, in bandwidths, that its runs can have in all.
  double most_length = kInfinity;
  /// Added to each score, so that the noise's runs follow one law in every dimension.
  double lift = 0;
};

class SearchedLevel : public Level {
 public:
  using Level::Level;

  /// The vector between two places, in bandwidths.
  Point offset(const Point& from, const Point& to) const {
    return core::offset(space(), from, to).over(deviations);
  }

  /// Rows within about a bandwidth of each stretch of line that could have such a score, the likeliest first.
  virtual Vector starts(double least_score) const = 0;
  /// What a line must stand out of, where the noise at its crest is given.
  virtual double noise_over(double ground, double crest, double noise) const = 0;
  /// For each station of a run, whether it only shows how the data were gathered. Empty if none does.
  virtual std::vector<bool> artefacts(const SearchedLevels& levels, const Strand& run) const = 0;

  NoiseLaw law;
  /// log of a height of 1, in a unit that all the levels of a ladder share.
  double log_unit = 0;
};

/// What the search has seen on the finest level so far.
struct Outlook {
  /// Whether a filament is narrower than the kernel.
  bool unresolved = false;
  /// In bandwidths, the length of those that are so slender that their width no longer matters.
  double slender = 0;
};

class Ladder {
 public:
  virtual ~Ladder() = default;

  /// The next levels, or none at the end.
  virtual SearchedLevels next(const Outlook& outlook) = 0;
  /// Whether the levels so far have clumps enough to hide lines.
  virtual bool lumpy() const = 0;
  /// One with the same bandwidths, on which each clump counts as one sample. Null if the samples are too
  /// many.
  virtual std::unique_ptr<Ladder> merged() const = 0;
  /// Whether the search of the merged samples may be judged against its own. If not, it takes its place.
  virtual bool comparable() const = 0;
  /// At least so many of its levels, whether or not they were searched.
  virtual SearchedLevels first(Index count) = 0;
};

}  // namespace stableridge::core
