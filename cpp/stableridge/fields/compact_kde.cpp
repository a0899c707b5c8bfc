// With u = (X − x)/h and t = 1 − ‖u‖², each derivative of t⁵ is a sum of terms κ_q(t) · u…u · δ…δ,
// where κ_q = 2^q · 5!/(5 − q)! · t^(5 − q). So the derivatives come from moments weighted by each κ_q.
#include <numbers>

#include "stableridge/fields/kde.hpp"

namespace stableridge::core {
namespace {

class CompactProbe final : public Probe {
 public:
  CompactProbe(const CompactKde& kde, bool log)
      : kde_(kde),
        loops_(kernels()),
        d_(kde.ndim()),
        log_(log),
        log_unit_(compact_log_peak(d_, kde.scale()) - kde.blocks().log_total_weight()) {}

  bool evaluate(const double* x, Index order) override {
    kde_.space().embed(x, view_.centre.data());
    jet.prepare(d_, order);
    for (Index q = 0; q <= order; ++q) sums_[q].assign(packed_size(d_, q), 0.0);
    kde_.blocks().walk(view_, *this);
    for (Index q = 0; q <= order; ++q) {
      moments_[q].prepare(d_, q);
      moments_[q].unpack(sums_[q].data());
      jet.tensors[q] = moments_[q].tensors[q];
    }
    subtract_traces();
    const double total = jet.value();
    jet.log_factor = total > 0 ? log_unit_ : -kInfinity;
    if (total == 0) return !log_;
    if (!jet.finish(true)) return false;
    if (!log_) jet.take_exp();
    if (order >= 1) jet.mean_shift = jet.to_mean = total / sums_[1][0];
    return true;
  }

  static bool skips(double /*log_weight*/, double exponent) { return exponent <= -0.5; }

  void add(const double* block, const double* log_weights, const SampleBlocks::View& view) {
    const std::array<double, kBlock> no_bias{};
    double* offsets = scratch_.offsets.data();
    std::array<double, kBlock>& terms = scratch_.terms;
    const double top = loops_.exponents(block, no_bias.data(), d_, view.centre.data(), view.lean.data(),
                                        1 / kde_.scale(), offsets, terms.data());
    if (skips(0, top)) return;
    std::array<double, kBlock> weights{};
    std::array<double, kBlock> t{};
    std::copy_n(log_weights, kBlock, weights.data());
    loops_.exponentiate(weights.data(), kBlock, 0);
    for (Index i = 0; i < kBlock; ++i) t[i] = std::max(0.0, 1 + 2 * terms[i]);
    constexpr std::array<double, kMaxOrder + 1> kFactors{1, 10, 80, 480, 1920};
    for (Index q = kMaxOrder; q >= 0; --q) {
      for (Index i = 0; i < kBlock; ++i) {
        weights[i] *= t[i];
        terms[i] = kFactors[q] * weights[i];
      }
      if (q <= jet.order) loops_.moments(offsets, terms.data(), d_, q, sums_[q].data());
    }
    if (d_ > 8) checkpoint();
  }

 private:
  /// Adds the terms with δ, which come from ∂u/∂x = −I.
  void subtract_traces() {
    const Index d = d_;
    for (Index a = 0; jet.order >= 2 && a < d; ++a) {
      jet.tensors[2][a * d + a] -= moments_[1].value();
      for (Index b = 0; jet.order >= 3 && b < d; ++b) {
        for (const Index at : {(a * d + a) * d + b, (a * d + b) * d + a, (b * d + a) * d + a}) {
          jet.tensors[3][at] -= moments_[2].gradient()[b];
        }
        if (jet.order >= 4) subtract_fourth_traces(a, b);
      }
    }
  }

  void subtract_fourth_traces(Index a, Index b) {
    const auto at = [d = d_](Index i, Index j, Index k, Index l) { return ((i * d + j) * d + k) * d + l; };
    for (const Index place : {at(a, a, b, b), at(a, b, a, b), at(a, b, b, a)})
      jet.tensors[4][place] += moments_[2].value();
    for (Index c = 0; c < d_; ++c) {
      for (const Index place :
           {at(a, a, b, c), at(a, b, a, c), at(a, b, c, a), at(b, a, a, c), at(b, a, c, a), at(b, c, a, a)}) {
        jet.tensors[4][place] -= moments_[3].hessian()[b * d_ + c];
      }
    }
  }

  BlockScratch scratch_;
  const CompactKde& kde_;
  const Kernels& loops_;
  Index d_;
  bool log_;
  double log_unit_;
  SampleBlocks::View view_ = kde_.view();
  std::array<Vector, kMaxOrder + 1> sums_;
  std::array<Jet, kMaxOrder + 1> moments_;
};

}  // namespace

/// Γ(6 + d/2) / (5! · π^(d/2) · hᵈ).
double compact_log_peak(Index ndim, double bandwidth) {
  const auto d = static_cast<double>(ndim);
  return std::log(std::tgamma(6 + d / 2) / 120) - d / 2 * std::log(std::numbers::pi) -
         d * std::log(bandwidth);
}

std::unique_ptr<Probe> CompactKde::probe(bool log) const {
  return std::make_unique<CompactProbe>(*this, log);
}

}  // namespace stableridge::core
