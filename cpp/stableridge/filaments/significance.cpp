#include "stableridge/filaments/significance.hpp"

#include <numbers>

#include "stableridge/filaments/tune.hpp"

namespace stableridge::core {
namespace {

/// Runs are counted from this evidence on. Under it they are single points, and follow another law.
constexpr double kCounted = 2;
/// A level with no weak run has had the room for a few.
constexpr double kUnseen = 0.2;

}  // namespace

void Calibration::add_level(const NoiseLaw& law, const Strands& runs) {
  const auto counted =
      std::count_if(runs.begin(), runs.end(), [](const Strand& run) { return run.evidence > kCounted; });
  trials_.push_back(static_cast<double>(counted) + kUnseen);
  rates_.push_back(law.rate);
}

double Calibration::significance(Index level, double evidence) const {
  const double log_own = std::log(trials_[level]) - rates_[level] * (evidence - kCounted);
  // Each level gives as many runs of that rarity, unless it has fewer runs in all.
  double levels = 0;
  for (Index k = 0; k < length(trials_); ++k)
    levels += std::min(1.0, std::exp(std::log(trials_[k]) + P("ALL", 2) * rates_[k] - log_own));
  return -(log_own + std::log(levels * P("DUP", 0.75))) / std::numbers::ln10;
}

}  // namespace stableridge::core
