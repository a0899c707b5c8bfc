// Values on a regular grid, and their smoothing onto coarser ones: the pyramid under a ladder of bandwidths.
#pragma once

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {

struct GridAxis {
  /// What lies beyond the last node: nothing, the same again, or the first node.
  enum class Edge : std::uint8_t { kEmpty, kHeld, kPeriodic };

  double place(Index node) const { return origin + step * static_cast<double>(node); }
  /// The node that stands for any index, or −1 if that is empty.
  Index fold(Index node) const {
    if (node >= 0 && node < count) return node;
    if (edge == Edge::kEmpty) return -1;
    return edge == Edge::kHeld ? std::clamp<Index>(node, 0, count - 1) : (node % count + count) % count;
  }

  Index count = 1;
  double origin = 0;
  double step = 1;
  /// The variance of the smoothing that the values have had, in steps squared.
  double blur = 0;
  Edge edge = Edge::kEmpty;
};

struct NodeGrid {
  /// In bandwidths. A spline through nodes this far apart gives second derivatives to a part in 300.
  static constexpr double kStep = 2.0 / 3;

  Index size() const { return axes[0].count * axes[1].count * axes[2].count; }
  Index at(const Cell& node) const { return (node[0] * axes[1].count + node[1]) * axes[2].count + node[2]; }

  /// Adds samples by cubic splines, whose blur is kBinningBlur. Those off the grid are left out.
  void bin(const Samples& samples);
  static constexpr double kBinningBlur = 1.0 / 3;

  /// The coefficients of the spline that has a Gaussian's blur of `bandwidth` in all, or as little more
  /// as the steps allow. An even level stays as it is, and so does the grid's middle.
  /// `sloping` keeps an even slope too, right up to a held edge, for more noise there.
  NodeGrid smoothed(double bandwidth, bool sloping = false) const;
  /// The same in place, which holds one grid less at a time.
  void smooth(double bandwidth);
  /// Its spline at the nodes of another grid. Slopes go on beyond the edges.
  Vector at_nodes_of(const NodeGrid& other) const;

  Index ndim = 0;
  std::array<GridAxis, 3> axes;  // a plane has no first one
  Vector values;
};

/// The quintic B-spline's own variance, in steps squared.
inline constexpr double kSplineBlur = 0.5;

}  // namespace stableridge::core
