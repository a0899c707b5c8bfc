#include "stableridge/geometry/linear_algebra.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

namespace stableridge::core {
namespace {

using Matrix = Eigen::MatrixXd;
/// Eigen's matrices are column-major, so this view of a row-major array is its transpose.
using Transposed = Eigen::Map<const Matrix>;
using Column = Eigen::Map<Eigen::VectorXd>;
using ConstColumn = Eigen::Map<const Eigen::VectorXd>;

template <class Solver>
void read_descending(const Solver& solver, Index size, double* values, double* vectors) {
  for (Index i = 0; i < size; ++i) {
    values[i] = solver.eigenvalues()[size - 1 - i];
    for (Index a = 0; a < size; ++a) vectors[i * size + a] = solver.eigenvectors()(a, size - 1 - i);
  }
}

}  // namespace

struct LinearAlgebra::Workspace {
  Eigen::SelfAdjointEigenSolver<Matrix> symmetric;
  Eigen::EigenSolver<Matrix> general;
  Eigen::PartialPivLU<Matrix> lu;
  Eigen::HouseholderQR<Matrix> qr;
  Matrix square;
  /// A single row in the plane needs no factorisation, and is the case that must be fastest.
  bool planar = false;
  Eigen::Vector2d row = Eigen::Vector2d::Zero();

  /// x = Q x
  void apply_q(double* x) const {
    const Matrix& reflectors = qr.matrixQR();
    for (Index j = reflectors.cols() - 1; j >= 0; --j) {
      const Index below = reflectors.rows() - j - 1;
      const double* essential = reflectors.data() + j * reflectors.rows() + j + 1;
      const double amount = qr.hCoeffs()[j] * (x[j] + dot(essential, x + j + 1, below));
      x[j] -= amount;
      add_scaled(x + j + 1, -amount, essential, below);
    }
  }
};

LinearAlgebra::LinearAlgebra() : work_(std::make_unique<Workspace>()) {}
LinearAlgebra::~LinearAlgebra() = default;

void LinearAlgebra::symmetric_eigen(const double* matrix, Index size, double* values, double* vectors) {
  if (size == 2) {
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> solver;
    read_descending(solver.computeDirect(Eigen::Matrix2d(matrix)), size, values, vectors);
  } else if (size == 3) {
    // Not computeDirect, whose closed form for 3 × 3 loses accuracy when eigenvalues are close.
    read_descending(Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(Eigen::Matrix3d(matrix)), size, values,
                    vectors);
  } else {
    work_->square = Transposed(matrix, size, size);
    read_descending(work_->symmetric.compute(work_->square), size, values, vectors);
  }
}

double LinearAlgebra::numerical_abscissa(const double* matrix, Index size) {
  if (size == 1) return matrix[0];
  if (size == 2)
    return (matrix[0] + matrix[3] + hypotenuse(matrix[0] - matrix[3], matrix[1] + matrix[2])) / 2;
  const Transposed a(matrix, size, size);
  work_->square = (a + a.transpose()) / 2;
  return work_->symmetric.compute(work_->square, Eigen::EigenvaluesOnly).eigenvalues()[size - 1];
}

double LinearAlgebra::spectral_abscissa(const double* matrix, Index size) {
  if (size == 1) return matrix[0];
  if (size == 2) {
    const double discriminant = square(matrix[0] - matrix[3]) + 4 * matrix[1] * matrix[2];
    return (matrix[0] + matrix[3] + std::sqrt(std::max(discriminant, 0.0))) / 2;
  }
  std::vector<std::complex<double>> all(size);
  eigenvalues(matrix, size, all.data());
  return all.front().real();
}

void LinearAlgebra::eigenvalues(const double* matrix, Index size, std::complex<double>* out) {
  work_->square = Transposed(matrix, size, size);
  if (!work_->square.allFinite() || work_->general.compute(work_->square, false).info() != Eigen::Success) {
    std::fill_n(out, size, kNaN);
    return;
  }
  std::copy_n(work_->general.eigenvalues().data(), size, out);
  std::sort(out, out + size,
            [](auto a, auto b) { return a.real() != b.real() ? a.real() > b.real() : a.imag() > b.imag(); });
}

void LinearAlgebra::solve_shifted(const double* matrix, Index size, double sigma, const double* b,
                                  double* x) {
  if (size == 1) {
    x[0] = b[0] / (sigma - matrix[0]);
    return;
  }
  work_->square = -Transposed(matrix, size, size).transpose();
  work_->square.diagonal().array() += sigma;
  Column(x, size) = work_->lu.compute(work_->square).solve(ConstColumn(b, size));
}

void LinearAlgebra::factorise_wide(const double* matrix, Index rows, Index columns) {
  work_->planar = rows == 1 && columns == 2;
  if (work_->planar) {
    work_->row = Eigen::Vector2d(matrix);
  } else {
    work_->qr.compute(Transposed(matrix, columns, rows));
  }
}

void LinearAlgebra::shortest_solution(const double* b, double* x) {
  if (work_->planar) {
    Column(x, 2) = work_->row * (b[0] / work_->row.squaredNorm());
    return;
  }
  // Aᵀ = QR, so x = Q (R⁻ᵀ b, 0).
  const Matrix& r = work_->qr.matrixQR();
  std::fill_n(x, r.rows(), 0.0);
  for (Index j = 0; j < r.cols(); ++j) x[j] = (b[j] - dot(r.data() + j * r.rows(), x, j)) / r(j, j);
  work_->apply_q(x);
}

void LinearAlgebra::null_space(double* out) {
  if (work_->planar) {
    Column(out, 2) = Eigen::Vector2d(-work_->row.y(), work_->row.x()).normalized();
    return;
  }
  const Index size = work_->qr.rows();
  for (Index j = work_->qr.cols(); j < size; ++j, out += size) {
    std::fill_n(out, size, 0.0);
    out[j] = 1;
    work_->apply_q(out);
  }
}

}  // namespace stableridge::core
