#include "stableridge/select/neighbours.hpp"

#include <bit>
#include <utility>

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/tree.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

// The knots are the doubles with three bits of mantissa: eight to each power of two.
constexpr double kLowestKnot = 0x1p-50;
constexpr double kHighestKnot = 0x1p14;
constexpr unsigned kSpareBits = 49;
constexpr std::uint64_t kFirstKnot = std::bit_cast<std::uint64_t>(kLowestKnot) >> kSpareBits;
constexpr Index kKnots = 64 * 8 + 2;
/// The subset has this many samples within the exact radius, so that radius errs by about a sixth.
constexpr Index kSubsetNear = 8;

constexpr Index kSubsets = 16;

double knot(Index k) { return std::bit_cast<double>((kFirstKnot + k) << kSpareBits); }

/// Some of the samples, with a run for each coordinate.
class Runs {
 public:
  Runs(const Space& flat, const Samples& samples, std::vector<Index> chosen)
      : rows(std::move(chosen)), weights(rows.size()), flat_(flat), columns_(rows.size() * flat.ndim()) {
    for (Index i = 0; i < size(); ++i) {
      weights[i] = samples.weight(rows[i]);
      for (Index a = 0; a < flat.ndim(); ++a) columns_[a * size() + i] = samples.points[rows[i]][a];
    }
  }

  Index size() const { return length(rows); }

  void squared_distances(const double* x, Range range, double* out) const {
    const Index count = range.end - range.begin;
    if (flat_.ndim() == 2 && !flat_.periodic()) {  // in one pass, for the case that must be fastest
      const double* across = columns_.data() + range.begin;
      const std::array origin{x[0], x[1]};
      for (Index i = 0, up = size(); i < count; ++i)
        out[i] = square(across[i] - origin[0]) + square(across[up + i] - origin[1]);
      return;
    }
    std::fill_n(out, count, 0.0);
    for (Index a = 0; a < flat_.ndim(); ++a) {
      const double* column = columns_.data() + a * size() + range.begin;
      const double origin = x[a];
      const double period = flat_.periods()[a];
      for (Index i = 0; i < count; ++i) {
        const double direct = std::abs(column[i] - origin);
        out[i] += square(std::min(direct, period - direct));
      }
    }
  }

  std::vector<Index> rows;
  Vector weights;

 private:
  const Space& flat_;
  Vector columns_;
};

class Binner {
 public:
  void add(double squared, double weight) {
    const auto bits =
        std::clamp(std::bit_cast<std::uint64_t>(squared), std::bit_cast<std::uint64_t>(kLowestKnot),
                   std::bit_cast<std::uint64_t>(kHighestKnot));
    const auto k = static_cast<Index>((bits >> kSpareBits) - kFirstKnot);
    first_ = std::min(first_, k);
    last_ = std::max(last_, k);
    auto& sum = sums_[k];
    sum[0] += weight;
    sum[1] += weight * static_cast<double>(static_cast<Index>(bits & ((std::uint64_t{1} << kSpareBits) - 1)));
  }

  /// Leaves the binner empty.
  Neighbours::Histogram finish() {
    const Index first = std::min(std::exchange(first_, kKnots), kKnots - 2);
    const Index last = std::max(std::exchange(last_, 0), first);
    Vector weights(last - first + 2);
    for (Index k = first; k <= last; ++k) {
      weights[k - first] += sums_[k][0] - sums_[k][1] * 0x1p-49;
      weights[k - first + 1] = sums_[k][1] * 0x1p-49;
      sums_[k] = {};
    }
    return {first, std::move(weights)};
  }

 private:
  /// Each knot's weight, and the part of it that moves on to the next knot.
  std::array<std::array<double, 2>, kKnots> sums_{};
  Index first_ = kKnots;
  Index last_ = 0;
};

/// The first knot beyond the squared distance of the `rank`-th nearest.
double knot_beyond(const Vector& squares, Index rank) {
  if (rank >= length(squares)) return kInfinity;
  std::array<double, kSubsetNear + 1> nearest{};
  nearest.fill(kInfinity);
  for (const double squared : squares) {
    if (squared >= nearest[rank]) continue;
    Index at = rank;
    for (; at > 0 && nearest[at - 1] > squared; --at) nearest[at] = nearest[at - 1];
    nearest[at] = squared;
  }
  // Not that distance itself, which rounding could put on either side of its own sample.
  return std::bit_cast<double>(((std::bit_cast<std::uint64_t>(nearest[rank]) >> kSpareBits) + 1)
                               << kSpareBits);
}

}  // namespace

