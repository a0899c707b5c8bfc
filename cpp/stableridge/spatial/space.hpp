// A space says how to step and how to measure distance. Solvers need nothing else from it.
#pragma once

#include <array>
#include <memory>
#include <numbers>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

inline constexpr Index kMaxDimension = 100;

/// Euclidean space, in which any axis may be periodic. Other spaces override its operations.
/// A point and a vector both have ndim() numbers; a vector is in the local frame of its point.
class Space {
 public:
  /// One period for each axis; infinity leaves it open.
  explicit Space(Vector periods, bool euclidean = true);
  static std::shared_ptr<const Space> open(Index ndim);
  virtual ~Space() = default;

  Index ndim() const { return length(periods_); }
  const Vector& periods() const { return periods_; }
  bool periodic() const { return periodic_; }
  /// Whether points move by adding vectors.
  bool plain() const { return plain_; }

  /// Brings a point to its standard coordinates.
  virtual void wrap(double* x) const;
  /// Whether the coordinates name a point at all.
  virtual bool holds(const double* /*x*/) const { return true; }
  /// Follows the straight line that leaves `x` with the vector factor · step.
  virtual void move(const double* x, double factor, const double* step, double* out) const;
  /// The classical mean-shift update by the same vector.
  virtual void shift(const double* x, double factor, const double* step, double* out) const {
    move(x, factor, step, out);
  }
  /// The shortest vector that moves `from` to `to`.
  virtual void displacement(const double* from, const double* to, double* out) const;
  /// Turns a velocity at `to` into the rate of change of displacement(from, to).
  virtual void pull_back(const double* /*from*/, const double* /*to*/, double* /*velocity*/) const {}
  /// The place on the segment from `a` to `b` that is nearest to `x`, as a share of its length.
  virtual double foot(const double* a, const double* b, const double* x) const;
  virtual double distance(const double* a, const double* b) const;
  /// The point at `share` of the way from `a` to `b`.
  void between(const double* a, const double* b, double share, double* out) const;

  /// Turns a derivative from the frame of vectors into the one in which users get it.
  virtual void show_derivative(Index /*order*/, double* /*tensor*/) const {}

  /// Trees and grids search a flat space, in which distance grows with ours and never exceeds it.
  virtual const Space& flat() const { return *this; }
  virtual void embed(const double* x, double* out) const;
  /// The point whose embedding is nearest to a place of the flat space.
  virtual void lift(const double* place, double* out) const { embed(place, out); }
  virtual double chord(double distance) const { return distance; }
  Vector embed_all(Rows points) const;

  /// A difference along one axis, taken to the nearest periodic image.
  double nearest_image(double difference, Index axis) const {
    const double period = periods_[axis];
    return std::abs(difference) > period / 2 ? std::remainder(difference, period) : difference;
  }

 private:
  Vector periods_;
  bool periodic_;
  bool plain_;
};

/// Room for a point or vector of any space, without an allocation.
using Coordinates = std::array<double, kMaxDimension>;

/// A box or a spherical shell that confines a search. By default it is all of space.
struct Domain {
  Vector low, high;
  Vector centre;
  double inner = 0;
  double outer = kInfinity;
  /// If set, the above are in its coordinates, and the points to be judged are in its flat space.
  const Space* chart = nullptr;

  bool whole() const { return low.empty() && centre.empty(); }
  bool contains(const Space& searched, const double* place) const;
};

}  // namespace stableridge::core
