// With u = (X − x)/h and probabilities ∝ w·exp(−‖u‖²/2), the derivatives of log f are the cumulants of u.
#include <numbers>

#include "stableridge/fields/kde.hpp"

namespace stableridge::core {
namespace {

/// Moments cancel when the mean is further than this from their centre, in bandwidths.
constexpr double kFarMean = 4;
/// Each pass about a better centre gains about fifteen digits of the distance to the data.
constexpr Index kMostPasses = 12;
/// −log of half a unit in the last place.
constexpr double kExactMargin = 36.8;
/// The roughest sum has five digits, so that how its samples fall into blocks does not show.
constexpr double kLeastMargin = 11.5;

/// out += sign · the lower-order products in a third derivative, contracted with u.
void add_contracted_products(const double* u, const double* g, const Vector& h, Index d, double sign,
                             double* out) {
  Coordinates hu;
  for (Index a = 0; a < d; ++a) hu[a] = dot(&h[a * d], u, d);
  const double gu = dot(g, u, d);
  for (Index a = 0; a < d; ++a) {
    for (Index b = 0; b < d; ++b)
      *out++ += sign * (gu * (h[a * d + b] + g[a] * g[b]) + g[a] * hu[b] + hu[a] * g[b]);
  }
}

class GaussianProbe final : public Probe {
 public:
  GaussianProbe(const GaussianKde& kde, bool log)
      : kde_(kde),
        loops_(kernels()),
        d_(kde.ndim()),
        log_(log),
        inverse_(1 / kde.scale()),
        usual_margin_(std::min(kExactMargin, -std::log(kde.accuracy))),
        log_unit_(gaussian_log_peak(d_, kde.scale()) - kde.blocks().log_total_weight()) {}

  bool evaluate(const double* x, Index order) override { return sum(x, order, usual_margin_); }
  bool evaluate_exactly(const double* x, Index order) override { return sum(x, order, kExactMargin); }

  /// What is skipped is under exp(−margin) of the sum, after a factor 9 for each order.
  bool sum(const double* x, Index order, double margin) {
    margin_ = std::max(margin + 2.2 * static_cast<double>(order), kLeastMargin + static_cast<double>(order));
    Coordinates here;
    kde_.space().embed(x, here.data());
    std::copy_n(here.data(), d_, view_.centre.data());
    std::fill_n(view_.lean.data(), d_, 0.0);
    jet.prepare(d_, order);
    for (Index pass = 1;; ++pass) {
      view_.nearest = nearest_suffice_ && pass == 1 && margin < kLeastMargin;
      sum_moments(order);
      if (!(sums_[0] > 0)) return false;
      if (order < 2 || pass == kMostPasses || largest_magnitude(&sums_[1], d_) <= kFarMean * sums_[0]) break;
      for (Index a = 0; a < d_; ++a) {
        view_.centre[a] += kde_.scale() * sums_[1 + a] / sums_[0];
        view_.lean[a] = 2 * (view_.centre[a] - here[a]) * inverse_;
      }
    }
    if (!jet_from_moments(sums_.data(), view_.lean.data(), shift_ + log_unit_, jet)) return false;
    if (order >= 2 && order_for_contraction() == 2) log_hessian_ = jet.hessian();
    if (!log_) jet.take_exp();
    return true;
  }

  /// Beyond three dimensions a second pass, at d² a direction, beats the whole tensor's d³.
  Index order_for_contraction() const override { return d_ > 3 ? 2 : 3; }

  void contract_third(const double* directions, Index count, double* out) override {
    if (jet.order >= 3) {
      Probe::contract_third(directions, count, out);
      return;
    }
    const Index pairs = d_ * (d_ + 1) / 2;
    skew_sums_.assign(count * pairs, 0.0);
    directions_ = {directions, count, d_};
    kde_.blocks().walk(view_, *this);

    Coordinates mean;
    covariance_ = log_hessian_;
    for (Index a = 0; a < d_; ++a) {
      mean[a] = sums_[1 + a] / sums_[0];
      covariance_[a * d_ + a] += 1;
    }
    const double* packed = skew_sums_.data();
    for (Index i = 0; i < count; ++i, out += d_ * d_) {
      for (Index a = 0; a < d_; ++a) {
        for (Index b = a; b < d_; ++b) out[a * d_ + b] = out[b * d_ + a] = *packed++ / sums_[0];
      }
      add_contracted_products(directions_[i], mean.data(), covariance_, d_, -1, out);
      if (!log_) add_contracted_products(directions_[i], jet.gradient().data(), log_hessian_, d_, 1, out);
    }
  }

