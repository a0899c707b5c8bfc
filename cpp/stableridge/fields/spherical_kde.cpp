#include "stableridge/fields/spherical_kde.hpp"

#include "stableridge/fields/kde.hpp"
#include "stableridge/spatial/sphere.hpp"

namespace stableridge::core {
namespace {

/// Turns derivatives of log f in the surrounding space into covariant ones in the frame of east, north
/// and, if D is 3, the line.
template <Index D>
class SphericalProbe final : public Probe {
 public:
  SphericalProbe(const Space& space, const Field& around, bool log)
      : space_(space),
        around_(around.probe(true)),
        log_(log),
        curvature_(around.scale() * kRadiansPerDegree),
        log_ratio_(spherical_log_peak(D, around.scale()) - gaussian_log_peak(kAround, around.scale())) {}

  bool evaluate(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate(point, order); });
  }
  bool evaluate_exactly(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate_exactly(point, order); });
  }
  bool evaluate_roughly(const double* x, Index order) override {
    return restrict(x, order, [&](const double* point) { return around_->evaluate_roughly(point, order); });
  }
  double rough_density(const double* x, double log_unit) override {
    std::array<double, kAround> point{};
    space_.embed(x, point.data());
    return around_->rough_density(point.data(), log_unit - log_ratio_);
  }

 private:
  static constexpr Index kAround = D + 1;
  /// The last axis of the local frame, after those of the space.
  static constexpr Index kUp = D;

  template <class Evaluate>
  bool restrict(const double* x, Index order, const Evaluate& evaluate_around) {
    std::array<double, kAround> point{};
    space_.embed(x, point.data());
    if (!evaluate_around(point.data())) return false;
    jet.prepare(D, order);
    jet.is_log = true;
    jet.error = around_->jet.error;
    jet.accuracy = around_->jet.accuracy;
    jet.value() = around_->jet.value() + log_ratio_;
    if (order >= 1) restrict_derivatives(Frame(x));
    if (!log_) jet.take_exp();
    return true;
  }

  void restrict_derivatives(const Frame& frame) {
    for (Index j = 1; j <= jet.order; ++j) rotate(frame, j);
    const Vector& g = local_[1];
    const auto h = [&](Index a, Index b) { return local_[2][a * kAround + b]; };
    std::copy_n(g.data(), D, jet.tensors[1].data());
    // The classical shift is the tangent part of the mean direction.
    const double sideways = curvature_ * std::sqrt(square(g[0]) + square(g[1]));
    const double upward = 1 + curvature_ * g[kUp];
    jet.mean_shift = 1 / std::sqrt(square(sideways) + square(upward));
    jet.to_mean = sideways > 0 ? std::atan2(sideways, upward) / sideways : 1.0;
    // Only the sphere's two axes bend.
    const auto delta = [&](Index a, Index b) { return a == b && a < 2 ? curvature_ : 0.0; };
    for (Index a = 0; jet.order >= 2 && a < D; ++a) {
      for (Index b = 0; b < D; ++b) {
        jet.tensors[2][a * D + b] = h(a, b) - delta(a, b) * g[kUp];
        for (Index c = 0; jet.order >= 3 && c < D; ++c) {
          jet.tensors[3][(a * D + b) * D + c] = local_[3][(a * kAround + b) * kAround + c] -
                                                delta(a, c) * h(kUp, b) - delta(b, c) * h(kUp, a) -
                                                delta(a, b) * (h(kUp, c) + delta(c, c) * g[c]);
        }
      }
    }
  }

  /// Expresses a tensor in the frame: each round turns the last index and moves it to the front.
  void rotate(const Frame& frame, Index order) {
    Vector& tensor = local_[order];
    tensor = around_->jet.tensors[order];
    const Index rest = length(tensor) / kAround;
    for (Index round = 0; round < order; ++round) {
      before_ = tensor;
      for (Index i = 0; i < rest; ++i) {
        const double* last = &before_[kAround * i];
        tensor[i] = dot(last, frame.east.data(), 3);
        tensor[rest + i] = dot(last, frame.north.data(), 3);
        if constexpr (D == 3) tensor[2 * rest + i] = last[3];
        tensor[kUp * rest + i] = dot(last, frame.up.data(), 3);
      }
    }
  }

  const Space& space_;
  std::unique_ptr<Probe> around_;
  bool log_;
  double curvature_;  // the sphere's, in units of the bandwidth
  double log_ratio_;
  std::array<Vector, 4> local_;
  Vector before_;
};

}  // namespace

double spherical_log_peak(Index ndim, double bandwidth) {
  const double variance = square(bandwidth * kRadiansPerDegree);
  return -std::log(-2 * std::numbers::pi * variance * std::expm1(-2 / variance)) +
         gaussian_log_peak(ndim - 2, bandwidth);
}

SphericalKde::SphericalKde(std::shared_ptr<const Space> space, std::shared_ptr<const Field> around)
    : Field(std::move(space), around->scale()), around_(std::move(around)) {}

std::unique_ptr<Probe> SphericalKde::probe(bool log) const {
  if (ndim() == 3) return std::make_unique<SphericalProbe<3>>(space(), *around_, log);
  return std::make_unique<SphericalProbe<2>>(space(), *around_, log);
}

}  // namespace stableridge::core
