#include "stableridge/samples/binning.hpp"

#include "stableridge/samples/totals.hpp"

namespace stableridge::core {

Extent::Extent(Vector frame) : frame_(std::move(frame)) {
  const Index d = length(frame_) / 2;
  for (Index a = 0; a < d; ++a) {
    unit_ = std::max(unit_, frame_[d + a] - frame_[a]);
    sums_.insert(sums_.end(), {kInfinity, -kInfinity, 0, 0});
  }
  sums_.push_back(0);
}

void Extent::add(const Samples& samples) {
  const Index d = samples.points.ndim;
  const double inverse = 1 / unit_;
  absorb_slices(*this, samples.points.count, [&](Range range) {
    Vector sums = Extent(frame_).pack();
    for (Index i = range.begin; i < range.end; ++i) {
      const double* x = samples.points[i];
      bool inside = true;
      for (Index a = 0; a < d; ++a) inside = inside && x[a] >= frame_[a] && x[a] <= frame_[d + a];
      if (!inside) continue;
      const double weight = samples.weight(i);
      for (Index a = 0; a < d; ++a) {
        const double u = (x[a] - (frame_[a] + frame_[d + a]) / 2) * inverse;
        sums[4 * a] = std::min(sums[4 * a], x[a]);
        sums[4 * a + 1] = std::max(sums[4 * a + 1], x[a]);
        sums[4 * a + 2] += weight * u;
        sums[4 * a + 3] += weight * u * u;
      }
      sums.back() += weight;
    }
    return sums;
  });
}

void Extent::absorb(Packed packed) {
  for (Index i = 0; i + 1 < length(sums_); i += 4) {
    sums_[i] = std::min(sums_[i], packed[i]);
    sums_[i + 1] = std::max(sums_[i + 1], packed[i + 1]);
    add_scaled(&sums_[i + 2], 1, &packed[i + 2], 2);
  }
  sums_.back() += packed.back();
}

double Extent::radius() const {
  double variance = 0;
  for (Index i = 0; i + 1 < length(sums_); i += 4)
    variance += sums_[i + 3] / sums_.back() - square(sums_[i + 2] / sums_.back());
  return unit_ * std::sqrt(std::max(variance, 0.0));
}

Binning::Binning(Vector axes) : axes_(std::move(axes)) {
  grid.ndim = length(axes_) / 4;
  for (Index a = 0; a < grid.ndim; ++a) {
    const double* axis = &axes_[4 * a];
    grid.axes[3 - grid.ndim + a] = {floor_index(axis[0]), axis[1], axis[2], NodeGrid::kBinningBlur,
                                    axis[3] > 0 ? GridAxis::Edge::kPeriodic : GridAxis::Edge::kEmpty};
  }
  grid.values.resize(grid.size());
}

}  // namespace stableridge::core
