#include "stableridge/fields/crispy_kde.hpp"

namespace stableridge::core {
namespace {

class CrispyProbe final : public Probe {
 public:
  CrispyProbe(const CrispyKde& kde, double reach)
      : kde_(kde), loops_(kernels()), d_(kde.ndim()), least_exponent_(-square(reach) / 2) {}

  bool evaluate(const double* x, Index /*order*/) override {
    std::copy_n(x, d_, view_.centre.data());
    jet.prepare(d_, 2);
    sums_.assign(packed_size(d_, 2), 0.0);
    kde_.blocks().walk(view_, *this);
    if (!jet_from_moments(sums_.data(), view_.lean.data(), 0, jet)) return false;
    const Vector& g = jet.gradient();
    const double squared_norm = dot(g.data(), g.data(), d_);
    for (Index a = 0; a < d_; ++a) {
      for (Index b = 0; b < d_; ++b) jet.tensors[2][a * d_ + b] += g[a] * g[b] - squared_norm;
    }
    return true;
  }

  Index order_for_contraction() const override { return 2; }
  void contract_third(const double* /*directions*/, Index count, double* out) override {
    std::fill_n(out, count * d_ * d_, 0.0);
  }

  bool skips(double /*log_weight*/, double exponent) const { return exponent <= least_exponent_; }

  void add(const double* block, const double* log_weights, const SampleBlocks::View& view) {
    double* offsets = scratch_.offsets.data();
    double* terms = scratch_.terms.data();
    loops_.exponents(block, log_weights, d_, view.centre.data(), view.lean.data(), 1 / kde_.scale(), offsets,
                     terms);
    for (Index i = 0; i < kBlock; ++i)
      terms[i] = terms[i] > log_weights[i] + least_exponent_ ? terms[i] : -kInfinity;
    loops_.exponentiate(terms, kBlock, 0);
    loops_.moments(offsets, terms, d_, 2, sums_.data());
  }

 private:
  BlockScratch scratch_;
  const CrispyKde& kde_;
  const Kernels& loops_;
  Index d_;
  double least_exponent_;
  SampleBlocks::View view_ = kde_.view();
  Vector sums_;
};

}  // namespace

std::unique_ptr<Probe> CrispyKde::probe(bool /*log*/) const {
  return std::make_unique<CrispyProbe>(*this, reach_);
}

}  // namespace stableridge::core
