// Finished curves as the columns that users get, and back.
#pragma once

#include "stableridge/base/columns.hpp"
#include "stableridge/filaments/curves.hpp"

namespace stableridge::core {

struct Listing {
  struct Outline {
    Index size;
    double length;
    bool closed;
    std::array<End, 2> ends;
  };

  /// Adds curves that share no junction with these. After the last, `sort` puts the longest first again.
  void append(const Listing& other);
  void sort();

  /// Longest first.
  std::vector<Outline> curves;
  /// For the points of each curve in turn: "points", "bridged", and those of kPointMeasures.
  Columns columns;
  /// For each curve: "significance", "width", "mass", "contrast", "label".
  Columns measures;
  /// For each junction.
  std::vector<std::vector<Stop>> stops;
};

inline constexpr std::array<std::pair<const char*, double Station::*>, 7> kPointMeasures{
    {{"density", &Station::density},
     {"widths", &Station::width},
     {"errors", &Station::error},
     {"bandwidths", &Station::h},
     {"scores", &Station::score},
     {"contrasts", &Station::contrast},
     {"line_masses", &Station::line_mass}}};

Listing listing_of(const Space& space, Strands curves);
Strands strands_of(const Listing& listing);

/// Of the stations from `first` to `last`, both included, which may run on round a closed curve. NaN values
/// are left out.
double median_along(const Strand& curve, Index first, Index last, double Station::* member);

}  // namespace stableridge::core
