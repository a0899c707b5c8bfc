// The curves that are really there, from any source that has noise.
#pragma once

#include "stableridge/base/columns.hpp"
#include "stableridge/filaments/curves.hpp"
#include "stableridge/ridge/curves.hpp"
#include "stableridge/sources/source.hpp"

namespace stableridge::core {

/// All of it is checked.
struct FilamentRequest {
  /// Empty leaves the ladder to the source.
  Vector bandwidths;
  double false_alarms = 0.05;
  double min_length = 0;
  Domain domain;
};

struct Filaments {
  struct Outline {
    Index size;
    double length;
    bool closed;
    std::array<End, 2> ends;
  };

  /// Longest first.
  std::vector<Outline> curves;
  /// For the points of each curve in turn: "points", "density", "widths", "errors", "bandwidths", "bridged".
  Columns columns;
  /// For each curve: "significance", "width", "mass".
  Columns measures;
  std::vector<Junction> junctions;
  std::vector<std::vector<Stop>> stops;
  /// Those that were searched, ascending.
  Vector bandwidths;
  /// The strongest first.
  Rejections rejections;
  /// If there is no curve: whether the source's valleys would give some.
  bool other_way = false;
};

Filaments find_filaments(const Source& source, const FilamentRequest& request);

/// The bandwidth at which most of the length of the source's filaments is found, or the finest if it has
/// none.
double typical_bandwidth(const Source& source);

}  // namespace stableridge::core
