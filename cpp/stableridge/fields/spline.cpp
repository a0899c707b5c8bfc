#include "stableridge/fields/spline.hpp"

#include "stableridge/sums/kernels.hpp"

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
    if (order > 3) return false;
    for (Index a = 0; a < D; ++a) {
      if (!place(a, x[a])) return false;
    }
    const Index computed = order == 1 ? 2 : order;
    if (grid_.values.empty()) {
      loops_.float_spline(spline_.narrow_values().data(), around_.data(), D, computed, partials_.data());
    } else {
      loops_.spline(grid_.values.data(), around_.data(), D, computed, partials_.data());
    }
    jet.prepare(D, order);
    write();
    jet.log_factor = spline_.log_factor();
    jet.mean_shift = jet.to_mean = log_ ? 1 : 0;
    return jet.finish(log_);
  }

 private:
  bool place(Index a, double x) {
    const GridAxis& axis = grid_.axes[3 - D + a];
    const double at = (x - axis.origin) * inverse_steps_[a];
    if (!(std::abs(at) < 0x1p50)) return false;
    const Index cell = floor_index(at);
    around_[a].t = at - static_cast<double>(cell);
    Index* offsets = around_[a].offsets;
    const bool inside = cell >= 2 && cell + 3 < axis.count;
    for (Index i = 0; i < 6; ++i)
      offsets[i] = (inside ? cell - 2 + i : axis.fold(cell - 2 + i)) * strides_[a];
    return offsets[0] >= 0 && offsets[5] >= 0;
  }

  void write() {
    constexpr std::array<Index, 3> kStrides{D == 3 ? 16 : 4, D == 3 ? 4 : 1, 1};
    jet.value() = partials_[0];
    for (Index a = 0; jet.order > 0 && a < D; ++a) jet.tensors[1][a] = partials_[kStrides[a]];
    for (Index i = 0; jet.order > 1 && i < D * D; ++i)
      jet.tensors[2][i] = partials_[kStrides[i / D] + kStrides[i % D]];
    if (jet.order < 3) return;
    double* out = jet.tensors[3].data();
    for (Index a = 0; a < D; ++a) {
      for (Index b = 0; b < D; ++b) {
        for (Index c = 0; c < D; ++c) *out++ = partials_[kStrides[a] + kStrides[b] + kStrides[c]];
      }
    }
  }

  const Spline& spline_;
  const NodeGrid& grid_;
  const Kernels& loops_;
  bool log_;
  std::array<Index, D> strides_{};
  std::array<double, D> inverse_steps_{};
  std::array<SplineAxis, D> around_{};
  std::array<double, 64> partials_{};
};

}  // namespace

void Spline::narrow() {
  narrow_values_.assign(grid_.values.begin(), grid_.values.end());
  grid_.values = Vector();
}

std::unique_ptr<Probe> Spline::probe(bool log) const {
  if (ndim() == 2) return std::make_unique<SplineProbe<2>>(*this, log);
  return std::make_unique<SplineProbe<3>>(*this, log);
}

}  // namespace stableridge::core
