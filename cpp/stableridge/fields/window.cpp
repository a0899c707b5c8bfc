#include "stableridge/fields/window.hpp"

#include <utility>

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {

GaussianTaps::GaussianTaps(double precision) : precision_(precision) {
  // Hermite's recurrence: P_{r+1} = precision · y · P_r − P_r′.
  polynomials_[0] = 1;
  for (Index r = 0; r < kMaxOrder; ++r) {
    for (Index p = 0; p <= r; ++p) {
      const double coefficient = polynomials_[p * kTaps + r];
      polynomials_[(p + 1) * kTaps + r + 1] += precision * coefficient;
      if (p > 0) polynomials_[(p - 1) * kTaps + r + 1] -= static_cast<double>(p) * coefficient;
    }
  }
}

void Partials::clear(Index ndim, Index rows) {
  ndim_ = ndim;
  rows_ = rows;
  std::fill_n(values_.data(), power(rows, ndim - 1) * kTaps, 0.0);
}

void Partials::add_last_axis(const double* reduced, Index stride, Index count, const double* taps) {
  kernels().multiply_add({power(rows_, ndim_ - 1), round_up(rows_, kPad), count, reduced, stride, 1, taps,
                          kTaps, values_.data(), kTaps});
}

void Partials::divide(Partials& divisor, Index order) {
  // Leibniz's rule for (quotient · divisor), solved for its highest term.
  constexpr std::array<std::array<double, 5>, 5> kChoose{
      {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}}};
  const double inverse = 1 / divisor.at(0, 0, 0);
  for_cells({}, {ndim_ == 3 ? order : 0, order, order}, [&](const Cell& top) {
    if (top[0] + top[1] + top[2] > order) return;
    double& entry = at(top[0], top[1], top[2]);
    double rest = std::exchange(entry, 0.0);
    for_cells({}, top, [&](const Cell& low) {
      rest -= kChoose[top[0]][low[0]] * kChoose[top[1]][low[1]] * kChoose[top[2]][low[2]] *
              at(low[0], low[1], low[2]) * divisor.at(top[0] - low[0], top[1] - low[1], top[2] - low[2]);
    });
    entry = rest * inverse;
  });
}

void Partials::write(Jet& jet) {
  const std::array<Index, 3> strides{rows_ * kTaps, kTaps, 1};
  const Index* stride = &strides[3 - ndim_];
  for (Index j = 0; j <= jet.order; ++j) {
    double* out = jet.tensors[j].data();
    for_tuples(ndim_, j, [&](const auto& axes) {
      Index place = 0;
      for (Index i = 0; i < j; ++i) place += stride[axes[i]];
      *out++ = values_[place];
    });
  }
}

}  // namespace stableridge::core
