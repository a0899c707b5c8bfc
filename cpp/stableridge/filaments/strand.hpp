// A stretch of curve on its way through the search, and the small calculus along it.
#pragma once

#include <span>

#include "stableridge/ridge/criterion.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {

/// Each stage fills in what it finds.
struct Station {
  Point x;
  Index level = 0;  // in the ladder, from the coarsest
  double h = 0;
  /// The way of the track that found it, in its level's deviations.
  Point way;

  /// How far it stands out as a line, in deviations of the noise: with all doubt about its shape taken off,
  /// and without.
  double score = 0;
  double strength = 0;
  /// In its level's heights: the noise, the height, how much of that is over the ground, and the bend across.
  double noise = 0;
  double height = 0;
  double excess = 0;
  double bend = 0;
  /// At a free end, the height at which its line has fallen to half.
  double sill = kNaN;
  /// The length in bandwidths, and the sum, of the run that it is in. 0 if there is none.
  double run = 0;
  double run_sum = 0;

  /// Of its run, and once it is chosen of its part.
  double significance = -kInfinity;
  /// The curves that meet there have the same number here, and the same place.
  Index junction = -1;
  /// In a segmentation, the code of its object.
  std::int32_t label = 0;
  bool bridged = false;

  /// The deviation of the profile, with the smoothing in it.
  double spread = 0;
  double density = 0;
  double width = 0;
  double error = 0;
  double line_mass = 0;
  /// In the data's own values, over the ground and without the smoothing.
  double contrast = 0;
};

struct Strand {
  Index size() const { return length(stations); }
  Station& operator[](Index i) { return stations[i]; }
  const Station& operator[](Index i) const { return stations[i]; }
  /// The station at one end.
  Index tip(Index side) const { return side == 0 ? 0 : size() - 1; }
  /// Before it is measured: whether it comes from a line map, which gives each station a width and a spread.
  bool mapped() const { return stations[0].width > 0; }

  std::vector<Point> places() const;
  Vector values(double Station::* member) const;
  /// The stations from `begin` to before `end`, which may run on round a closed strand.
  Strand part(Index begin, Index end, End cut = End::kFaded) const;
  void reverse();
  /// Runs on along a strand whose first station is at this one's last. An empty one becomes that strand.
  void extend(Strand next);

  std::vector<Station> stations;
  bool closed = false;
  std::array<End, 2> ends{End::kFaded, End::kFaded};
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

  /// Calls `visit(j, weight)` for the stations under a bell of the given deviation about station i.
  template <class Visit>
  void around(Index i, double deviation, const Visit& visit) const {
    const Index n = length(positions_);
    visit(i, shares_[i]);
    const double inverse = 1 / (deviation * std::sqrt(kBellReach));
    for (const Index way : {1, -1}) {
      const Index most = closed_ ? (n - 1) / 2 : (way > 0 ? n - 1 - i : i);
      for (Index k = 1; k <= most; ++k) {
        const Index j = closed_ ? (i + way * k + n) % n : i + way * k;
        const double bell = 1 - square((closed_ ? between(i, j) : positions_[j] - positions_[i]) * inverse);
        if (!(bell > 0)) break;
        visit(j, shares_[j] * bell * bell);
      }
    }
  }

 private:
  /// The bell is (1 − u²/7)², whose variance is 1.
  static constexpr double kBellReach = 7;

  Vector positions_, shares_;
  double total_ = 0;
  bool closed_;
};

inline double distance(const Space& space, const Station& a, const Station& b) {
  return distance(space, a.x, b.x);
}
/// The way forwards at a station, from the chords to those `reach` before and after it.
Point heading(const Space& space, const std::vector<Point>& places, const Arc& arc, Index i, double reach);

using CrossFrame = std::array<Point, 2>;
/// Up to two orthonormal directions across a strand at each station, which turn as little as they can.
std::vector<CrossFrame> frames_of(const Space& space, const std::vector<Point>& places, const Arc& arc,
                                  double reach);

/// The stretches over which `keep` holds, as strands of two or more stations.
Strands kept_parts(const Strand& strand, const std::vector<bool>& keep, End cut = End::kFaded);

/// The stations [begin, end). On a closed strand they may run past the last, and count modulo its size.
struct Stretch {
  Index begin, end;
};
/// Each maximal stretch of kept stations.
std::vector<Stretch> kept_stretches(const Strand& strand, const std::vector<bool>& keep);

}  // namespace stableridge::core
