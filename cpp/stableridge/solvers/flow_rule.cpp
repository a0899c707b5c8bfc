// The Dormand–Prince 5(4) pair, in the chart of displacements from the step's first point.
#include "stableridge/solvers/rule.hpp"

namespace stableridge::core {
namespace {

constexpr Index kStages = 7;
using Weights = std::array<double, kStages>;

/// Row s gives stage s from those before it. The last row is the fifth-order step.
constexpr std::array<Weights, kStages> kTableau{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
}};
constexpr Weights kError{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                         -17253.0 / 339200, 22.0 / 525, -1.0 / 40};

/// Velocities are in the units of the jet at the step's first point, and so is the time `dt_`.
/// That keeps both in range where the density underflows.
class FlowRule final : public Rule {
 public:
  FlowRule(double time, double rtol) : remaining_(time), rtol_(rtol) {}

  bool exhausted() const override { return remaining_ <= 0; }

  void propose(LocalGeometry& geometry, const double* x, double* query) override {
    field_ = &geometry.field();
    log_factor_ = geometry.jet().log_factor;
    velocities_[0] = geometry.heading();
    speeds_[0] = norm(velocities_[0]);
    if (dt_ == 0) dt_ = 0.05 * field_->detail() / std::max(speeds_[0], geometry.curvature());
    begin_step(x, query);
  }

  Verdict review(LocalGeometry* geometry, const double* x, double* query) override {
    if (geometry == nullptr) return retry(0.25, 1e-6, Verdict::kUndefined, x, query);
    Vector& velocity = velocities_[stage_];
    velocity = geometry->heading();
    multiply(velocity, unit_of(geometry->jet().log_factor - log_factor_, 1, 0));
    speeds_[stage_] = norm(velocity);
    field_->space().pull_back(x, query, velocity.data());
    if (++stage_ < kStages) {
      aim(x, query);
      return Verdict::kTryAgain;
    }
    // The error must also be small against the step, or it would outgrow ξ as the flow settles.
    const double arc = dt_ * dot(kTableau.back().data(), speeds_.data(), kStages);
    const double rounding = 4 * kEpsilon * (1 + largest_magnitude(x, field_->ndim()) / field_->scale());
    const double allowed = std::min(rtol_ * field_->detail(), 0.01 * dt_ * speeds_[0]) + rounding;
    const double excess = norm(combine(kError, kStages)) / allowed;
    const double factor = std::isfinite(excess) ? std::clamp(0.9 * std::pow(excess, -0.2), 0.2, 5.0) : 0.2;
    if (!(excess <= 1)) return retry(factor, 1e-14, Verdict::kStuck, x, query);
    travelled = field_->scale() * arc;
    if (std::isfinite(remaining_)) remaining_ = last_ ? 0.0 : remaining_ - dt_ / rate();
    dt_ *= factor;
    return Verdict::kAccept;
  }

 private:
  /// The jet's time for each unit of true time.
  double rate() const { return unit_of(log_factor_, field_->scale(), -2); }

  void begin_step(const double* x, double* query) {
    last_ = std::isfinite(remaining_) && dt_ >= remaining_ * rate();
    if (last_) dt_ = remaining_ * rate();
    stage_ = 1;
    aim(x, query);
  }

  Verdict retry(double factor, double shortest, Verdict failure, const double* x, double* query) {
    dt_ *= factor;
    if (dt_ * speeds_[0] < shortest) return failure;
    begin_step(x, query);
    return Verdict::kTryAgain;
  }

  void aim(const double* x, double* query) {
    field_->space().move(x, field_->scale(), combine(kTableau[stage_], stage_).data(), query);
  }

  const Vector& combine(const Weights& weights, Index stages) {
    sum_.assign(field_->ndim(), 0.0);
    for (Index s = 0; s < stages; ++s)
      add_scaled(sum_.data(), dt_ * weights[s], velocities_[s].data(), field_->ndim());
    return sum_;
  }

  const Field* field_ = nullptr;
  double remaining_;
  double rtol_;
  double log_factor_ = 0;
  double dt_ = 0;
  bool last_ = false;
  Index stage_ = 0;
  std::array<Vector, kStages> velocities_;
  Weights speeds_{};
  Vector sum_;
};

}  // namespace

RuleMaker flow_steps(double time, double rtol) {
  return [=] { return std::make_unique<FlowRule>(time, rtol); };
}

}  // namespace stableridge::core
