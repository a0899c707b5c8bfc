#include "stableridge/samples/totals.hpp"

#include <bit>

namespace stableridge::core {
namespace {

/// Infinite if any is NaN.
double finite_magnitude(const double* values, Index count) {
  // The bits of magnitudes rank as they do, with NaN above infinity.
  constexpr std::uint64_t kUnsigned = ~std::uint64_t{0} >> 1U;
  std::uint64_t largest = 0;
  for (Index i = 0; i < count; ++i)
    largest = std::max(largest, std::bit_cast<std::uint64_t>(values[i]) & kUnsigned);
  return std::bit_cast<double>(std::min(largest, std::bit_cast<std::uint64_t>(kInfinity)));
}

}  // namespace

void Census::add(const Samples& samples) {
  absorb_slices(*this, samples.points.count, [&](Range range) {
    Census part;
    const Index count = range.end - range.begin;
    part.magnitude = finite_magnitude(samples.points[range.begin], count * samples.points.ndim);
    if (samples.weights == nullptr)
      return Vector{static_cast<double>(count), part.magnitude, 1, 1, static_cast<double>(count)};
    for (Index i = range.begin; i < range.end; ++i) {
      const double weight = samples.weights[i];
      if (!(weight >= 0 && weight < kInfinity)) part.magnitude = kInfinity;
      if (!(weight > 0)) continue;
      ++part.rows;
      part.least_weight = std::min(part.least_weight, weight);
      part.largest_weight = std::max(part.largest_weight, weight);
      part.total_weight += weight;
    }
    return part.pack();
  });
}

Vector Census::pack() const {
  return {static_cast<double>(rows), magnitude, least_weight, largest_weight, total_weight};
}

void Census::absorb(Packed packed) {
  rows += floor_index(packed[0]);
  magnitude = std::max(magnitude, packed[1]);
  least_weight = std::min(least_weight, packed[2]);
  largest_weight = std::max(largest_weight, packed[3]);
  total_weight += packed[4];
}

Recipe Moments::recipe() const {
  Vector numbers = centre_;
  numbers.insert(numbers.begin(), unit_);
  return {"moments", numbers};
}

void Moments::add(const Samples& samples) {
  absorb_slices(*this, samples.points.count, [&](Range range) {
    Vector sums(sums_.size());
    for (Index i = range.begin; i < range.end; ++i) {
      const double weight = samples.weight(i);
      sums[0] += weight;
      for (Index a = 0; a < length(centre_); ++a) {
        const double u = (samples.points[i][a] - centre_[a]) / unit_;
        sums[1 + 2 * a] += weight * u;
        sums[2 + 2 * a] += weight * u * u;
      }
    }
    return sums;
  });
}

void Copy::add(const Samples& more) {
  append(samples.points, more.points.data, more.points.count * samples.ndim);
  if (more.weights != nullptr) append(samples.weights, more.weights, more.points.count);
}

Vector Copy::pack() const {
  Vector packed{static_cast<double>(samples.size())};
  append(packed, samples.points.data(), length(samples.points));
  append(packed, samples.weights.data(), length(samples.weights));
  return packed;
}

void Copy::absorb(Packed packed) {
  const Rows points{packed.data() + 1, floor_index(packed[0]), samples.ndim};
  add({points, length(packed) > 1 + points.count * points.ndim ? points[points.count] : nullptr});
}

}  // namespace stableridge::core
