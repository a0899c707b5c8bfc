#include "stableridge/geometry/linear_algebra.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

#include "stableridge/geometry/small_eigen.hpp"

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
  /// One or two rows in a plane or a solid need no factorisation, and are the cases that must be fastest.
  /// They have the columns of the pseudo-inverse, and a unit vector across the rows.
  Index small = 0;  // the columns of such a matrix, which has one row fewer; otherwise 0
  std::array<std::array<double, 3>, 2> inverse{};
  std::array<double, 3> across{};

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
    plane_eigen(matrix, values, vectors);
  } else if (size == 3) {
    solid_eigen(matrix, values, vectors);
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
  if (size == 2) {
    const double determinant = (sigma - matrix[0]) * (sigma - matrix[3]) - matrix[1] * matrix[2];
    x[0] = ((sigma - matrix[3]) * b[0] + matrix[1] * b[1]) / determinant;
    x[1] = (matrix[2] * b[0] + (sigma - matrix[0]) * b[1]) / determinant;
    return;
  }
  work_->square = -Transposed(matrix, size, size).transpose();
  work_->square.diagonal().array() += sigma;
  Column(x, size) = work_->lu.compute(work_->square).solve(ConstColumn(b, size));
}

void LinearAlgebra::factorise_wide(const double* matrix, Index rows, Index columns) {
  work_->small = rows + 1 == columns && (columns == 2 || columns == 3) ? columns : 0;
  if (work_->small == 0) {
    work_->qr.compute(Transposed(matrix, columns, rows));
    return;
  }
  // A plane's row gets the third axis as its mate. A solid's second row is first cleared of the other, so
  // that nothing cancels in their product.
  std::array<double, 3> first{matrix[0], matrix[1], columns == 3 ? matrix[2] : 0.0};
  std::array<double, 3> second{0, 0, 1};
  const double first_unit = 1 / dot(first.data(), first.data(), 3);
  const double shared = columns == 3 ? dot(first.data(), matrix + 3, 3) * first_unit : 0.0;
  for (Index a = 0; columns == 3 && a < 3; ++a) second[a] = matrix[3 + a] - shared * first[a];
  const double second_unit = 1 / dot(second.data(), second.data(), 3);
  work_->across = cross(second.data(), first.data());
  const double across_unit = 1 / std::sqrt(dot(work_->across.data(), work_->across.data(), 3));
  for (Index a = 0; a < 3; ++a) {
    work_->across[a] *= across_unit;
    work_->inverse[1][a] = second[a] * second_unit;
    work_->inverse[0][a] = first[a] * first_unit - shared * work_->inverse[1][a];
  }
}

void LinearAlgebra::shortest_solution(const double* b, double* x) {
  if (work_->small > 0) {
    const double second = work_->small == 3 ? b[1] : 0.0;
    for (Index a = 0; a < work_->small; ++a)
      x[a] = b[0] * work_->inverse[0][a] + second * work_->inverse[1][a];
    return;
  }
  // Aᵀ = QR, so x = Q (R⁻ᵀ b, 0).
  const Matrix& r = work_->qr.matrixQR();
  std::fill_n(x, r.rows(), 0.0);
  for (Index j = 0; j < r.cols(); ++j) x[j] = (b[j] - dot(r.data() + j * r.rows(), x, j)) / r(j, j);
  work_->apply_q(x);
}

void LinearAlgebra::null_space(double* out) {
  if (work_->small > 0) {
    std::copy_n(work_->across.data(), work_->small, out);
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
