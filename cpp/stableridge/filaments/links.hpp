// Joining strands whose ends continue each other.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// One end of an open strand, with the way in which the strand runs into it.
struct Tip {
  Tip(const Space& space, const Strands& strands, Index owner, Index which);
  /// The end that the strand would have at a station, if it came from that side and stopped.
  Tip(const Space& space, const Strand& strand, const Arc& arc, Index at, Index which);

  const Station* station;
  /// A little way back, clear of the hook with which a ridge often ends.
  const Station* root;
  /// The unit vector outwards, at the root.
  Vector way;
};

/// Between two tips. Lengths are in the larger of their spreads.
struct Gap {
  Gap(const Space& space, const Tip& first, const Tip& second);

  /// Whether the strands run on as one curve would, allowing for a bend.
  bool smooth() const;
  /// Lower is better.
  double cost() const;

  const Station* from;
  const Station* to;
  double length;
  /// The larger of the angles between the chord and each tip's way, and the angle between those ways.
  double swerve, turn;
};

/// No gap is longer. Two lines that cross at 15° are one ridge over about this many spreads.
inline constexpr double kLongestGap = 20;

/// A cost, and two tips. Tips 2s and 2s + 1 are the two ends of strand s.
using Link = std::pair<double, std::array<Index, 2>>;
/// Joins each tip by its cheapest link that is still free, with bridged stations.
Strands joined(const Space& space, Strands strands, std::vector<Link> links);

/// Joins the smooth gaps within `reach` that are `allowed`.
Strands linked(const Space& space, Strands strands, double reach,
               const std::function<bool(const Gap&)>& allowed);

/// Adds bridged stations from the strand's last one up to, but without, another.
void bridge_to(const Space& space, Strand& strand, const Station& target);

}  // namespace stableridge::core
