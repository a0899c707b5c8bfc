// The branches of a skeleton as smooth lines between its pixels.
#pragma once

#include <functional>

#include "stableridge/ridge/criterion.hpp"
#include "stableridge/skeleton/skeleton.hpp"

namespace stableridge::core {

struct Bead {
  Position x{};
  /// Half the line's width.
  double radius = 0;
  /// Whether the pixels here show where this line runs. In a junction or a cap they do not.
  bool sure = true;
};

/// Where lines meet.
struct Hub {
  Position x;
  double radius;
  /// Whether different objects meet here.
  bool joint = false;
};

struct Line {
  Index size() const { return core::length(beads); }
  double length() const;
  double median_radius() const;
  /// Counted from one end.
  Bead& from(Index side, Index i) { return beads[side == 0 ? i : size() - 1 - i]; }
  const Bead& from(Index side, Index i) const { return beads[side == 0 ? i : size() - 1 - i]; }
  /// The unit vector forwards.
  Position way(Index i) const;
  bool free(Index side) const { return !closed && hubs[side] < 0; }

  /// Spaces the beads evenly, at most `step` apart. The ends stay.
  void respace(double step);
  /// Moves evenly spaced beads onto a smoothing spline, which forgets what is shorter than `blur(bead,
  /// axis)`. It takes the course of least bending past those that are not sure.
  void smooth(const Ruler& ruler, const std::function<double(const Bead&, Index)>& blur);

  /// A closed line repeats its first bead.
  std::vector<Bead> beads;
  bool closed = false;
  /// −1 at a free end.
  std::array<Index, 2> hubs{-1, -1};
  std::array<End, 2> ends{End::kFaded, End::kFaded};
  /// The object that it belongs to, and its own area or volume.
  std::int32_t label = 0;
  double mass = 0;
  /// In a picture, that of its part.
  double significance = 0;
};

struct Drawing {
  void append(Drawing other);

  std::vector<Line> lines;
  std::vector<Hub> hubs;
};

/// A line for each trail, with a bead on each of its nodes. `radii` are those of the nodes.
Drawing drawing_of(const Skeleton& skeleton, const std::vector<Trail>& trails,
                   const std::vector<float>& radii);

}  // namespace stableridge::core
