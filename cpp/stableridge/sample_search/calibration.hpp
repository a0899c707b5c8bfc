// From scores to evidence, and from evidence to the number of curves as strong that noise would give.
//
// Each bandwidth of length adds its score, less a drift that noise seldom reaches. In noise that sum runs
// down, so the number of runs with a sum over t falls as N·exp(−rate · t). The sum times the rate is the
// evidence. N grows with the room searched, and is counted in the data: nearly all weak runs are noise.
#pragma once

#include "stableridge/filaments/strand.hpp"
#include "stableridge/sample_search/tracks.hpp"

namespace stableridge::core {

/// Half the score of the faintest line that is sought, which tells it from noise soonest.
inline constexpr double kDrift = 1.5;

/// What a score adds to the sum in a bandwidth of length.
inline double surplus(double score) { return std::min(score, kCap) - kDrift; }

/// A track is kept if it has a run with this sum. A weaker one could not pay for an end, or mend a gap.
inline constexpr double kLeastSum = 3;

/// A maximal stretch of a track with a positive sum.
struct Run : Stretch {
  double sum;
};
std::vector<Run> runs_of(const Vector& scores);

/// The runs of one level in some region. Those of two regions add up.
struct RunTally {
  void add(const Run& run);
  void add_lumps(const Vector& steps);
  void add(const RunTally& other);

  double runs = 0;
  /// The sum of the steps' lumpiness, and the number of steps that have one.
  double lumps = 0;
  double lumped = 0;
};

class Calibration {
 public:
  /// For an evened ladder, before its levels are added. Its lumps show less, but are there as they were.
  void inherit(const Calibration& given) { given_lumpiness_ = given.lumpiness_; }
  /// Before any level is added. Lumps that only some finer levels show lengthen the tails of these too.
  void heed(const Calibration& finer) { least_lumpiness_ = std::ranges::max(finer.lumpiness_); }
  void add_level(const NoiseLaw& law, const RunTally& tally);

  double rate(Index level) const { return rates_[level]; }
  /// log of the number of runs that noise offers on a level. Their evidence counts from 0.
  double log_trials(Index level) const { return log_trials_[level]; }
  /// −log₁₀ of the number of runs that noise would give on all the levels, of a rarity of which it gives
  /// exp(log_own) on their own.
  double significance_of(double log_own) const;
  double significance(Index level, double sum) const {
    return significance_of(log_trials_[level] - rates_[level] * sum);
  }
  /// Whether, over all the levels, lumps hide much of what the tracks have passed.
  bool lumpy() const;
  /// The number of levels, from the coarsest, down to the first that resolves the lumps.
  Index lumpy_levels() const;
  /// How many times longer a level's lumps make the tail of its noise.
  double lengthening(Index level) const;
  /// In steps.
  double lumps() const { return all_.lumps; }

 private:
  RunTally all_, busiest_;
  Vector log_trials_, rates_, lumpiness_, given_lumpiness_;
  double share_ = 1;
  double least_lumpiness_ = 0;
};

}  // namespace stableridge::core
