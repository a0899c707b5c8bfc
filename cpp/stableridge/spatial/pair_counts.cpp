#include "stableridge/spatial/pair_counts.hpp"

#include <bit>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

// The knots are the doubles with three bits of mantissa: eight to each power of two.
constexpr double kLowestKnot = 0x1p-50;
constexpr double kHighestKnot = 0x1p14;
constexpr unsigned kSpareBits = 49;
constexpr std::uint64_t kFirstKnot = std::bit_cast<std::uint64_t>(kLowestKnot) >> kSpareBits;
constexpr Index kKnots = 64 * 8 + 2;

Vector columns_of(Rows points) {
  Vector columns(points.count * points.ndim);
  for (Index i = 0; i < points.count; ++i) {
    for (Index a = 0; a < points.ndim; ++a) columns[a * points.count + i] = points[i][a];
  }
  return columns;
}

}  // namespace

Vector histogram_knots() {
  Vector knots(kKnots);
  for (Index i = 0; i < kKnots; ++i) knots[i] = std::bit_cast<double>((kFirstKnot + i) << kSpareBits);
  return knots;
}

Vector distance_histograms(const Space& space, const Samples& samples, const std::vector<Index>& queries,
                           double unit) {
  constexpr Index kRun = 512;
  const Index count = samples.points.count;
  const Vector columns = columns_of(samples.points);
  Vector histograms(length(queries) * kKnots);
  parallel_for(length(queries), 8, [&](Index q) {
    // Each knot's weight, and the part of it that moves on to the next knot.
    std::array<std::array<double, 2>, kKnots> sums{};
    for (Index begin = 0; begin < count; begin += kRun) {
      const Index size = std::min(kRun, count - begin);
      std::array<double, kRun> squares{};
      for (Index a = 0; a < space.ndim(); ++a) {
        const double* column = &columns[a * count + begin];
        const double origin = samples.points[queries[q]][a];
        const double period = space.periods()[a];
        const double inverse = 1 / unit;
        for (Index i = 0; i < size; ++i) {
          const double direct = std::abs(column[i] - origin);
          squares[i] += square(std::min(direct, period - direct) * inverse);
        }
      }
      for (Index i = 0; i < size; ++i) {
        if (begin + i == queries[q]) continue;
        const auto bits =
            std::clamp(std::bit_cast<std::uint64_t>(squares[i]), std::bit_cast<std::uint64_t>(kLowestKnot),
                       std::bit_cast<std::uint64_t>(kHighestKnot));
        const auto beyond = static_cast<Index>(bits & ((std::uint64_t{1} << kSpareBits) - 1));
        const double weight = samples.weight(begin + i);
        auto& sum = sums[(bits >> kSpareBits) - kFirstKnot];
        sum[0] += weight;
        sum[1] += weight * static_cast<double>(beyond);
      }
    }
    for (Index k = 0; k + 1 < kKnots; ++k) {
      histograms[q * kKnots + k] += sums[k][0] - sums[k][1] * 0x1p-49;
      histograms[q * kKnots + k + 1] += sums[k][1] * 0x1p-49;
    }
  });
  return histograms;
}

std::vector<Index> neighbour_counts(Rows points, double radius) {
  std::vector<Index> counts(points.count);
  for (Index i = 0; i < points.count; ++i) {
    for (Index j = 0; j < i; ++j) {
      double widest = 0;
      for (Index a = 0; a < points.ndim; ++a)
        widest = std::max(widest, std::abs(points[i][a] - points[j][a]));
      counts[i] += static_cast<Index>(widest < radius);
      counts[j] += static_cast<Index>(widest < radius);
    }
  }
  return counts;
}

}  // namespace stableridge::core
