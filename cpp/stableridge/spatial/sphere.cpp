#include "stableridge/spatial/sphere.hpp"

namespace stableridge::core {
namespace {

double inner(const Triple& a, const Triple& b) { return dot(a.data(), b.data(), 3); }

}  // namespace

Frame::Frame(const double* lon_lat) {
  const double lon = lon_lat[0] * kRadiansPerDegree;
  const double lat = lon_lat[1] * kRadiansPerDegree;
  const double cos_lon = std::cos(lon);
  const double sin_lon = std::sin(lon);
  const double cos_lat = std::cos(lat);
  const double sin_lat = std::sin(lat);
  east = {-sin_lon, cos_lon, 0};
  north = {-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat};
  up = {cos_lat * cos_lon, cos_lat * sin_lon, sin_lat};
}

Triple Frame::tangent(double to_east, double to_north) const {
  return {to_east * east[0] + to_north * north[0], to_east * east[1] + to_north * north[1],
          to_north * north[2]};
}

void wrap_longitude(double& lon) {
  if (lon >= -180 && lon < 180) return;
  lon = std::remainder(lon, 360.0);
  if (lon == 180) lon = -180;
}

void direction_of(const double* vector, double* lon_lat) {
  const double lon = std::atan2(vector[1], vector[0]) / kRadiansPerDegree;
  lon_lat[1] = std::atan2(vector[2], hypotenuse(vector[0], vector[1])) / kRadiansPerDegree;
  wrap_longitude(lon_lat[0] = lon);
}

void Sphere::wrap(double* x) const { wrap_longitude(x[0]); }

void Sphere::move(const double* x, double factor, const double* step, double* out) const {
  const Frame frame(x);
  const double size = hypotenuse(step[0], step[1]);
  const double angle = factor * size * kRadiansPerDegree;
  const double sideways = size > 0 ? std::sin(angle) / size : 0.0;
  Triple moved = frame.tangent(sideways * step[0], sideways * step[1]);
  add_scaled(moved.data(), std::cos(angle), frame.up.data(), 3);
  lift(moved.data(), out);
}

void Sphere::shift(const double* x, double factor, const double* step, double* out) const {
  const double tangent = factor * hypotenuse(step[0], step[1]) * kRadiansPerDegree;
  move(x, tangent > 0 ? factor * std::atan(tangent) / tangent : 0.0, step, out);
}

void Sphere::displacement(const double* from, const double* to, double* out) const {
  // Rounding would leave a tiny vector, which callers that normalise it would take for a direction.
  if (std::equal(from, from + 2, to)) {
    out[0] = out[1] = 0;
    return;
  }
  const Frame frame(from);
  const Triple target = Frame(to).up;
  out[0] = inner(target, frame.east);
  out[1] = inner(target, frame.north);
  const double sine = std::sqrt(square(out[0]) + square(out[1]));
  const double angle = std::atan2(sine, inner(target, frame.up)) / kRadiansPerDegree;
  out[0] = sine > 0 ? out[0] / sine * angle : angle;
  out[1] = sine > 0 ? out[1] / sine * angle : 0.0;
}

void Sphere::pull_back(const double* from, const double* to, double* velocity) const {
  const Frame origin(from);
  const Frame there(to);
  // Parallel transport along the great circle.
  Triple carried = there.tangent(velocity[0], velocity[1]);
  const double cosine = inner(origin.up, there.up);
  add_scaled(carried.data(), -inner(carried, origin.up) / (1 + cosine), there.up.data(), 3);
  velocity[0] = inner(carried, origin.east);
  velocity[1] = inner(carried, origin.north);
  // Across that circle, the chart stretches lengths by θ / sin θ.
  const std::array<double, 2> across{-inner(there.up, origin.north), inner(there.up, origin.east)};
  const double sine = hypotenuse(across[0], across[1]);
  if (sine < 1e-8) return;
  const double excess = std::atan2(sine, cosine) / sine - 1;
  add_scaled(velocity, excess * dot(velocity, across.data(), 2) / square(sine), across.data(), 2);
}

double Sphere::foot(const double* a, const double* b, const double* x) const {
  std::array<double, 2> edge{};
  displacement(a, b, edge.data());
  const double whole = hypotenuse(edge[0], edge[1]);
  if (whole == 0) return 0;
  const Frame frame(a);
  const Triple target = Frame(x).up;
  const double along =
      std::atan2(inner(target, frame.tangent(edge[0], edge[1])) / whole, inner(target, frame.up));
  return std::clamp(0.5 + std::remainder(along / kRadiansPerDegree - whole / 2, 360.0) / whole, 0.0, 1.0);
}

double Sphere::distance(const double* a, const double* b) const {
  std::array<double, 2> edge{};
  displacement(a, b, edge.data());
  return std::sqrt(square(edge[0]) + square(edge[1]));
}

void Sphere::embed(const double* x, double* out) const {
  const Triple up = Frame(x).up;
  for (Index a = 0; a < 3; ++a) out[a] = up[a] / kRadiansPerDegree;
}

void Sphere::lift(const double* place, double* out) const { direction_of(place, out); }

double Sphere::chord(double distance) const {
  return distance < 180 ? 2 * std::sin(distance * kRadiansPerDegree / 2) / kRadiansPerDegree : distance;
}

void SphereAndLine::move(const double* x, double factor, const double* step, double* out) const {
  sphere_.move(x, factor, step, out);
  out[2] = x[2] + factor * step[2] * unit_;
}

void SphereAndLine::shift(const double* x, double factor, const double* step, double* out) const {
  sphere_.shift(x, factor, step, out);
  out[2] = x[2] + factor * step[2] * unit_;
}

void SphereAndLine::displacement(const double* from, const double* to, double* out) const {
  sphere_.displacement(from, to, out);
  out[2] = (to[2] - from[2]) / unit_;
}

double SphereAndLine::foot(const double* a, const double* b, const double* x) const {
  // The answer of a flat space is off by the square of x's angle from the segment, and each round gains that.
  constexpr Index kRounds = 4;
  Triple edge{};
  displacement(a, b, edge.data());
  const double whole = inner(edge, edge);
  double share = 0;
  for (Index round = 0; round < kRounds && whole > 0; ++round) {
    Triple place{};
    Triple way = edge;
    Triple offset{};
    move(a, share, edge.data(), place.data());
    pull_back(place.data(), a, way.data());
    displacement(place.data(), x, offset.data());
    share = std::clamp(share + inner(offset, way) / whole, 0.0, 1.0);
  }
  return share;
}

double SphereAndLine::distance(const double* a, const double* b) const {
  return hypotenuse(sphere_.distance(a, b), (a[2] - b[2]) / unit_);
}

void SphereAndLine::embed(const double* x, double* out) const {
  sphere_.embed(x, out);
  out[3] = x[2] / unit_;
}

void SphereAndLine::lift(const double* place, double* out) const {
  sphere_.lift(place, out);
  out[2] = place[3] * unit_;
}

}  // namespace stableridge::core
