// The dense factorisations that geometry needs, on row-major arrays. Only this unit sees Eigen.
#pragma once

#include <complex>
#include <memory>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// Keeps its workspace between calls, so each thread has its own.
class LinearAlgebra {
 public:
  LinearAlgebra();
  ~LinearAlgebra();

  /// Eigenvalues in descending order, and a unit eigenvector in each row of `vectors`.
  void symmetric_eigen(const double* matrix, Index size, double* values, double* vectors);
  /// The largest eigenvalue of (A + Aᵀ)/2.
  double numerical_abscissa(const double* matrix, Index size);
  /// The largest real part of an eigenvalue.
  double spectral_abscissa(const double* matrix, Index size);
  /// All eigenvalues, by descending real part.
  void eigenvalues(const double* matrix, Index size, std::complex<double>* out);
  /// Solves (σI − A) x = b.
  void solve_shifted(const double* matrix, Index size, double sigma, const double* b, double* x);

  /// Factorises a wide matrix A for the two calls below.
  void factorise_wide(const double* matrix, Index rows, Index columns);
  /// The shortest x with A x = b. Not finite if A's rows are dependent.
  void shortest_solution(const double* b, double* x);
  /// An orthonormal basis of A's null space, a vector in each row.
  void null_space(double* out);

 private:
  struct Workspace;
  std::unique_ptr<Workspace> work_;
};

}  // namespace stableridge::core
