// Quantiles. The values are never empty and never NaN; null weights count each value once.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// The median of |x| for a standard normal x.
inline constexpr double kNormalMedianDeviation = 0.6744897501960817;

/// Linear between neighbouring ranks.
double quantile(Vector values, double share);
inline double median(Vector values) { return quantile(std::move(values), 0.5); }

/// The least value with more than `share` of the weight at or below it.
double weighted_quantile(const Vector& values, const double* weights, double share);
/// The same with each weight spread about its value, so that it moves smoothly with the weights.
double smooth_quantile(const Vector& values, const double* weights, double share);

/// The indices by ascending key, and among equal keys in their own order.
std::vector<Index> ascending_order(const Vector& keys);

}  // namespace stableridge::core
