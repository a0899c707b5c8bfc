#include "stableridge/fields/spline.hpp"

namespace stableridge::core {
namespace {

template <Index D>
class SplineProbe final : public Probe {
 public:
  SplineProbe(const Spline& spline, bool log) : spline_(spline), grid_(spline.grid()), log_(log) {
    weights_[0][0][0] = 1;
  }

  bool evaluate(const double* x, Index order) override {
    if (order > 3) return false;
    for (Index a = 3 - D; a < 3; ++a) {
      if (!place(a, x[a + D - 3], order)) return false;
    }
    jet.prepare(D, order);
    jet.log_factor = spline_.log_factor();
    if (order == 0) {
      gather<0>();
    } else {
      order == 3 ? gather<3>() : gather<2>();
    }
    jet.mean_shift = jet.to_mean = log_ ? 1 : 0;
    return jet.finish(log_);
  }

 private:
  bool place(Index a, double x, Index order) {
    const GridAxis& axis = grid_.axes[a];
    const double at = (x - axis.origin) / axis.step;
    if (!(std::abs(at) < 0x1p50)) return false;
    const Index cell = floor_index(at);
    spline_weights(at - static_cast<double>(cell), order == 1 ? 2 : order, spline_.scale() / axis.step,
                   weights_[a]);
    for (Index i = 0; i < 6; ++i) nodes_[a][i] = axis.fold(cell - 2 + i);
    return nodes_[a][0] >= 0 && nodes_[a][5] >= 0;
  }

  /// One axis after another, keeping only the mixed derivatives of a total order up to `Order`.
  template <Index Order>
  void gather() {
    using Line = std::array<double, 6>;
    std::array<std::array<Line, Order + 1>, Order + 1> lines{};
    const bool straight = nodes_[2][5] == nodes_[2][0] + 5 && grid_.axes[2].count > 5;
    for (Index i = 0; i < (D == 3 ? 6 : 1); ++i) {
      std::array<Line, Order + 1> plane{};
      for (Index j = 0; j < 6; ++j) {
        const double* row = &grid_.values[grid_.at({nodes_[0][i], nodes_[1][j], 0})];
        Line line;
        if (straight) {
          std::copy_n(row + nodes_[2][0], 6, line.data());
        } else {
          for (Index k = 0; k < 6; ++k) line[k] = row[nodes_[2][k]];
        }
        for (Index q = 0; q <= Order; ++q) add_scaled(plane[q].data(), weights_[1][q][j], line.data(), 6);
      }
      for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
        for (Index q = 0; p + q <= Order; ++q)
          add_scaled(lines[p][q].data(), weights_[0][p][i], plane[q].data(), 6);
      }
    }
    std::array<double, 64>
        partials;  // NOLINT(*-member-init): by the three orders, of which only these are read
    for (Index p = 0; p <= (D == 3 ? Order : 0); ++p) {
      for (Index q = 0; p + q <= Order; ++q) {
        for (Index r = 0; p + q + r <= Order; ++r)
          partials[16 * p + 4 * q + r] = dot(lines[p][q].data(), weights_[2][r].data(), 6);
      }
    }
    constexpr std::array<Index, 3> kStrides{D == 3 ? 16 : 4, D == 3 ? 4 : 1, 1};
    jet.value() = partials[0];
    for (Index a = 0; Order > 0 && a < D; ++a) {
      jet.tensors[1][a] = partials[kStrides[a]];
      for (Index b = 0; jet.order > 1 && b < D; ++b) {
        jet.tensors[2][a * D + b] = partials[kStrides[a] + kStrides[b]];
        for (Index c = 0; Order > 2 && c < D; ++c)
          jet.tensors[3][(a * D + b) * D + c] = partials[kStrides[a] + kStrides[b] + kStrides[c]];
      }
    }
  }

  const Spline& spline_;
  const NodeGrid& grid_;
  bool log_;
  std::array<SplineWeights, 3> weights_{};
  std::array<std::array<Index, 6>, 3> nodes_{};
};

}  // namespace

std::unique_ptr<Probe> Spline::probe(bool log) const {
  if (ndim() == 2) return std::make_unique<SplineProbe<2>>(*this, log);
  return std::make_unique<SplineProbe<3>>(*this, log);
}

}  // namespace stableridge::core
