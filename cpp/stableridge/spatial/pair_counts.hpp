// How the distances between samples are distributed: the evidence for the bandwidth and the method.
#pragma once

#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// The squared distances, in units of `unit`², among which distance_histograms shares each weight.
Vector histogram_knots();

/// For each of `queries`, a row with the weight of the other samples at each knot. Weight between
/// two knots is shared linearly, so that the rows move smoothly with the samples.
Vector distance_histograms(const Space& space, const Samples& samples, const std::vector<Index>& queries,
                           double unit);

/// For each point, how many of the others lie within `radius` along every axis.
std::vector<Index> neighbour_counts(Rows points, double radius);

}  // namespace stableridge::core
