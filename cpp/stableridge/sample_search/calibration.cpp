#include "stableridge/sample_search/calibration.hpp"

#include <numbers>

namespace stableridge::core {
namespace {

/// A dip that costs more than this parts two runs.
constexpr double kDeepestDip = 6;
/// A level with no weak run has had the room for a few.
constexpr double kUnseen = 0.2;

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

void Calibration::add_level(const NoiseLaw& law, double runs) {
  share_ = law.share;
  rates_.push_back(law.rate);
  log_trials_.push_back(std::log(runs + kUnseen) + kTallied * law.rate);
}

double Calibration::significance_of(double log_own) const {
  // Each level gives as many runs of that rarity, unless it has fewer runs in all.
  double levels = 0;
  for (const double log_trials : log_trials_)
    levels += log_trials < log_own ? std::exp(log_trials - log_own) : 1.0;
  return -(log_own + std::log(levels * share_)) / std::numbers::ln10;
}

}  // namespace stableridge::core
