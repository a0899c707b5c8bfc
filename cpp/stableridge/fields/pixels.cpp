#include "stableridge/fields/pixels.hpp"

#include <atomic>
#include <span>

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// So many draws place a median within 0.4% of a deviation, and a 99.9% quantile usably.
constexpr Index kDraws = 1 << 17;
/// With fewer finite draws than this, the finite values are few enough to take them all.
constexpr Index kLeastFinite = 1024;

template <class T>
Vector scattered(const T* values, Index count) {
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

/// Over all the pairs that are two pixels apart along an axis.
template <class T>
double share_beside(const T* given, const Cell& shape) {
  std::atomic<Index> one = 1;
  std::atomic<Index> both = 1;
  parallel_for(shape[0] * shape[1], 64, [&](Index line) {
    const T* row = given + line * shape[2];
    const auto count = [&](Index apart, Index size) {
      Index ends = 0;
      Index pairs = 0;
      for (Index i = 0; i < size; ++i) {
        const int valid = (std::isnan(row[i]) ? 0 : 1) + (std::isnan(row[i + apart]) ? 0 : 1);
        ends += valid;
        pairs += valid & 2;
      }
      one += ends;
      both += pairs;
    };
    count(2, shape[2] - 2);
    if (line % shape[1] + 2 < shape[1]) count(2 * shape[2], shape[2]);
    if (line / shape[1] + 2 < shape[0]) count(2 * shape[1] * shape[2], shape[2]);
  });
  return static_cast<double>(both) / static_cast<double>(one);
}

}  // namespace

Vector scattered_values(const double* values, Index count) { return scattered(values, count); }

template <class T>
void Pixels::survey(const T* given, const std::vector<Index>& extents, const Vector& steps) {
  std::copy(extents.begin(), extents.end(), shape.end() - ndim);
  std::copy(steps.begin(), steps.end(), spacing.end() - ndim);
  const double middle = median(scattered(given, size()));
  background = sign * middle;
  struct Part {
    T low, high;
    Index missing;
  };
  constexpr Index kPart = 1 << 16;
  std::vector<Part> parts(divide_up(size(), kPart));
  parallel_for(length(parts), 1, [&](Index p) {
    Part part{std::numeric_limits<T>::max(), std::numeric_limits<T>::lowest(), 0};
    for (const T pixel : std::span(given + p * kPart, std::min(kPart, size() - p * kPart))) {
      part.low = pixel < part.low ? pixel : part.low;
      part.high = pixel > part.high ? pixel : part.high;
      part.missing += std::isnan(pixel) ? 1 : 0;
    }
    parts[p] = part;
  });
  Index missing = 0;
  for (const Part& part : parts) {
    largest = std::max({largest, part.high - middle, middle - part.low});
    missing += part.missing;
  }
  valid_share = 1 - static_cast<double>(missing) / static_cast<double>(size());
  if (!whole()) usual_share = std::clamp(share_beside(given, shape), valid_share, std::nextafter(1.0, 0.0));
}

Pixels::Pixels(const double* given, const std::vector<Index>& extents, const Vector& steps, bool dark)
    : ndim(length(extents)), sign(dark ? -1 : 1) {
  survey(given, extents, steps);
  table_.get([&] { return tabled(given); });
}

Pixels::Pixels(const float* given, std::shared_ptr<const void> owner, const std::vector<Index>& extents,
               const Vector& steps, bool dark)
    : ndim(length(extents)), sign(dark ? -1 : 1), floats(given), owner_(std::move(owner)) {
  survey(given, extents, steps);
}

}  // namespace stableridge::core
