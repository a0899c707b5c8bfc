// From starts anywhere to seeds: points of the ridge that count.
#pragma once

#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {

/// A start that needs more is wandering, and its neighbours will find the same ridge.
inline constexpr Index kSeedIterations = 50;

struct Seeds {
  RidgePoints points;
  /// The row of the start that led to each.
  std::vector<Index> starts;
  /// Whether they are only near the ridge, and have no measures. Tracing settles those that it needs.
  bool rough = false;
};

/// Moves starts onto the ridge, and keeps those that end on it, in the starts' order.
Seeds seeds_from(const Search& search, Rows starts);

/// The same for starts so many that most seeds will be passed over. Those of curves are left rough, and
/// are found on the search's guide. A start that needs more than `iterations` leaves the ridge to others.
Seeds rough_seeds(const Search& search, Rows starts, Index iterations = kSeedIterations);

/// Points of a domain about half a scale apart, but no more than `most`. None if it is all of space.
Vector scattered_over(const Domain& domain, const Field& field, Index most);

/// The points whose `levels` are over the least.
Vector points_above(Rows points, const Vector& levels, double least);

}  // namespace stableridge::core
