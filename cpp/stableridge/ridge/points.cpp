#include "stableridge/ridge/points.hpp"

namespace stableridge::core {

void RidgePoints::reverse() {
  const Index w = width();
  for (Index i = 0, j = size() - 1; i < j; ++i, --j)
    std::swap_ranges(&values[i * w], &values[(i + 1) * w], &values[j * w]);
  for (Index i = 0; i < size(); ++i) {
    for (Index a = ndim_; a < 2 * ndim_; ++a) values[i * w + a] *= -1;
  }
}

Columns RidgePoints::columns() const {
  Columns out{size(), {}};
  Vector& points = out.add("points", {ndim_});
  Vector& tangents = out.add("tangents", {ndim_, dim_});
  for (Index i = 0; i < out.rows; ++i) {
    std::copy_n(point(i), ndim_, &points[i * ndim_]);
    for (Index at = 0; at < ndim_ * dim_; ++at)
      tangents[i * ndim_ * dim_ + at] = tangent(i, at % dim_)[at / dim_];
  }
  for (const auto& [name, which] :
       {std::pair{"density", kDensity}, {"log_density", kLogDensity}, {"stability", kStability}}) {
    Vector& column = out.add(name);
    for (Index i = 0; i < out.rows; ++i) column[i] = measure(i, which);
  }
  return out;
}

}  // namespace stableridge::core
