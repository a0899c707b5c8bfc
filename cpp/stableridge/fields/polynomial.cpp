#include "stableridge/fields/analytic.hpp"

namespace stableridge::core {

class PolynomialProbe final : public Probe {
 public:
  PolynomialProbe(const Polynomial& polynomial, bool log)
      : polynomial_(polynomial), d_(polynomial.ndim()), log_(log), factors_(d_), repeats_(d_) {}

  bool evaluate(const double* x, Index order) override {
    jet.prepare(d_, order);
    for (Index j = 0; j <= order; ++j) std::fill(jet.tensors[j].begin(), jet.tensors[j].end(), 0.0);
    for (Index term = 0; term < length(polynomial_.coefficients_); ++term) {
      differentiate_factors(x, &polynomial_.exponents_[term * d_]);
      for (Index j = 0; j <= order; ++j) add_term(polynomial_.coefficients_[term], j);
      if (term % 256 == 255 || d_ > 8) checkpoint();
    }
    return jet.finish(log_);
  }

 private:
  /// Tabulates the derivatives of each xₐ^exponent, and lists the axes that the term depends on.
  void differentiate_factors(const double* x, const double* exponents) {
    axes_.clear();
    for (Index a = 0; a < d_; ++a) {
      if (exponents[a] == 0) continue;
      axes_.push_back(a);
      double multiplier = 1;
      double exponent = exponents[a];
      for (Index j = 0; j <= jet.order; ++j, exponent -= 1) {
        factors_[a][j] = exponent < 0 ? 0.0 : multiplier * std::pow(x[a], exponent);
        multiplier *= exponent * polynomial_.scale();
      }
    }
  }

  void add_term(double coefficient, Index order) {
    if (axes_.empty() && order > 0) return;
    for_tuples(length(axes_), order, [&](const auto& chosen) {
      Index at = 0;
      for (Index i = 0; i < order; ++i) {
        at = at * d_ + axes_[chosen[i]];
        ++repeats_[axes_[chosen[i]]];
      }
      double product = coefficient;
      for (const Index a : axes_) product *= factors_[a][std::exchange(repeats_[a], 0)];
      jet.tensors[order][at] += product;
    });
  }

  const Polynomial& polynomial_;
  Index d_;
  bool log_;
  std::vector<std::array<double, kMaxOrder + 1>> factors_;
  std::vector<Index> axes_, repeats_;
};

Polynomial::Polynomial(Rows exponents, Vector coefficients, double scale)
    : Field(Space::open(exponents.ndim), scale),
      exponents_(exponents[0], exponents[exponents.count]),
      coefficients_(std::move(coefficients)) {}

std::unique_ptr<Probe> Polynomial::probe(bool log) const {
  return std::make_unique<PolynomialProbe>(*this, log);
}

}  // namespace stableridge::core
