#include "stableridge/base/statistics.hpp"

#include <numeric>

namespace stableridge::core {
namespace {

double weight_at(const double* weights, Index i) { return weights != nullptr ? weights[i] : 1.0; }

double total_of(const double* weights, Index count) {
  return weights != nullptr ? std::accumulate(weights, weights + count, 0.0) : static_cast<double>(count);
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
  std::vector<std::pair<double, Index>> ranked(keys.size());
  for (Index i = 0; i < length(keys); ++i) ranked[i] = {keys[i], i};
  std::sort(ranked.begin(), ranked.end());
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
