#include "stableridge/sample_search/calibration.hpp"

#include <numbers>

namespace stableridge::core {
namespace {

/// A dip that costs more than this parts two runs.
constexpr double kDeepestDip = 6;
/// A level with no weak run has had the room for a few.
constexpr double kUnseen = 0.2;
/// Runs are counted from this sum on. Weaker ones are mostly too short to be curves, and follow another law.
constexpr double kTallied = 4;
/// Among clusters or stars, chance rows of them are the noise. At this mean lumpiness the rate is
/// halved, and it falls with this power. The mean starts from so many steps.
constexpr double kLumpy = 0.36;
constexpr double kLumpPower = 3;
constexpr double kLumpPrior = 120;
/// Those are as lumpy as the levels so far, whose mean starts from so many. A few lumps then say little.
constexpr double kUsualPrior = 2000;
/// Lumps outshine the lines from this mean on. A lone line has about the second in all, from its ends.
constexpr double kOutshining = 0.2;
constexpr double kEndLumps = 10;
/// At a coarse level any network is lumpy. So they do not if the level with the most line is under this.
constexpr double kSmoothLines = 0.12;
/// Finer levels than so many cost the most, and show only the insides of lumps.
constexpr Index kMostLumpyLevels = 16;

}  // namespace

std::vector<Run> runs_of(const Vector& scores) {
  // Two runs are one if the dip between them is less than either.
  std::vector<Run> runs;
  Vector before;  // the sum up to each run
  double sum = 0;
  for (Index i = 0; i < length(scores); ++i) {
    Run run{{i, i + 1}, kTrackStep * surplus(scores[i])};
    double low = sum;
    sum += run.sum;
    if (run.sum <= 0) continue;
    for (Index j = length(runs) - 1; j >= 0 && before[j] + runs[j].sum - low < kDeepestDip; --j) {
      if (before[j] >= low) continue;
      if (before[j] + runs[j].sum >= sum) break;
      low = before[j];
      run = {{runs[j].begin, run.end}, sum - low};
      runs.resize(j);
      before.resize(j);
    }
    runs.push_back(run);
    before.push_back(low);
  }
  return runs;
}

void RunTally::add(const Run& run) { runs += run.sum > kTallied ? 1 : 0; }

void RunTally::add_lumps(const Vector& steps) {
  for (const double lump : steps) {
    if (std::isnan(lump)) continue;
    lumps += lump;
    lumped += 1;
  }
}

void RunTally::add(const RunTally& other) {
  runs += other.runs;
  lumps += other.lumps;
  lumped += other.lumped;
}

void Calibration::add_level(const NoiseLaw& law, const RunTally& tally) {
  all_.add(tally);
  if (tally.lumped > busiest_.lumped) busiest_ = tally;
  const double usual = std::max(0.0, all_.lumps) / (all_.lumped + law.lump_size * kUsualPrior);
  const double prior = law.lump_size * kLumpPrior;
  double lumpiness = (std::max(0.0, tally.lumps) + prior * usual) / (tally.lumped + prior);
  if (rates_.size() < given_lumpiness_.size())
    lumpiness = std::max(lumpiness, given_lumpiness_[rates_.size()]);
  lumpiness_.push_back(std::max(lumpiness, least_lumpiness_));
  share_ = law.share;
  rates_.push_back(law.rate / lengthening(length(rates_)));
  log_trials_.push_back(std::log(tally.runs + kUnseen) + kTallied * rates_.back());
}

bool Calibration::lumpy() const {
  return all_.lumps > kOutshining * all_.lumped + kEndLumps &&
         busiest_.lumps > kSmoothLines * busiest_.lumped;
}

Index Calibration::lumpy_levels() const {
  const auto lumpy = [](double lumpiness) { return lumpiness >= kOutshining; };
  const auto end = std::find_if_not(std::ranges::find_if(lumpiness_, lumpy), lumpiness_.end(), lumpy);
  return std::min<Index>({kMostLumpyLevels, length(lumpiness_), end - lumpiness_.begin() + 1});
}

double Calibration::lengthening(Index level) const {
  return 1 + std::pow(lumpiness_[level] / kLumpy, kLumpPower);
}

double Calibration::significance_of(double log_own) const {
  // Each level gives as many runs of that rarity, unless it has fewer runs in all.
  double levels = 0;
  for (const double log_trials : log_trials_)
    levels += log_trials < log_own ? std::exp(log_trials - log_own) : 1.0;
  return -(log_own + std::log(levels * share_)) / std::numbers::ln10;
}

}  // namespace stableridge::core