  bool skips(double log_weight, double exponent) const { return log_weight + exponent < negligible_; }

  void add(const double* block, const double* log_weights, const SampleBlocks::View& view) {
    double* offsets = scratch_.offsets.data();
    double* terms = scratch_.terms.data();
    const double top = loops_.exponents(block, log_weights, d_, view.centre.data(), view.lean.data(),
                                        inverse_, offsets, terms);
    if (!(top + kLogBlock > negligible_)) return;
    if (directions_.count > 0) {
      loops_.exponentiate(terms, kBlock, shift_);
      for (Index i = 0; i < directions_.count; ++i) {
        loops_.skew_moments(offsets, terms, d_, directions_[i], &skew_sums_[i * d_ * (d_ + 1) / 2]);
      }
      return;
    }
    // Terms are relative to the largest so far, so a point far from all samples does not underflow.
    if (top > shift_) {
      if (blocks_added_ > 0) multiply(sums_, std::exp(shift_ - top));
      shift_ = top;
      negligible_ = std::max(negligible_, shift_ - margin_);
    }
    loops_.exponentiate(terms, kBlock, shift_);
    loops_.moments(offsets, terms, d_, jet.order, sums_.data());
    if (jet.order > 2 && d_ > 8) checkpoint();
    ++blocks_added_;
    if ((blocks_added_ & (blocks_added_ - 1)) == 0) negligible_ = shift_ + std::log(sums_[0]) - margin_;
  }

 private:
  void sum_moments(Index order) {
    sums_.assign(packed_size(d_, order), 0.0);
    shift_ = negligible_ = -kInfinity;
    blocks_added_ = 0;
    directions_ = {};
    kde_.blocks().walk(view_, *this);
  }

  static constexpr double kLogBlock = 6 * std::numbers::ln2;

  BlockScratch scratch_;
  const GaussianKde& kde_;
  const Kernels& loops_;
  Index d_;
  bool log_;
  double inverse_;
  double usual_margin_;
  double log_unit_;
  SampleBlocks::View view_ = kde_.view();
  /// A box of many dimensions has hundreds of images, and a rough sum needs only each sample's nearest.
  bool nearest_suffice_ = d_ > 3 && kde_.space().periodic() &&
                          square(std::ranges::min(kde_.space().periods()) / 2 * inverse_) / 2 > kLeastMargin;
  Vector sums_, skew_sums_, log_hessian_, covariance_;
  Rows directions_;  // set during the second pass alone
  double shift_ = 0;
  double negligible_ = 0;
  double margin_ = 0;
  Index blocks_added_ = 0;
};

}  // namespace

std::unique_ptr<Probe> GaussianKde::probe(bool log) const {
  return std::make_unique<GaussianProbe>(*this, log);
}

double gaussian_log_peak(Index ndim, double bandwidth) {
  return -static_cast<double>(ndim) * (std::log(bandwidth) + std::log(2 * std::numbers::pi) / 2);
}

bool jet_from_moments(const double* moments, const double* lean, double log_unit, Jet& jet) {
  const Index d = jet.ndim;
  jet.unpack(moments);
  jet.log_factor = log_unit - dot(lean, lean, d) / 8;
  if (!jet.finish(true)) return false;
  if (jet.order >= 1) add_scaled(jet.tensors[1].data(), 0.5, lean, d);
  for (Index a = 0; jet.order >= 2 && a < d; ++a) jet.tensors[2][a * d + a] -= 1;
  jet.mean_shift = jet.to_mean = 1;
  return true;
}

}  // namespace stableridge::core
