// The integral over the circle is a Gaussian sum by the trapezoidal rule. One block of nodes, closed
// up round the nearest point as the integrand narrows, is exact to rounding at any distance.
#include <numbers>

#include "stableridge/fields/analytic.hpp"
#include "stableridge/fields/kde.hpp"

namespace stableridge::core {
namespace {

class CircleProbe final : public Probe {
 public:
  CircleProbe(const CircleDensity& circle, bool log)
      : noise_(circle.scale()), radius_(circle.radius() / noise_), log_(log) {}

  bool evaluate(const double* x, Index order) override {
    const double distance = hypotenuse(x[0], x[1]) / noise_;
    const double angle = std::atan2(x[1], x[0]);
    const double cosine = std::cos(angle);
    const double sine = std::sin(angle);
    const double concentration = distance * radius_;
    const double spacing = std::min(2 * std::numbers::pi / kBlock, 0.5 / std::sqrt(concentration));
    std::array<double, kBlock> weights{};
    std::array<double, 2 * kBlock> offsets{};
    for (Index i = 0; i < kBlock; ++i) {
      const double turn = (static_cast<double>(i) - 0.5 * kBlock) * spacing;
      const double sag = 2 * square(std::sin(turn / 2));
      const double side = std::sin(turn);
      offsets[i] = radius_ * (-sag * cosine - side * sine);
      offsets[kBlock + i] = radius_ * (-sag * sine + side * cosine);
      weights[i] = -concentration * sag;
    }
    std::array<double, 15> moments{};
    kernels().exponentiate(weights.data(), kBlock, 0);
    kernels().moments(offsets.data(), weights.data(), 2, order, moments.data());

    const std::array<double, 2> lean{2 * (radius_ - distance) * cosine, 2 * (radius_ - distance) * sine};
    const double log_unit = gaussian_log_peak(2, noise_) + std::log(spacing / (2 * std::numbers::pi));
    jet.prepare(2, order);
    if (!jet_from_moments(moments.data(), lean.data(), log_unit, jet)) return false;
    if (!log_) jet.take_exp();
    return true;
  }

 private:
  double noise_;
  double radius_;  // in units of the noise
  bool log_;
};

}  // namespace

std::unique_ptr<Probe> CircleDensity::probe(bool log) const {
  return std::make_unique<CircleProbe>(*this, log);
}

}  // namespace stableridge::core
