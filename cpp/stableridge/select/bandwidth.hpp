// Choosing the bandwidth, as a Gaussian's standard deviation. docs/methods.md has the evidence for the rule.
#pragma once

#include "stableridge/samples/store.hpp"

namespace stableridge::core {

// Both throw std::invalid_argument if all the samples are identical.

/// The bandwidth for ridges.
double automatic_bandwidth(const SampleStore& store);
/// The normal reference rule, on the mean standard deviation of the columns of a flat space.
double silverman_bandwidth(const SampleStore& store);

/// Catches a bandwidth in the wrong units, from a few samples of a flat space.
void warn_if_implausible(const SampleStore& store, double bandwidth);

}  // namespace stableridge::core
