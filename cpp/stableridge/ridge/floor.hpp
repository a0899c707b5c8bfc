// Density floors of a KDE, from its samples or a sketch of them. All are logs.
#pragma once

#include "stableridge/fields/field.hpp"

namespace stableridge::core {

/// No floor is further than this under a lone sample of the least weight, so that a ridge, which runs
/// on for ever beyond the data, ends about ten bandwidths from the last sample.
inline constexpr double kEmptyDepth = 50;

/// The density below which lies the share `trim` of the samples' weight.
double trimmed_floor(const Field& field, const Samples& samples, double trim);

/// Low enough to leave a clean curve whole, and high enough to drop stray samples.
/// `log_unit` is the density at a lone sample of weight 1. The samples are distinct.
double default_floor(const Field& field, const Samples& samples, Index dim, double log_unit);

}  // namespace stableridge::core
