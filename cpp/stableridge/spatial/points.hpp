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
  Point way = to;
  if (space.plain()) return std::move(way.add(-1, from));
  space.displacement(from.data(), to.data(), way.data());
  return way;
}

}  // namespace stableridge::core
