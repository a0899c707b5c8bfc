// From starts anywhere to seeds: points of the ridge that count.
#pragma once

#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {

struct Seeds {
  RidgePoints points;
  /// The row of the start that led to each.
  std::vector<Index> starts;
};

/// Moves starts onto the ridge, and keeps those that end on it, in the starts' order.
Seeds seeds_from(const Search& search, Rows starts);

/// Points of a domain about half a scale apart, but no more than `most`. None if it is all of space.
Vector scattered_over(const Domain& domain, const Field& field, Index most);

/// The points whose `levels` are over the least.
Vector points_above(Rows points, const Vector& levels, double least);

}  // namespace stableridge::core
