// The unit sphere, with points as (longitude, latitude) and all lengths in degrees of arc.
#pragma once

#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

inline constexpr double kRadiansPerDegree = std::numbers::pi / 180;

using Triple = std::array<double, 3>;

/// The orthonormal frame at a point. At a pole it is that of the longitude given.
struct Frame {
  explicit Frame(const double* lon_lat);
  Triple tangent(double to_east, double to_north) const;

  Triple east, north, up;
};

/// Into [−180, 180).
void wrap_longitude(double& lon);
/// The longitude and latitude of a vector. The two may be the same array.
void direction_of(const double* vector, double* lon_lat);

class Sphere final : public Space {
 public:
  Sphere() : Space({360.0, kInfinity}), around_(Vector(3, kInfinity)) {}

  void wrap(double* x) const override;
  bool holds(const double* x) const override { return std::abs(x[1]) <= 90; }
  void move(const double* x, double factor, const double* step, double* out) const override;
  /// Steps in the tangent plane, then projects back along the radius.
  void shift(const double* x, double factor, const double* step, double* out) const override;
  void displacement(const double* from, const double* to, double* out) const override;
  void pull_back(const double* from, const double* to, double* velocity) const override;
  double foot(const double* a, const double* b, const double* x) const override;
  double distance(const double* a, const double* b) const override;

  /// The surrounding space, scaled so that a short chord is in degrees too.
  const Space& flat() const override { return around_; }
  void embed(const double* x, double* out) const override;
  void lift(const double* place, double* out) const override;
  double chord(double distance) const override;

 private:
  Space around_;
};

/// The sphere times a line: (longitude, latitude, z), where `unit` of z is as long as a degree.
class SphereAndLine final : public Space {
 public:
  explicit SphereAndLine(double unit)
      : Space({360.0, kInfinity, kInfinity}), around_(Vector(4, kInfinity)), unit_(unit) {}

  void wrap(double* x) const override { sphere_.wrap(x); }
  bool holds(const double* x) const override { return sphere_.holds(x); }
  void move(const double* x, double factor, const double* step, double* out) const override;
  void shift(const double* x, double factor, const double* step, double* out) const override;
  void displacement(const double* from, const double* to, double* out) const override;
  void pull_back(const double* from, const double* to, double* velocity) const override {
    sphere_.pull_back(from, to, velocity);
  }
  double foot(const double* a, const double* b, const double* x) const override;
  double distance(const double* a, const double* b) const override;

  const Space& flat() const override { return around_; }
  void embed(const double* x, double* out) const override;
  void lift(const double* place, double* out) const override;

 private:
  Sphere sphere_;
  Space around_;
  double unit_;
};

}  // namespace stableridge::core
