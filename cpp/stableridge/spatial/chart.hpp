// A flat space in other coordinates. Searches run in the flat one, and a chart translates at their borders.
#pragma once

#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// A subclass gives `embed`, `lift` and the frame. Lengths are those of the flat space.
class Chart : public Space {
 public:
  Chart(Vector periods, Vector flat_periods)
      : Space(std::move(periods), false), flat_(std::move(flat_periods)) {}

  const Space& flat() const final { return flat_; }
  void move(const double* x, double factor, const double* step, double* out) const final;
  void displacement(const double* from, const double* to, double* out) const final;
  void pull_back(const double* from, const double* to, double* velocity) const final;
  double foot(const double* a, const double* b, const double* x) const final;
  double distance(const double* a, const double* b) const final;

  /// Turns a tensor of the flat space into the frame at `x`.
  virtual void to_frame(const double* /*x*/, Index /*order*/, double* /*tensor*/) const {}
  virtual void from_frame(const double* /*x*/, double* /*vector*/) const {}
  /// Turns orthonormal vectors of the flat space into the orthonormal tangents that users see at `x`.
  virtual void lift_tangents(const double* x, Index count, double* tangents) const = 0;
  /// log of a density that users see, less its log in the flat space.
  virtual double log_stretch() const { return 0; }

  /// Whether a coordinate is the distance from an observer, who is at the flat space's origin.
  virtual bool observed() const { return false; }

  /// In place.
  void lift_all(Vector& places) const;

 protected:
  /// Contracts each index of a tensor with the rows of a square matrix.
  void transform(const double* matrix, Index order, double* tensor) const;

 private:
  Space flat_;
};

/// Columns in different units: the flat space has them whitened by C^(−1/2), and so have vectors.
class Metric final : public Chart {
 public:
  /// Both matrices are symmetric, and diagonal if any axis is periodic.
  Metric(const Vector& periods, Vector whitening, Vector root, double log_determinant);

  void embed(const double* x, double* out) const override;
  void lift(const double* place, double* out) const override;
  void show_derivative(Index order, double* tensor) const override {
    transform(whitening_.data(), order, tensor);
  }
  void lift_tangents(const double* x, Index count, double* tangents) const override;
  double log_stretch() const override { return log_stretch_; }

 private:
  Vector whitening_, root_;
  double log_stretch_;
};

/// (longitude, latitude, t) in degrees, at the radius offset + sign · t. The frame is east, north and up.
class Polar final : public Chart {
 public:
  Polar(double offset, double sign)
      : Chart({360.0, kInfinity, kInfinity}, Vector(3, kInfinity)), offset_(offset), sign_(sign) {}

  bool holds(const double* x) const override { return std::abs(x[1]) <= 90 && offset_ + sign_ * x[2] >= 0; }
  void wrap(double* x) const override;
  void embed(const double* x, double* out) const override;
  void lift(const double* place, double* out) const override;
  void to_frame(const double* x, Index order, double* tensor) const override;
  void from_frame(const double* x, double* vector) const override;
  bool observed() const override { return sign_ > 0; }
  void lift_tangents(const double* x, Index count, double* tangents) const override;

 private:
  double offset_, sign_;
};

}  // namespace stableridge::core