Neighbours::Neighbours(const Space& flat, const Samples& samples, const std::vector<Index>& queries,
                       Index exact)
    : histograms_(queries.size()) {
  const Index count = samples.points.count;
  const Tree tree(samples.points, kBlock);
  const Runs all(flat, samples, tree.order());
  // Queries take turns among several subsets, so that the errors of these average out.
  const Index stride = count > 2 * exact ? exact / kSubsetNear : count + 1;
  std::vector<Runs> subsets;
  for (Index s = 0; s < kSubsets; ++s) {
    std::vector<Index> rows(count / stride);
    for (Index i = 0; i < length(rows); ++i) rows[i] = i * stride + s * stride / kSubsets;
    subsets.emplace_back(flat, samples, std::move(rows));
  }

  parallel(length(queries), 32, [&](Chunks& chunks) {
    Binner binner;
    Vector far(count / stride);
    std::array<double, kBlock> near{};
    for (Range range; chunks.next(range);) {
      for (Index q = range.begin; q < range.end; ++q) {
        const double* x = samples.points[queries[q]];
        const Runs& subset = subsets[q % kSubsets];
        subset.squared_distances(x, {0, subset.size()}, far.data());
        const double limit = knot_beyond(far, kSubsetNear - 1);
        for (Index i = 0; i < subset.size(); ++i) {
          if (far[i] >= limit) binner.add(far[i], static_cast<double>(stride) * subset.weights[i]);
        }
        tree.search_leaves(flat, x, std::sqrt(limit), [&](Index begin, Index end) {
          all.squared_distances(x, {begin, end}, near.data());
          std::array<Index, kBlock> within;  // NOLINT(*-member-init): filled without a branch
          Index found = 0;
          for (Index i = begin; i < end; ++i) {
            within[found] = i;
            found += static_cast<Index>(near[i - begin] < limit);
          }
          for (Index j = 0; j < found; ++j) {
            if (all.rows[within[j]] != queries[q])
              binner.add(near[within[j] - begin], all.weights[within[j]]);
          }
        });
        histograms_[q] = binner.finish();
      }
    }
  });
}

Vector Neighbours::reach(double weight) const {
  Vector distances(histograms_.size());
  parallel_for(length(distances), 256, [&](Index q) {
    const auto& [first, weights] = histograms_[q];

    double below = 0;
    Index k = 0;
    for (; k + 1 < length(weights) && below + weights[k] < weight; ++k) below += weights[k];
    const double share = weights[k] > 0 ? std::min(1.0, (weight - below) / weights[k]) : 1.0;
    distances[q] = std::sqrt(std::lerp(knot(std::max<Index>(0, first + k - 1)), knot(first + k), share));
  });
  return distances;
}

std::vector<Vector> Neighbours::kernel_sums(const Vector& widths) const {
  const Index padded = round_up(length(widths), kPad);
  Vector kernel(round_up(kKnots * padded, 32));
  for (Index k = 0; k < kKnots; ++k) {
    for (Index w = 0; w < length(widths); ++w)
      kernel[k * padded + w] = std::max(-knot(k) / (2 * square(widths[w])), -599.0);
  }
  kernels().exponentiate(kernel.data(), length(kernel), 0);
  std::vector<Vector> sums(widths.size(), Vector(histograms_.size()));
  parallel(length(histograms_), 256, [&](Chunks& chunks) {
    Vector row;
    for (Range range; chunks.next(range);) {
      for (Index q = range.begin; q < range.end; ++q) {
        const auto& [first, weights] = histograms_[q];
        row.assign(padded, 0.0);
        kernels().multiply_add({1, padded, length(weights), weights.data(), 0, 1, &kernel[first * padded],
                                padded, row.data(), padded});
        for (Index w = 0; w < length(widths); ++w) sums[w][q] = row[w];
      }
    }
  });
  return sums;
}

}  // namespace stableridge::core
