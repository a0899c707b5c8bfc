#include "stableridge/fields/analytic.hpp"

namespace stableridge::core {

/// Sums the components after dividing all by the exponential of their mean slope, so that far from
/// the means no large terms cancel.
class MixtureProbe final : public Probe {
 public:
  MixtureProbe(const GaussianMixture& mixture, bool log)
      : mixture_(mixture),
        d_(mixture.ndim()),
        log_(log),
        shares_(mixture.log_peaks_),
        slopes_(mixture.means_),
        mean_slope_(d_) {}

  bool evaluate(const double* x, Index order) override {
    const double top = weigh_components(x);
    if (!std::isfinite(top)) return false;
    jet.prepare(d_, order);
    for (Index j = 0; j <= order; ++j) std::fill(jet.tensors[j].begin(), jet.tensors[j].end(), 0.0);
    for (Index c = 0; c < length(shares_); ++c) {
      if (shares_[c] > 0) add_component(c);
    }
    jet.log_factor = top;
    if (!jet.finish(true)) return false;
    if (order >= 1) add_scaled(jet.tensors[1].data(), 1, mean_slope_.data(), d_);
    if (!log_) jet.take_exp();
    return true;
  }

 private:
  /// Finds each component's slope and its size against the largest, whose log it returns.
  double weigh_components(const double* x) {
    Coordinates offset;
    for (Index c = 0; c < length(shares_); ++c) {
      for (Index a = 0; a < d_; ++a) offset[a] = (mixture_.means_[c * d_ + a] - x[a]) / mixture_.scale();
      for (Index a = 0; a < d_; ++a)
        slopes_[c * d_ + a] = dot(&mixture_.precisions_[(c * d_ + a) * d_], offset.data(), d_);
      shares_[c] = mixture_.log_peaks_[c] - dot(&slopes_[c * d_], offset.data(), d_) / 2;
    }
    const double top = *std::max_element(shares_.begin(), shares_.end());
    double total = 0;
    std::fill(mean_slope_.begin(), mean_slope_.end(), 0.0);
    for (Index c = 0; c < length(shares_); ++c) {
      shares_[c] = std::exp(shares_[c] - top);
      total += shares_[c];
      add_scaled(mean_slope_.data(), shares_[c], &slopes_[c * d_], d_);
    }
    multiply(mean_slope_, 1 / total);
    return top;
  }

  void add_component(Index c) {
    if (c % 256 == 255 || d_ > 8) checkpoint();
    part_.prepare(d_, jet.order);
    for (Index j = 0; j <= jet.order; ++j) std::fill(part_.tensors[j].begin(), part_.tensors[j].end(), 0.0);
    for (Index a = 0; jet.order >= 1 && a < d_; ++a)
      part_.tensors[1][a] = slopes_[c * d_ + a] - mean_slope_[a];
    if (jet.order >= 2) add_scaled(part_.tensors[2].data(), -1, &mixture_.precisions_[c * d_ * d_], d_ * d_);
    part_.take_exp();
    for (Index j = 0; j <= jet.order; ++j) {
      add_scaled(jet.tensors[j].data(), shares_[c], part_.tensors[j].data(), length(part_.tensors[j]));
    }
  }

  const GaussianMixture& mixture_;
  Index d_;
  bool log_;
  Vector shares_, slopes_, mean_slope_;
  Jet part_;
};

GaussianMixture::GaussianMixture(Rows means, Rows variances, const Vector& axes, const Vector& shares,
                                 double scale)
    : Field(Space::open(means.ndim), scale) {
  const Index d = means.ndim;
  const double largest = largest_magnitude(shares.data(), means.count);
  double total = 0;
  for (const double share : shares) total += share / largest;
  for (Index c = 0; c < means.count; ++c) {
    if (shares[c] / largest == 0) continue;
    append(means_, means[c], d);
    log_peaks_.push_back(std::log(shares[c] / largest / total));
    const double* axis = &axes[c * d * d];
    for (Index a = 0; a < d; ++a) {
      log_peaks_.back() -= std::log(2 * std::numbers::pi * variances[c][a]) / 2;
      for (Index b = 0; b < d; ++b) {
        precisions_.push_back(0);
        for (Index i = 0; i < d; ++i)
          precisions_.back() += axis[a * d + i] * axis[b * d + i] * (scale / variances[c][i] * scale);
      }
    }
  }
}

std::unique_ptr<Probe> GaussianMixture::probe(bool log) const {
  return std::make_unique<MixtureProbe>(*this, log);
}

}  // namespace stableridge::core
