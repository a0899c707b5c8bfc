#include "stableridge/geometry/small_eigen.hpp"

namespace stableridge::core {
namespace {

using Three = std::array<double, 3>;

Three times(const std::array<double, 9>& matrix, const Three& x) {
  return {dot(matrix.data(), x.data(), 3), dot(&matrix[3], x.data(), 3), dot(&matrix[6], x.data(), 3)};
}

/// The largest root of x³ − 3x = 2r, for r from 0 to 1, within 10⁻⁴.
double rough_root(double r) { return 1.73209 + r * (0.331527 + r * (-0.083655 + r * 0.020101)); }

double largest_root(double r) {
  double x = rough_root(r);
  for (Index round = 0; round < 2; ++round) x = 2 * (x * x * x + r) / (3 * (x * x - 1));
  return x;
}

/// Of a traceless matrix whose eigenvalues have squares that sum to 6: the one that lies furthest from the
/// others, and its vector. Its gap is at least √3, so both are good to rounding however close those are.
std::pair<double, Three> lone_pair(std::array<double, 9> b) {
  const double half_determinant = dot(b.data(), cross(&b[3], &b[6]).data(), 3) / 2;
  const double value = std::copysign(largest_root(std::abs(half_determinant)), half_determinant);
  for (Index a = 0; a < 3; ++a) b[4 * a] -= value;
  // The adjugate is a positive multiple of vvᵀ. Its row with the largest diagonal is the surest.
  const std::array rows{cross(&b[3], &b[6]), cross(&b[6], b.data()), cross(b.data(), &b[3])};
  const Index first = rows[1][1] > rows[0][0] ? 1 : 0;
  Three vector = rows[rows[2][2] > rows[first][first] ? 2 : first];
  const double inverse = 1 / std::sqrt(dot(vector.data(), vector.data(), 3));
  for (double& entry : vector) entry *= inverse;
  return {value, vector};
}

}  // namespace

void plane_eigen(const double* matrix, double* values, double* vectors) {
  const double mean = (matrix[0] + matrix[3]) / 2;
  const double half = (matrix[0] - matrix[3]) / 2;
  const double radius = hypotenuse(half, matrix[1]);
  values[0] = mean + radius;
  values[1] = mean - radius;
  // The tangent of the smaller angle between the leading vector and an axis.
  const double slope = radius > 0 ? matrix[1] / (std::abs(half) + radius) : 0.0;
  const double cosine = 1 / std::sqrt(1 + slope * slope);
  vectors[0] = vectors[3] = half >= 0 ? cosine : slope * cosine;
  vectors[1] = half >= 0 ? slope * cosine : cosine;
  vectors[2] = -vectors[1];
}

std::array<double, 3> eigenvalues_of(const std::array<double, 9>& matrix) {
  std::array<double, 9> b = matrix;
  const double mean = (b[0] + b[4] + b[8]) / 3;
  for (Index a = 0; a < 3; ++a) b[4 * a] -= mean;
  const double variance = dot(b.data(), b.data(), 9) / 6;
  const double size = std::sqrt(variance);
  const double r = dot(b.data(), cross(&b[3], &b[6]).data(), 3) / (2 * variance * size + 1e-300);
  const double lone = std::copysign(size * rough_root(std::min(1.0, std::abs(r))), r);
  const double half = std::sqrt(std::max(0.0, 3 * variance - 0.75 * square(lone)));
  const double rest = mean - lone / 2;
  return lone > 0 ? std::array{mean + lone, rest + half, rest - half}
                  : std::array{rest + half, rest - half, mean + lone};
}

void solid_eigen(const double* matrix, double* values, double* vectors) {
  std::array<double, 9> b{};
  std::copy_n(matrix, 9, b.data());
  // By differences, so that the trace vanishes even if the diagonal is equal but for rounding.
  const double mean = (matrix[0] + matrix[4] + matrix[8]) / 3;
  for (Index a = 0; a < 3; ++a)
    b[4 * a] =
        ((matrix[4 * a] - matrix[4 * ((a + 1) % 3)]) + (matrix[4 * a] - matrix[4 * ((a + 2) % 3)])) / 3;
  double unit = 1;
  double squares = dot(b.data(), b.data(), 9);
  if (!(squares > 1e-290 && squares < kInfinity)) {
    unit = largest_magnitude(b.data(), 9);
    for (double& entry : b) entry = unit > 0 ? entry / unit : 0.0;
    if (!(unit > 0)) b[0] = -(b[8] = -1);  // any axes serve
    squares = dot(b.data(), b.data(), 9);
  }
  const double size = std::sqrt(squares / 6);
  for (double& entry : b) entry *= 1 / size;
  const auto [lone, n] = lone_pair(b);

  // The other two lie in the plane across it.
  const auto [u, v] = basis_across(n.data());
  const Three bu = times(b, u);
  const double mixed = dot(v.data(), bu.data(), 3);
  const std::array plane{dot(u.data(), bu.data(), 3), mixed, mixed, dot(v.data(), times(b, v).data(), 3)};
  std::array<double, 4> turn{};
  const Index at = lone > 0 ? 0 : 2;
  const Index rest = lone > 0 ? 1 : 0;
  plane_eigen(plane.data(), values + rest, turn.data());
  values[at] = lone;
  for (Index a = 0; a < 3; ++a) {
    values[a] = mean + unit * size * values[a];
    vectors[3 * at + a] = n[a];
    vectors[3 * rest + a] = turn[0] * u[a] + turn[1] * v[a];
    vectors[3 * rest + 3 + a] = turn[2] * u[a] + turn[3] * v[a];
  }
}

}  // namespace stableridge::core
