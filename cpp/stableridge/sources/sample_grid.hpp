// Samples binned onto a dense grid: the cheap likeness of their KDE on which searches look first.
#pragma once

#include "stableridge/fields/kernel.hpp"
#include "stableridge/fields/spline.hpp"
#include "stableridge/samples/binning.hpp"
#include "stableridge/samples/store.hpp"

namespace stableridge::core {

// The stores are in a flat space.

/// Where the samples lie, without a few far outliers.
Extent bulk_of(const SampleStore& store);

/// How many nodes the spline of a bandwidth has.
double nodes_for(const Space& flat, const Extent& bulk, double h);
std::shared_ptr<const Spline> binned_spline(const SampleStore& store, const Extent& bulk, double h);

/// The spline of a solid, if it costs less than it spares so many evaluations. Otherwise null.
SharedField guiding_spline(const SampleStore& store, double h, Index evaluations);
/// `likeness` near the samples, and elsewhere the field itself, which must outlive the result.
SharedField backed_by(SharedField likeness, const Field& field);

}  // namespace stableridge::core
