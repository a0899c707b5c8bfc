// How one axis of a grid is smoothed onto a coarser one.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

struct GridAxis {
  /// In bandwidths. A spline through nodes this far apart gives second derivatives to a part in 300.
  static constexpr double kStep = 2.0 / 3;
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

/// The quintic B-spline's own variance, in steps squared.
inline constexpr double kSplineBlur = 0.5;

/// Each node of a new axis as a sum over `width` nodes of an old one. The spline through the new ones has a
/// Gaussian's blur of `bandwidth` in all, or as little more as the steps allow. An even level stays as it is,
/// and so does the axis's middle.
struct Taps {
  /// `sloping` keeps an even slope too, right up to a held edge, for more noise there.
  Taps(const GridAxis& from, double bandwidth, bool sloping = false);

  GridAxis to;
  Index width;
  std::vector<Index> sources;
  Vector weights;
};

}  // namespace stableridge::core
