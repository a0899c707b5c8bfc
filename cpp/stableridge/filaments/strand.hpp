// A stretch of curve on its way through the search, and the small calculus along it.
#pragma once

#include <span>

#include "stableridge/ridge/criterion.hpp"
#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {

/// Each stage fills in what it finds.
struct Station {
  Vector x;
  Index level = 0;  // in the ladder, from the coarsest
  double h = 0;
  bool bridged = false;

  /// The evidence here, in deviations of the noise, and that deviation in the level's heights.
  double score = 0;
  double noise = 0;
  /// The score without its bound, which a strong filament is far over.
  double strength = 0;
  /// The height, and how much of it is over the surroundings.
  double height = 0;
  double excess = 0;
  /// The share of the fall to the lowest ground around that it has on its higher side too.
  double prominence = 0;
  /// The deviation of the profile, with the smoothing in it: the length to judge all others by.
  double spread = 0;
  /// Of the stretch that it was found in.
  double significance = 0;
  /// How many strands run into others here, at a shallow angle.
  double braids = 0;

  double density = 0;
  double width = 0;
  double error = 0;
  double line_mass = 0;
};

struct Strand {
  Index size() const { return length(stations); }
  Station& operator[](Index i) { return stations[i]; }
  const Station& operator[](Index i) const { return stations[i]; }
  /// The station at one end.
  Index tip(Index side) const { return side == 0 ? 0 : size() - 1; }

  Vector values(double Station::* member) const;
  void assign(double Station::* member, const Vector& values);
  /// The stations from `begin` to before `end`, which may run on round a closed strand.
  Strand part(Index begin, Index end, End cut = End::kFaded) const;
  void reverse();

  std::vector<Station> stations;
  bool closed = false;
  std::array<End, 2> ends{End::kFaded, End::kFaded};
  /// The evidence along it, in deviations times bandwidths.
  double evidence = 0;
};

using Strands = std::vector<Strand>;

/// Lengths along one strand.
class Arc {
 public:
  Arc(const Space& space, const Strand& strand);

  double total() const { return total_; }
  double position(Index i) const { return positions_[i]; }
  /// The length that a station stands for.
  double share(Index i) const { return shares_[i]; }
  /// From one station to another, the short way round.
  double between(Index from, Index to) const;
  /// The station about `distance` on from another, or back if that is negative, or the end.
  Index walked(Index from, double distance) const;

  /// A bell ends about this many deviations from its middle.
  static constexpr double kBellDeviations = 2.6;

  /// Calls `visit(j, weight)` for the stations under a bell of the given deviation about station i.
  template <class Visit>
  void around(Index i, double deviation, const Visit& visit) const {
    const Index n = length(positions_);
    visit(i, shares_[i]);
    for (const Index way : {1, -1}) {
      for (Index k = 1; k < (closed_ ? (n + 1) / 2 : n); ++k) {
        const Index j = closed_ ? (i + way * k + n) % n : i + way * k;
        const double bell = j < 0 || j >= n ? 0.0 : 1 - square(between(i, j) / deviation) / kBellReach;
        if (!(bell > 0)) break;
        visit(j, shares_[j] * bell * bell);
      }
    }
  }
  /// Replaces each series by its means under such bells. NaN values are left out.
  void smooth(const std::vector<Vector*>& series, double deviation) const;
  Vector smoothed(Vector values, double deviation) const {
    smooth({&values}, deviation);
    return values;
  }

 private:
  /// The bell is (1 − u²/7)², whose variance is 1.
  static constexpr double kBellReach = 7;

  Vector positions_, shares_;
  double total_ = 0;
  bool closed_;
};

/// The unit vector from one point to another, in the first one's frame. Zero if they are the same.
Vector direction(const Space& space, const Vector& from, const Vector& to);
/// The way forwards at a station, from the chords to those `reach` before and after it.
Vector heading(const Space& space, const Strand& strand, const Arc& arc, Index i, double reach);

/// Up to two orthonormal directions across a strand at each station, which turn as little as they can.
std::vector<std::vector<Vector>> frames_of(const Space& space, const Strand& strand, double reach);

/// The stations of many strands, for finding the near ones.
class StationIndex {
 public:
  struct Place {
    Index strand = -1;
    Index station = 0;
    double distance = kInfinity;
  };
  using Allowed = std::function<bool(const Place&)>;

  StationIndex(const Space& space, const Strands& strands);
  /// Each point stands for a strand of one station.
  StationIndex(const Space& space, Rows points);
  /// Within `radius`, and accepted by `allowed` if that is given.
  Place nearest(const Vector& x, double radius, const Allowed& allowed = {}) const;

 private:
  void plant(Rows points);

  const Space& space_;
  std::vector<Place> places_;
  Vector embedded_;
  std::unique_ptr<Tree> tree_;
};

/// The stretches over which `keep` holds, as strands of two or more stations.
Strands kept_parts(const Strand& strand, const std::vector<bool>& keep, End cut = End::kFaded);

/// The stations [begin, end). On a closed strand they may run past the last, and count modulo its size.
struct Stretch {
  Index begin, end;
};
/// Each maximal stretch of kept stations.
std::vector<Stretch> kept_stretches(const Strand& strand, const std::vector<bool>& keep);

}  // namespace stableridge::core
