#include "stableridge/geometry/local_geometry.hpp"

namespace stableridge::core {
namespace {

/// Against the Hessian's norm, a smaller gap leaves Π with under half of its digits.
constexpr double kLeastGap = 1e-8;

}  // namespace

LocalGeometry::LocalGeometry(const Field& field, Index dim, bool log)
    : field_(field),
      probe_(field.probe(log)),
      d_(field.ndim()),
      k_(dim),
      x_(d_),
      eigenvalues_(d_),
      vectors_(d_ * d_),
      slopes_(d_),
      heading_(d_),
      thirds_(k_ * d_ * d_),
      couplings_(k_ * codim() * d_),
      reduced_(codim() * d_),
      normal_(codim() * codim()),
      newton_(d_) {}

Index LocalGeometry::order(bool jacobian) const {
  // Asking a batched field again for one point would cost more than the third derivative of all.
  return k_ > 0 && (jacobian || field_.batch() > 1) ? probe_->order_for_contraction() : 2;
}

bool LocalGeometry::evaluate(Index order) {
  ++evaluations_;
  return exactly_ ? probe_->evaluate_exactly(x_.data(), order) : probe_->evaluate(x_.data(), order);
}

bool LocalGeometry::locate(const double* x, bool jacobian, bool exactly) {
  std::copy_n(x, d_, x_.data());
  exactly_ = exactly;
  stage_ = Stage::kSplit;
  stability_ = kNaN;
  if (!all_finite(x_) || !evaluate(order(jacobian)) || jet().log_factor == -kInfinity) return false;
  algebra_.symmetric_eigen(jet().hessian().data(), d_, eigenvalues_.data(), vectors_.data());
  with_size(d_, [&](auto d) {
    for (Index i = 0; i < d; ++i) slopes_[i] = dot(&vectors_[i * d], jet().gradient().data(), d);
  });
  has_gap_ = eigengap() > std::max(kLeastGap * curvature(), 10 * jet().error);
  if (has_gap_ && k_ > 0) {
    combine(k_, &slopes_[k_], heading_.data());
  } else {
    heading_ = jet().gradient();
  }
  return std::isfinite(norm(heading_)) && all_finite(eigenvalues_);
}

bool LocalGeometry::trustworthy() const {
  return jet().error == 0 || (has_gap_ && jet().error * norm(slopes_) <= 5 * jet().accuracy * eigengap());
}

void LocalGeometry::combine(Index first, const double* amounts, double* out) const {
  with_size(d_, [&](auto d) {
    std::fill_n(out, +d, 0.0);
    for (Index j = first; j < d; ++j) add_scaled(out, amounts[j - first], &vectors_[j * d], d);
  });
}

/// How the trailing eigenspace turns along each axis (Davis–Kahan): coupling(i, j) = T(uᵢ, vⱼ, ·)/(λⱼ − λᵢ).
/// Only pairs across the gap enter, so repeated eigenvalues on either side of it are harmless.
/// Row j of VᵀJ is then λⱼvⱼ + Σᵢ (g·uᵢ) coupling(i, j).
void LocalGeometry::differentiate() {
  if (stage_ != Stage::kSplit) return;
  stage_ = Stage::kDifferentiated;
  if (jet().order < order(true) && !evaluate(order(true))) {
    std::fill(thirds_.begin(), thirds_.end(), kNaN);
  } else if (k_ > 0) {
    probe_->contract_third(vectors_.data(), k_, thirds_.data());
  }
  with_size(d_, [&](auto d) {
    const Index c = codim();

    for (Index j = 0; j < c; ++j) {
      const double* v = eigenvector(k_ + j);
      double* row = &reduced_[j * d];
      for (Index l = 0; l < d; ++l) row[l] = eigenvalues_[k_ + j] * v[l];
      for (Index i = 0; i < k_; ++i) {
        const double inverse_gap = 1 / (eigenvalues_[k_ + j] - eigenvalues_[i]);
        double* turn = &couplings_[(i * c + j) * d];
        std::fill_n(turn, +d, 0.0);
        for (Index b = 0; b < d; ++b) add_scaled(turn, v[b] * inverse_gap, &thirds_[(i * d + b) * d], d);
        add_scaled(row, slopes_[i], turn, d);
      }
      for (Index m = 0; m < c; ++m) normal_[j * c + m] = dot(row, eigenvector(k_ + m), d);
    }
  });
}

void LocalGeometry::factorise() {
  if (stage_ == Stage::kFactorised) return;
  differentiate();
  stage_ = Stage::kFactorised;
  algebra_.factorise_wide(reduced_.data(), codim(), d_);
  algebra_.shortest_solution(&slopes_[k_], newton_.data());
  multiply(newton_, -1);
}

const Vector& LocalGeometry::normal_jacobian() {
  differentiate();
  return normal_;
}

double LocalGeometry::stability() {
  if (std::isnan(stability_) && has_gap_) {
    stability_ = k_ == 0 ? eigenvalues_[0] : algebra_.spectral_abscissa(normal_jacobian().data(), codim());
  }
  return stability_;
}

bool LocalGeometry::attracting() { return stability() < -std::max(1e-12 * curvature(), 10 * jet().error); }

const Vector& LocalGeometry::newton_step() {
  factorise();
  return newton_;
}

void LocalGeometry::tangents(double* out) {
  factorise();
  algebra_.null_space(out);
}

bool LocalGeometry::at_rest(double distance) {
  const double residual = norm(heading_);
  const double slope = norm(slopes_);
  if (residual <= 64 * kEpsilon * slope) return true;
  // A step cannot be finer than the spacing of doubles at the point.
  distance += 2 * kEpsilon * largest_magnitude(x_.data(), d_) / field_.scale();
  if (!has_gap_) return residual <= distance * curvature();
  // Near a small gap ξ changes fast, and Newton's step is short although ξ is not small.
  if (residual > 4 * distance * (curvature() + slope)) return false;
  return norm(newton_step()) <= distance || residual <= 16 * kEpsilon * curvature();
}

void LocalGeometry::projector(double* out) const {
  std::fill_n(out, d_ * d_, 0.0);
  for (Index j = k_; j < d_; ++j) {
    for (Index a = 0; a < d_; ++a) add_scaled(out + a * d_, eigenvector(j)[a], eigenvector(j), d_);
  }
}

/// J = V (VᵀJ) + Σᵢⱼ (g·vⱼ) uᵢ coupling(i, j)ᵀ
void LocalGeometry::jacobian(double* out) {
  differentiate();
  std::fill_n(out, d_ * d_, 0.0);
  for (Index j = 0; j < codim(); ++j) {
    for (Index a = 0; a < d_; ++a) {
      add_scaled(out + a * d_, eigenvector(k_ + j)[a], &reduced_[j * d_], d_);
      for (Index i = 0; i < k_; ++i)
        add_scaled(out + a * d_, slopes_[k_ + j] * eigenvector(i)[a], coupling(i, j), d_);
    }
  }
}

/// ∂Π = Σᵢⱼ (uᵢvⱼᵀ + vⱼuᵢᵀ) coupling(i, j)
void LocalGeometry::projector_derivative(double* out) {
  differentiate();
  std::fill_n(out, d_ * d_ * d_, 0.0);
  Vector turn(d_);
  for (Index i = 0; i < k_; ++i) {
    checkpoint();
    for (Index b = 0; b < d_; ++b) {
      std::fill(turn.begin(), turn.end(), 0.0);
      for (Index j = 0; j < codim(); ++j) add_scaled(turn.data(), eigenvector(k_ + j)[b], coupling(i, j), d_);
      for (Index a = 0; a < d_; ++a) {
        add_scaled(out + (a * d_ + b) * d_, eigenvector(i)[a], turn.data(), d_);
        add_scaled(out + (b * d_ + a) * d_, eigenvector(i)[a], turn.data(), d_);
      }
    }
  }
}

}  // namespace stableridge::core
