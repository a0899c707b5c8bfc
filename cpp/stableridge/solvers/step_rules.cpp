#include "stableridge/solvers/rule.hpp"

namespace stableridge::core {
namespace {

class ConstantRule final : public Rule {
 public:
  explicit ConstantRule(double alpha) : alpha_(alpha) {}

  void propose(LocalGeometry& geometry, const double* x, double* query) override {
    const Field& field = geometry.field();
    const double factor = alpha_ * unit_of(geometry.jet().log_factor, field.scale(), -1);
    field.space().move(x, factor, geometry.heading().data(), query);
    travelled = factor * norm(geometry.heading());
  }

 private:
  double alpha_;
};

class MeanShiftRule final : public Rule {
 public:
  explicit MeanShiftRule(bool geodesic) : geodesic_(geodesic) {}

  void propose(LocalGeometry& geometry, const double* x, double* query) override {
    const Field& field = geometry.field();
    if (geodesic_) {
      field.space().move(x, field.scale() * geometry.jet().to_mean, geometry.heading().data(), query);
    } else {
      field.space().shift(x, field.scale() * geometry.jet().mean_shift, geometry.heading().data(), query);
    }
    travelled = field.space().distance(x, query);
  }

 private:
  bool geodesic_;
};

/// Keeps steps within a radius that shrinks after an overshoot, or a step off the field.
class TrustedRule : public Rule {
 public:
  bool needs_jacobian() const override { return true; }

  void propose(LocalGeometry& geometry, const double* x, double* query) final {
    field_ = &geometry.field();
    step_.resize(geometry.ndim());
    choose_step(geometry, radius_ * field_->detail());
    if (!all_finite(step_)) follow_heading(geometry, radius_ * field_->detail() / norm(geometry.heading()));
    residual_ = norm(geometry.heading());
    log_factor_ = geometry.jet().log_factor;
    take_step(x, query);
  }

  Verdict review(LocalGeometry* geometry, const double* x, double* query) final {
    const double size = norm(step_) / field_->detail();
    if (geometry == nullptr) {
      if (size < 1e-3) return Verdict::kUndefined;
      radius_ = std::min(radius_, size) / 2;
      multiply(step_, 0.5);
      take_step(x, query);
      return Verdict::kTryAgain;
    }
    const double residual =
        norm(geometry->heading()) * unit_of(geometry->jet().log_factor - log_factor_, 1, 0);
    if (overshot(*geometry, x, query, residual / residual_)) {
      radius_ = std::min(radius_, size) / 2;
      smooth_steps_ = 0;
      return radius_ < 1e-12 ? Verdict::kStuck : Verdict::kAccept;
    }
    // A long smooth run means that the ridge is far off, on the scale of the field.
    radius_ = ++smooth_steps_ > 8 && size > radius_ / 2
                  ? 1.5 * radius_
                  : std::min(1.2 * radius_, std::max(radius_, kFirstRadius));
    return Verdict::kAccept;
  }

 protected:
  virtual void choose_step(LocalGeometry& geometry, double radius) = 0;
  /// `growth` is ‖ξ‖ at the query over ‖ξ‖ before the step.
  virtual bool overshot(const LocalGeometry& geometry, const double* x, const double* query,
                        double growth) const = 0;

  void follow_heading(const LocalGeometry& geometry, double factor) {
    step_ = geometry.heading();
    multiply(step_, factor);
  }

  Vector step_;

 private:
  static constexpr double kFirstRadius = 0.5;

  void take_step(const double* x, double* query) {
    field_->space().move(x, field_->scale(), step_.data(), query);
    travelled = field_->scale() * norm(step_);
  }

  const Field* field_ = nullptr;
  double radius_ = kFirstRadius;
  double residual_ = 0;
  double log_factor_ = 0;
  Index smooth_steps_ = 0;
};

/// Δ = V (σI − N)⁻¹ Vᵀξ with σ = max(0, 2τ, τ + ‖ξ‖/r), where τ is N's numerical abscissa.
/// Then ‖Δ‖ ≤ r, and unstable equilibria still repel.
class AutomaticRule final : public TrustedRule {
  void choose_step(LocalGeometry& geometry, double radius) override {
    const double residual = norm(geometry.heading());
    const double to_mean = geometry.jet().to_mean;
    const auto damping = [&](double tau) { return std::max({0.0, 2 * tau, tau + residual / radius}); };
    Coordinates amounts;
    if (residual * to_mean > 2 * geometry.field().detail()) {
      follow_heading(geometry, to_mean);
    } else if (!geometry.has_gap() || geometry.dim() == 0) {
      const double sigma = damping(geometry.eigenvalues()[0]);
      for (Index j = 0; j < geometry.ndim(); ++j)
        amounts[j] = geometry.slopes()[j] / (sigma - geometry.eigenvalues()[j]);
      geometry.combine(0, amounts.data(), step_.data());
    } else {
      const double* normal = geometry.normal_jacobian().data();
      const auto solve = [&](double sigma) {
        geometry.algebra().solve_shifted(normal, geometry.codim(), sigma, &geometry.slopes()[geometry.dim()],
                                         amounts.data());
        geometry.combine(geometry.dim(), amounts.data(), step_.data());
      };
      const double tau = geometry.algebra().numerical_abscissa(normal, geometry.codim());
      // A lopsided N can attract although τ ≥ 0. Damping would then slow the last steps to a crawl.
      if (tau >= 0 && geometry.codim() > 1 && residual < radius * geometry.curvature() &&
          geometry.attracting()) {
        solve(0);
        if (norm(step_) < radius / 4) return;
      }
      solve(damping(tau));
    }
  }

  bool overshot(const LocalGeometry& geometry, const double* x, const double* query,
                double growth) const override {
    if (growth < 0.5) return false;
    Coordinates back;
    geometry.field().space().displacement(query, x, back.data());
    return dot(back.data(), geometry.heading().data(), geometry.ndim()) > 0;
  }
};

class NewtonRule final : public TrustedRule {
  void choose_step(LocalGeometry& geometry, double radius) override {
    if (geometry.has_gap()) {
      step_ = geometry.newton_step();
    } else {
      follow_heading(geometry, 1 / geometry.curvature());
    }
    multiply(step_, std::min(1.0, radius / norm(step_)));
  }

  bool overshot(const LocalGeometry& /*geometry*/, const double* /*x*/, const double* /*query*/,
                double growth) const override {
    return growth >= 1;
  }
};

}  // namespace

RuleMaker automatic_steps() {
  return [] { return std::make_unique<AutomaticRule>(); };
}
RuleMaker constant_steps(double alpha) {
  return [alpha] { return std::make_unique<ConstantRule>(alpha); };
}
RuleMaker mean_shift_steps(bool geodesic) {
  return [geodesic] { return std::make_unique<MeanShiftRule>(geodesic); };
}
RuleMaker newton_steps() {
  return [] { return std::make_unique<NewtonRule>(); };
}

}  // namespace stableridge::core
