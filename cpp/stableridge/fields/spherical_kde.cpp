#include "stableridge/fields/spherical_kde.hpp"

#include "stableridge/fields/kde.hpp"
#include "stableridge/spatial/sphere.hpp"

namespace stableridge::core {
namespace {

/// Turns derivatives of log f in the surrounding space into covariant ones in the east–north frame.
class SphericalProbe final : public Probe {
 public:
  SphericalProbe(const Field& around, bool log)
      : around_(around.probe(true)),
        log_(log),
        curvature_(around.scale() * kRadiansPerDegree),
        log_ratio_(spherical_log_peak(around.scale()) - gaussian_log_peak(3, around.scale())) {}

  bool evaluate(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate(point, order); });
  }
  bool evaluate_exactly(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate_exactly(point, order); });
  }
  bool evaluate_roughly(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate_roughly(point, order); });
  }

 private:
  template <class Evaluate>
  bool restrict(const double* x, Index order, const Evaluate& evaluate_around) {
    const Frame frame(x);
    const Triple point{frame.up[0] / kRadiansPerDegree, frame.up[1] / kRadiansPerDegree,
                       frame.up[2] / kRadiansPerDegree};
    if (!evaluate_around(point.data())) return false;
    jet.prepare(2, order);
    jet.is_log = true;
    jet.error = around_->jet.error;
    jet.accuracy = around_->jet.accuracy;
    jet.value() = around_->jet.value() + log_ratio_;
    if (order >= 1) restrict_derivatives(frame);
    if (!log_) jet.take_exp();
    return true;
  }

  void restrict_derivatives(const Frame& frame) {
    constexpr Index kUp = 2;
    for (Index j = 1; j <= jet.order; ++j) rotate(frame, j);
    const Vector& g = local_[1];
    const Vector& h = local_[2];
    jet.tensors[1] = {g[0], g[1]};
    // The classical shift is the tangent part of the mean direction.
    const double sideways = curvature_ * std::sqrt(square(g[0]) + square(g[1]));
    const double upward = 1 + curvature_ * g[kUp];
    jet.mean_shift = 1 / std::sqrt(square(sideways) + square(upward));
    jet.to_mean = sideways > 0 ? std::atan2(sideways, upward) / sideways : 1.0;
    const auto delta = [&](Index a, Index b) { return a == b ? curvature_ : 0.0; };
    for (Index a = 0; jet.order >= 2 && a < 2; ++a) {
      for (Index b = 0; b < 2; ++b) {
        jet.tensors[2][a * 2 + b] = h[a * 3 + b] - delta(a, b) * g[kUp];
        for (Index c = 0; jet.order >= 3 && c < 2; ++c) {
          jet.tensors[3][(a * 2 + b) * 2 + c] = local_[3][(a * 3 + b) * 3 + c] -
                                                delta(a, c) * h[kUp * 3 + b] - delta(b, c) * h[kUp * 3 + a] -
                                                delta(a, b) * (h[kUp * 3 + c] + curvature_ * g[c]);
        }
      }
    }
  }

  /// Expresses a tensor in the frame: each round turns the last index and moves it to the front.
  void rotate(const Frame& frame, Index order) {
    Vector& tensor = local_[order];
    tensor = around_->jet.tensors[order];
    const Index rest = length(tensor) / 3;
    for (Index round = 0; round < order; ++round) {
      before_ = tensor;
      for (Index i = 0; i < rest; ++i) {
        tensor[i] = dot(&before_[3 * i], frame.east.data(), 3);
        tensor[rest + i] = dot(&before_[3 * i], frame.north.data(), 3);
        tensor[2 * rest + i] = dot(&before_[3 * i], frame.up.data(), 3);
      }
    }
  }

  std::unique_ptr<Probe> around_;
  bool log_;
  double curvature_;  // the sphere's, in units of the bandwidth
  double log_ratio_;
  std::array<Vector, 4> local_;
  Vector before_;
};

}  // namespace

double spherical_log_peak(double bandwidth) {
  const double variance = square(bandwidth * kRadiansPerDegree);
  return -std::log(-2 * std::numbers::pi * variance * std::expm1(-2 / variance));
}

SphericalKde::SphericalKde(std::shared_ptr<const Field> around)
    : Field(std::make_shared<Sphere>(), around->scale()), around_(std::move(around)) {}

std::unique_ptr<Probe> SphericalKde::probe(bool log) const {
  return std::make_unique<SphericalProbe>(*around_, log);
}

}  // namespace stableridge::core
