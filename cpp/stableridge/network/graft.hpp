// Adds a traced path to a network.
#pragma once

#include <array>
#include <optional>

#include "stableridge/network/layout.hpp"
#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {

class Graft {
 public:
  /// The path will stay within `reach` of `middle`. The layout's space must outlive it.
  Graft(const Layout& layout, const Point& middle, double reach);

  /// Whether a place is within half a width of the network.
  bool taken(const Point& x) const;
  /// The width of the network where it is nearest to a place, or NaN if it is out of reach.
  double width_near(const Point& x) const;

  /// The network with those stretches of a path that it lacks. They are joined to it where the path crosses
  /// it, runs into it, or ends within a width of it. Those that are not get the `label`.
  Strands with(Strand path, std::int32_t label) &&;

 private:
  Station& station(const Stop& stop) { return curves_[stop.strand][stop.station]; }
  const Station& station(const Stop& stop) const { return curves_[stop.strand][stop.station]; }
  /// The nearest station, and the distance to its curve.
  std::pair<Stop, double> nearest(const Point& x) const;
  bool is_tip(const Stop& stop) const;
  Stop joint_at(Stop stop) const;
  Station hub_at(const Stop& stop);
  void add(Strand stretch, const std::array<std::optional<Stop>, 2>& joints);

  const Space& space_;
  Strands curves_, added_;
  Index junctions_;
  /// The steps within reach, each by the stop that it leaves.
  std::vector<Stop> steps_;
  Vector starts_, ends_;
  std::optional<SegmentTree> tree_;
  std::vector<Index> touched_;
};

}  // namespace stableridge::core
