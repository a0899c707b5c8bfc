#include "stableridge/sources/dispersion.hpp"

#include <numbers>

#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// An octave's ripples are those within so many octaves. With under so many, it takes after the one below.
constexpr double kPooled = 1.2;
constexpr double kLeastRipples = 3;

}  // namespace

Dispersion::Dispersion(const std::vector<Ripple>& ripples, Leeway leeway) {
  if (ripples.empty()) return;
  const auto [low, high] = std::ranges::minmax(ripples, {}, &Ripple::log_height);
  lowest_ = low.log_height;
  double count = 0;
  for (const Ripple& ripple : ripples) count += ripple.weight;
  const double ends = square(leeway.few / count);
  double factor = 1;
  for (Index k = 0; k < 2 + floor_index((high.log_height - lowest_) / std::numbers::ln2); ++k) {
    Vector sizes;
    Vector weights;
    double total = 0;
    for (const auto& [log_height, size, weight] : ripples) {
      const double octaves = std::abs((log_height - lowest_) / std::numbers::ln2 - static_cast<double>(k));
      if (octaves >= kPooled) continue;
      sizes.push_back(size);
      total += weights.emplace_back(weight * (1 - octaves / kPooled));
    }
    if (total > kLeastRipples) {
      const double expected =
          square(kNormalMedianDeviation) * leeway.usual * (1 + leeway.doubt / std::sqrt(total) + ends);
      factor = std::sqrt(std::max(1.0, smooth_quantile(sizes, weights.data(), 0.5) / expected));
    }
    factors_.push_back(factor);
  }
  if (std::ranges::max(factors_) == 1) factors_.clear();
}

double Dispersion::factor(double log_height) const {
  if (factors_.empty()) return 1;
  const double place =
      std::clamp((log_height - lowest_) / std::numbers::ln2, 0.0, static_cast<double>(factors_.size() - 1));
  const Index k = std::min(static_cast<Index>(place), length(factors_) - 2);
  return factors_[k] + (place - static_cast<double>(k)) * (factors_[k + 1] - factors_[k]);
}

}  // namespace stableridge::core
