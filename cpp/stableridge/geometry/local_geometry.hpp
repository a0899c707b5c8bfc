// From a field's derivatives at one point to Π, ξ, the Jacobian of ξ, and stability.
//
// The Hessian's eigenvectors are the k = dim leading ones uᵢ and the trailing ones vⱼ (the rows of Vᵀ).
// Π = VVᵀ and ξ = Πg. Everything is in the jet's units: lengths in scales, and without its factor.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/geometry/linear_algebra.hpp"

namespace stableridge::core {

class LocalGeometry {
 public:
  LocalGeometry(const Field& field, Index dim, bool log);

  const Field& field() const { return field_; }
  Probe& probe() { return *probe_; }
  const Jet& jet() const { return probe_->jet; }
  LinearAlgebra& algebra() { return algebra_; }
  Index ndim() const { return d_; }
  Index dim() const { return k_; }
  Index codim() const { return d_ - k_; }
  Index evaluations() const { return evaluations_; }
  /// The order to ask of the field, when the Jacobian is or is not likely to be needed.
  Index order(bool jacobian) const;

  /// Evaluates the field and splits its Hessian. False where the field is undefined.
  bool locate(const double* x, bool jacobian, bool exactly = false);

  const Vector& eigenvalues() const { return eigenvalues_; }
  const double* eigenvector(Index i) const { return &vectors_[i * d_]; }
  /// The gradient along each eigenvector.
  const Vector& slopes() const { return slopes_; }
  double eigengap() const { return k_ == 0 ? kInfinity : eigenvalues_[k_ - 1] - eigenvalues_[k_]; }
  /// The Hessian's norm.
  double curvature() const { return std::max(eigenvalues_.front(), -eigenvalues_.back()); }
  bool has_gap() const { return has_gap_; }
  /// Whether ξ keeps the field's promise of accuracy. A small gap magnifies the Hessian's error.
  bool trustworthy() const;
  /// Where a solver heads: ξ, or without a gap the whole gradient.
  const Vector& heading() const { return heading_; }
  /// Combines the eigenvectors from `first` on.
  void combine(Index first, const double* amounts, double* out) const;

  // The rest need a gap, and are computed on first use.

  /// N = VᵀJV
  const Vector& normal_jacobian();
  double stability();
  /// Whether stability is negative by more than rounding.
  bool attracting();
  /// Whether an approximate field is accurate enough here to tell the gap, ξ and the sign of stability.
  bool decided() { return jet().error == 0 || (trustworthy() && std::abs(stability()) > 10 * jet().error); }
  /// `attracting` for the equilibrium that is a tiny ξ away, where the rate may differ by about ‖ξ‖. On a
  /// ring of equal maxima, that is all the rate there is.
  bool equilibrium_attracts() { return attracting() && stability() < -2 * norm(heading_); }
  /// The shortest step to where the linearised ξ vanishes.
  const Vector& newton_step();
  /// An orthonormal basis of the null space of VᵀJ, a vector in each row.
  void tangents(double* out);
  /// Whether the point is within `distance` of where the heading vanishes, or as near as rounding allows.
  bool at_rest(double distance);

  void projector(double* out) const;
  void jacobian(double* out);
  /// out[a][b][l] = ∂Π_ab/∂x_l
  void projector_derivative(double* out);

 private:
  enum class Stage : std::uint8_t { kSplit, kDifferentiated, kFactorised };

  bool evaluate(Index order);
  void differentiate();
  void factorise();
  const double* coupling(Index i, Index j) const { return &couplings_[(i * codim() + j) * d_]; }

  const Field& field_;
  std::unique_ptr<Probe> probe_;
  LinearAlgebra algebra_;
  Index d_, k_;
  Index evaluations_ = 0;
  bool exactly_ = false;
  bool has_gap_ = false;
  Stage stage_ = Stage::kSplit;
  double stability_ = kNaN;
  Vector x_, eigenvalues_, vectors_, slopes_, heading_;
  Vector thirds_, couplings_, reduced_, normal_, newton_;
};

}  // namespace stableridge::core
