// The geometry at many points, in the data's own units.
#pragma once

#include <complex>

#include "stableridge/fields/field.hpp"

namespace stableridge::core {

/// A row for each point. NaN where the field is undefined, and in what needs a gap where there is none.
struct Survey {
  Vector value, gradient, hessian, eigenvalues, eigenvectors, eigengap, projector, xi, jacobian, stability;
  std::vector<std::complex<double>> jacobian_eigenvalues;
  std::vector<std::uint8_t> concave, attracting;
};

Survey survey(const Field& field, Rows points, Index dim, bool log);
Vector projector_derivatives(const Field& field, Rows points, Index dim, bool log);

}  // namespace stableridge::core
