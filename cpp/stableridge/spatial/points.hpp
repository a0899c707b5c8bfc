// A space's operations on Points. They are inline for a plain space, where a call would cost more than the
// sum.
#pragma once

#include "stableridge/base/point.hpp"
#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

inline Point moved(const Space& space, Point x, double factor, const Point& step) {
  if (space.plain()) return std::move(x.add(factor, step));
  space.move(x.data(), factor, step.data(), x.data());
  return x;
}

inline Point offset(const Space& space, const Point& from, const Point& to) {
  if (space.plain()) return to.minus(from);
  Point way(to.size());
  space.displacement(from.data(), to.data(), way.data());
  return way;
}

inline double distance(const Space& space, const Point& a, const Point& b) {
  const double sum = space.plain() && a.size() <= 3 ? squared_gap(a, b) : 0.0;
  return sum > 1e-290 && sum < kInfinity ? std::sqrt(sum) : space.distance(a.data(), b.data());
}

/// The unit vector from one point to another, in the first one's frame. Zero if they are the same.
inline Point direction(const Space& space, const Point& from, const Point& to) {
  const double apart = distance(space, from, to);
  return offset(space, from, to).times(apart > 1e-300 ? 1 / apart : 0.0);
}

}  // namespace stableridge::core
