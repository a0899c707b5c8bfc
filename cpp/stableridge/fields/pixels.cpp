#include "stableridge/fields/pixels.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

/// So many draws place a median within 0.4% of a deviation, and a 99.9% quantile usably.
constexpr Index kDraws = 1 << 17;
/// With fewer finite draws than this, the finite values are few enough to take them all.
constexpr Index kLeastFinite = 1024;

}  // namespace

Vector scattered_values(const double* values, Index count) {
  Vector some;
  Random random;
  for (Index i = 0; count > kDraws && i < kDraws; ++i) {
    if (const double value = values[random.below(count)]; std::isfinite(value)) some.push_back(value);
  }
  if (length(some) >= kLeastFinite) return some;
  some.clear();
  std::copy_if(values, values + count, std::back_inserter(some), [](double x) { return std::isfinite(x); });
  return some;
}

Pixels::Pixels(const double* given, const std::vector<Index>& extents, const Vector& steps, bool dark)
    : ndim(length(extents)) {
  std::copy(extents.begin(), extents.end(), shape.end() - ndim);
  std::copy(steps.begin(), steps.end(), spacing.end() - ndim);
  const double sign = dark ? -1 : 1;
  background = sign * median(scattered_values(given, size()));
  const Index missing = std::count_if(given, given + size(), [](double pixel) { return std::isnan(pixel); });
  valid_share = 1 - static_cast<double>(missing) / static_cast<double>(size());
  // A window's padded rows may read just past the last pixel.
  values.resize(size() + kPad);
  mask.resize(missing > 0 ? size() + kPad : 0);
  parallel_for(size(), 1 << 16, [&](Index i) {
    if (std::isnan(given[i])) return;
    values[i] = sign * given[i] - background;
    if (missing > 0) mask[i] = 1;
  });
}

}  // namespace stableridge::core
