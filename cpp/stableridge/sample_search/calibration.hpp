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

/// Runs are counted from this sum on. Weaker ones are mostly too short to be curves, and follow another law.
inline constexpr double kTallied = 4;

class Calibration {
 public:
  void add_level(const NoiseLaw& law, double runs);

  double rate(Index level) const { return rates_[level]; }
  /// log of the number of runs that noise offers on a level. Their evidence counts from 0.
  double log_trials(Index level) const { return log_trials_[level]; }
  /// −log₁₀ of the number of runs that noise would give on all the levels, of a rarity of which it gives
  /// exp(log_own) on their own.
  double significance_of(double log_own) const;
  double significance(Index level, double sum) const {
    return significance_of(log_trials_[level] - rates_[level] * sum);
  }

 private:
  Vector log_trials_, rates_;
  double share_ = 1;
};

}  // namespace stableridge::core
