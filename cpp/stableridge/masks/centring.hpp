// From a branch of a skeleton to the centre line of its pixels, with its width and its true ends.
#pragma once

#include "stableridge/masks/territories.hpp"
#include "stableridge/skeleton/lines.hpp"

namespace stableridge::core {

/// A centre line's bandwidth is its radius, within limits.
struct Smoothing {
  double bandwidth(double radius, double pixel = 1) const {
    constexpr double kLeastPixels = 4;
    return std::clamp(std::max(radius, kLeastPixels * pixel), least, most);
  }

  double least = 0;
  double most = kInfinity;
};

/// Another object that a line's free end, or a blob, runs into.
struct Touch {
  Index side;
  Code code;
  Position place;
};

/// What a branch is besides its line.
struct Body {
  /// Whether it is no longer than it is wide.
  bool blob = false;
  Hub middle{};
  std::vector<Touch> touches;
};

/// Centres the lines of one mask. Any number of threads may share it.
struct Centring {
  /// The line comes with a bead on each node of its trail. A lone node is a trail too.
  Body operator()(const Trail& trail, Line& line) const;

  const Runs& mask;
  /// All the objects, if there are others than the mask's.
  const Runs* image;
  const Skeleton& skeleton;
  const Territories& territories;
  /// For each node, whether its pixels touch another branch's, and whether they count for a given trail.
  const std::vector<bool>& bordered;
  const std::vector<const Trail*>& holders;
  Smoothing smoothing;
};

}  // namespace stableridge::core
