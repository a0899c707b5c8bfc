#include "stableridge/fields/spline.hpp"

namespace stableridge::core {
namespace {

template <Index D>
class SplineProbe final : public Probe {
 public:
  SplineProbe(const Spline& spline, bool log)
      : spline_(spline), grid_(spline.grid()), loops_(kernels()), log_(log) {
    for (Index a = D - 1, stride = 1; a >= 0; stride *= grid_.axes[3 - D + a].count, --a) {
      strides_[a] = stride;
      inverse_steps_[a] = 1 / grid_.axes[3 - D + a].step;
      around_[a].unit = spline.scale() * inverse_steps_[a];
    }
  }

  bool evaluate(const double* x, Index order) override {
    if (order > 3 || !differentiate(x, order == 1 ? 2 : order)) return false;
    jet.prepare(D, order);
    write_partials(partials_, jet);
    jet.log_factor = spline_.log_factor();
    jet.mean_shift = jet.to_mean = log_ ? 1 : 0;
    return jet.finish(log_);
  }

  double rough_density(const double* x, double log_unit) override {
    return differentiate(x, 0) ? std::max(0.0, partials_[0]) * exp_(spline_.log_factor() - log_unit) : 0.0;
  }

 private:
  bool differentiate(const double* x, Index order) {
    for (Index a = 0; a < D; ++a) {
      if (!place_on(grid_.axes[3 - D + a], inverse_steps_[a], strides_[a], x[a], around_[a])) return false;
    }
    loops_.spline(grid_.values.data(), around_.data(), D, order, partials_.data());
    return true;
  }

  LastExp exp_;
  const Spline& spline_;
  const NodeGrid& grid_;
  const Kernels& loops_;
  bool log_;
  std::array<Index, D> strides_{};
  std::array<double, D> inverse_steps_{};
  std::array<SplineAxis, D> around_{};
  SplinePartials partials_{};
};

}  // namespace

void write_partials(const SplinePartials& partials, Jet& jet) {
  with_size(jet.ndim, [&](auto d) {
    const std::array<Index, 3> strides{d == 3 ? 16 : 4, d == 3 ? 4 : 1, 1};
    jet.value() = partials[0];
    for (Index a = 0; jet.order > 0 && a < d; ++a) jet.tensors[1][a] = partials[strides[a]];
    for (Index i = 0; jet.order > 1 && i < d * d; ++i)
      jet.tensors[2][i] = partials[strides[i / d] + strides[i % d]];
    double* out = jet.tensors[3].data();
    for (Index a = 0; jet.order > 2 && a < d; ++a) {
      for (Index b = 0; b < d; ++b) {
        for (Index c = 0; c < d; ++c) *out++ = partials[strides[a] + strides[b] + strides[c]];
      }
    }
  });
}

std::unique_ptr<Probe> Spline::probe(bool log) const {
  if (ndim() == 2) return std::make_unique<SplineProbe<2>>(*this, log);
  return std::make_unique<SplineProbe<3>>(*this, log);
}

}  // namespace stableridge::core
