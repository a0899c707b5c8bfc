// The density under which a ridge is not reported.
#pragma once

#include "stableridge/fields/image.hpp"
#include "stableridge/samples/store.hpp"

namespace stableridge::core {

// For a KDE, these are logs. `log_unit` is the density at a lone sample of weight 1.

/// No floor is lower than this, so that a ridge, which runs on for ever beyond the data, ends about
/// ten bandwidths from the last sample.
double lowest_floor(const SampleStore& store, double log_unit);

/// The density below which lies the share `trim` of the samples' weight.
double trimmed_floor(const Field& field, const Samples& samples, double trim);

/// Low enough to leave a clean curve whole, and high enough to drop stray samples.
/// The samples find their way to the ridge on the `likeness`, if there is one.
double default_floor(const Field& field, const Field* likeness, const Sketch& sketch, Index dim,
                     double log_unit);
/// About how many evaluations that takes.
Index default_floor_evaluations(const SampleStore& store);

/// Clear of an image's noise. `levels` are some of its smoothed values, and not empty.
double default_floor(const Image& image, const Vector& levels);

}  // namespace stableridge::core
