#include "stableridge/sample_search/fingers.hpp"

#include "stableridge/sample_search/calibration.hpp"

namespace stableridge::core {
namespace {

/// So few tracks may point at the observer by chance, or be all that there is.
constexpr Index kFewTracks = 8;
/// A step's discount goes with this power of its cosine to the line of sight.
constexpr Index kPower = 6;
constexpr double kMostDiscount = 2 * kCap;

double radial_share(const Station& at) { return std::pow(dot(at.way, at.x.unit()), kPower); }
double discounted(const Station& at, double share, double discount) {
  return std::min(at.score, std::max(0.0, std::min(at.score, kCap) - discount * share));
}

}  // namespace

void discount_fingers(std::span<Strand> tracks) {
  if (length(tracks) <= kFewTracks) return;
  std::vector<std::pair<Station*, double>> steps;
  for (Strand& track : tracks) {
    for (Station& at : track.stations) steps.emplace_back(&at, radial_share(at));
  }
  // Over all directions, the mean of that power is 1 / (kPower + 1).
  const auto leans = [&](double discount) {
    double sum = 0;
    for (const auto& [at, share] : steps)
      sum += std::max(0.0, surplus(discounted(*at, share, discount))) * (share - 1.0 / (kPower + 1));
    return sum > 0;
  };
  if (!leans(0)) return;
  double discount = 0;
  for (Index halvings = 1; halvings <= 12; ++halvings) {
    if (const double more = discount + std::ldexp(kMostDiscount, -static_cast<int>(halvings)); leans(more))
      discount = more;
  }
  for (const auto& [at, share] : steps) at->score = discounted(*at, share, discount);
}

}  // namespace stableridge::core
