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

}  // namespace stableridge::core
