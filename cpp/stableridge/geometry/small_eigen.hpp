// Symmetric eigenproblems of sizes 2 and 3 in closed form, as accurate as an iteration and far quicker.
//
// Both give descending eigenvalues, and a unit eigenvector in each row.
#pragma once

#include <array>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

inline std::array<double, 3> cross(const double* a, const double* b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

void plane_eigen(const double* matrix, double* values, double* vectors);
void solid_eigen(const double* matrix, double* values, double* vectors);

/// The values alone, to about 1% of their spread, of a matrix whose entries' squares are within range.
inline std::array<double, 2> eigenvalues_of(const std::array<double, 4>& matrix) {
  const double mean = (matrix[0] + matrix[3]) / 2;
  const double radius = std::sqrt(square(matrix[0] - mean) + square(matrix[1]));
  return {mean + radius, mean - radius};
}
std::array<double, 3> eigenvalues_of(const std::array<double, 9>& matrix);

/// Two unit vectors across a third, by Duff's rule.
inline std::array<std::array<double, 3>, 2> basis_across(const double* n) {
  const double sign = std::copysign(1.0, n[2]);
  const double bend = -1 / (sign + n[2]);
  return {{{1 + sign * n[0] * n[0] * bend, sign * n[0] * n[1] * bend, -sign * n[0]},
           {n[0] * n[1] * bend, sign + n[1] * n[1] * bend, -n[1]}}};
}

}  // namespace stableridge::core
