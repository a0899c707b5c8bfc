// Fields with closed forms.
#pragma once

#include "stableridge/fields/field.hpp"

namespace stableridge::core {

/// A sum of Gaussians, each exp(log_peak − (x − mean)ᵀ·precision·(x − mean) / (2·scale²)).
class GaussianMixture final : public Field {
 public:
  /// Each component has its variances, and a matrix with their axes as columns. Shares may be 0.
  GaussianMixture(Rows means, Rows variances, const Vector& axes, const Vector& shares, double scale);
  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  friend class MixtureProbe;
  Vector means_, precisions_, log_peaks_;
};

/// Σ coefficient · Π xₐ^exponentₐ, with a row of exponents for each term.
class Polynomial final : public Field {
 public:
  Polynomial(Rows exponents, Vector coefficients, double scale);
  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  friend class PolynomialProbe;
  Vector exponents_, coefficients_;
};

/// The uniform distribution on a circle about the origin, blurred by Gaussian noise.
class CircleDensity final : public Field {
 public:
  CircleDensity(double radius, double noise) : Field(Space::open(2), noise), radius_(radius) {}
  std::unique_ptr<Probe> probe(bool log) const override;
  double radius() const { return radius_; }

 private:
  double radius_;
};

}  // namespace stableridge::core
