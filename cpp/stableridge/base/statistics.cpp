#include "stableridge/base/statistics.hpp"

#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace stableridge::core {
namespace {

double weight_at(const double* weights, Index i) { return weights != nullptr ? weights[i] : 1.0; }

double total_of(const double* weights, Index count) {
  return weights != nullptr ? std::accumulate(weights, weights + count, 0.0) : static_cast<double>(count);
}

using Ranked = std::pair<std::uint64_t, Index>;
/// Fewer are sorted sooner by comparing them.
constexpr Index kFewKeys = 1024;

/// A stable radix sort.
void sort_by_digits(std::vector<Ranked>& ranked) {
  constexpr unsigned kBits = 11;
  constexpr std::uint64_t kMask = (1U << kBits) - 1;
  std::uint64_t differing = 0;
  for (const Ranked& one : ranked) differing |= one.first ^ ranked[0].first;
  std::vector<Ranked> next(ranked.size());
  for (auto shift = static_cast<unsigned>(std::countr_zero(differing)); shift < 64 && differing >> shift != 0;
       shift += kBits, ranked.swap(next)) {
    std::array<Index, kMask + 1> places{};
    for (const Ranked& one : ranked) ++places[one.first >> shift & kMask];
    std::exclusive_scan(places.begin(), places.end(), places.begin(), Index{0});
    for (const Ranked& one : ranked) next[places[one.first >> shift & kMask]++] = one;
  }
}

}  // namespace

double quantile(Vector values, double share) {
  const double rank = share * static_cast<double>(length(values) - 1);
  const auto lower = values.begin() + floor_index(rank);
  std::nth_element(values.begin(), lower, values.end());
  const double beyond = rank - std::floor(rank);
  if (beyond == 0) return *lower;
  const double upper = *std::min_element(lower + 1, values.end());
  return upper == *lower ? upper : (1 - beyond) * *lower + beyond * upper;
}

std::vector<Index> ascending_order(const Vector& keys) {
  // As whole numbers that have the same order. Adding zero turns −0 into 0.
  std::vector<Ranked> ranked(keys.size());
  for (Index i = 0; i < length(keys); ++i) {
    const auto bits = std::bit_cast<std::uint64_t>(keys[i] + 0.0);
    ranked[i] = {bits >> 63U != 0 ? ~bits : bits | std::uint64_t{1} << 63U, i};
  }
  length(keys) < kFewKeys ? std::sort(ranked.begin(), ranked.end()) : sort_by_digits(ranked);
  std::vector<Index> order(keys.size());
  for (Index i = 0; i < length(keys); ++i) order[i] = ranked[i].second;
  return order;
}

double weighted_quantile(const Vector& values, const double* weights, double share) {
  // The slack keeps rounding from deciding a tie, such as a share of exactly one half.
  const double wanted = share * total_of(weights, length(values)) * (1 + 1e-12);
  const std::vector<Index> order = ascending_order(values);
  double below = 0;
  for (const Index i : order) {
    below += weight_at(weights, i);
    if (below > wanted) return values[i];
  }
  return values[order.back()];
}

double smooth_quantile(const Vector& values, const double* weights, double share) {
  const double wanted = share * total_of(weights, length(values));
  double below = 0;
  double last_middle = 0;
  Index last = -1;
  for (const Index i : ascending_order(values)) {
    const double middle = below + weight_at(weights, i) / 2;
    if (middle > wanted && last < 0) return values[i];
    if (middle > wanted)
      return std::lerp(values[last], values[i], (wanted - last_middle) / (middle - last_middle));
    below += weight_at(weights, i);
    last_middle = middle;
    last = i;
  }
  return values[last];
}

}  // namespace stableridge::core
