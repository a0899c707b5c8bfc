#include "stableridge/filaments/significance.hpp"

#include <numbers>

namespace stableridge::core {
namespace {

/// Runs are counted from this evidence on. Under it they are single points, and follow another law.
constexpr double kCounted = 2;
/// A level with no weak run has had the room for a few.
constexpr double kUnseen = 0.2;
/// Neighbouring levels find some of the same runs, which merge. At most this share of them is distinct.
constexpr double kDistinct = 0.75;

/// Weak runs, which show the rate, have up to this much more evidence. Real lines mostly have more.
constexpr double kWeak = 8;
/// It takes so many of them, and then the rate is at least that of a photon in twenty pixels.
constexpr double kLeastWeak = 10;
constexpr double kLeastRate = 0.18;

/// The largest rate that the weak runs allow, by about one deviation.
double rate_shown(const Strands& runs) {
  double count = 0;
  double sum = 0;
  for (const Strand& run : runs) {
    if (run.evidence <= kCounted || run.evidence > kCounted + kWeak) continue;
    count += 1;
    sum += run.evidence - kCounted;
  }
  if (count < kLeastWeak) return kInfinity;
  // The mean of an exponential that is cut off at kWeak.
  double rate = kLeastRate;
  while (rate < 2 && 1 / rate - kWeak / std::expm1(kWeak * rate) > sum / count) rate *= 1.01;
  return rate * (1 + 1 / std::sqrt(count));
}

}  // namespace

void Calibration::add_level(const NoiseLaw& law, const Strands& runs) {
  const auto counted =
      std::count_if(runs.begin(), runs.end(), [](const Strand& run) { return run.evidence > kCounted; });
  trials_.push_back(law.doubt * (static_cast<double>(counted) + kUnseen));
  rates_.push_back(law.may_differ ? std::min(law.rate, rate_shown(runs)) : law.rate);
}

double Calibration::significance(Index level, double evidence) const {
  const double log_own = std::log(trials_[level]) - rates_[level] * (evidence - kCounted);
  // Each level gives as many runs of that rarity, unless it has fewer runs in all.
  double levels = 0;
  for (Index k = 0; k < length(trials_); ++k)
    levels += std::min(1.0, std::exp(std::log(trials_[k]) + kCounted * rates_[k] - log_own));
  return -(log_own + std::log(levels * kDistinct)) / std::numbers::ln10;
}

}  // namespace stableridge::core
