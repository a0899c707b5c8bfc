// Metrics, for columns in different units.
#pragma once

#include "stableridge/samples/store.hpp"
#include "stableridge/spatial/chart.hpp"

namespace stableridge::core {

/// From a positive length for each column.
std::shared_ptr<Chart> metric_of_lengths(const Vector& periods, const Vector& lengths);
/// Throws std::invalid_argument, with the cause, unless the finite matrix is a covariance that suits the
/// periods.
std::shared_ptr<Chart> metric_of_covariance(const Vector& periods, Vector covariance);

/// Each column's weighted standard deviation.
Vector column_deviations(const SampleStore& store);
/// Warns if the columns' spreads are so unlike that they must be in different units.
void warn_if_lopsided(const SampleStore& store);

}  // namespace stableridge::core
