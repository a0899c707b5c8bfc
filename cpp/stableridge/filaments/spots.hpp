// The stations of all tracks, numbered in turn, each with its merit and its neighbours on other tracks.
#pragma once

#include <bit>

#include "stableridge/filaments/candidates.hpp"

namespace stableridge::core {

class Spots {
 public:
  /// Some of the spots, as bits by their piece.
  using Set = std::vector<std::uint8_t>;

  /// Two stations are neighbours within `reach` times the larger of their spreads. There is at least one.
  Spots(const Candidates& candidates, double reach);

  Index size() const { return length(stations_); }
  const Station& operator[](Index s) const { return *stations_[s]; }
  const Level& level(Index s) const { return *levels_[stations_[s]->level]; }
  bool on_one_track(Index s, Index other) const {
    return other >= 0 && other < size() && tracks_[s] == tracks_[other];
  }
  /// In the larger of their spreads.
  double distance(Index s, Index other) const { return std::sqrt(squared_distance(s, other)); }

  Set none() const { return Set(firsts_.size()); }
  Set all() const;
  void put(Set& set, Index s, bool in = true) const {
    const auto bit = 1U << static_cast<unsigned>(s - firsts_[pieces_[s]]);
    set[pieces_[s]] = static_cast<std::uint8_t>(in ? set[pieces_[s]] | bit : set[pieces_[s]] & ~bit);
  }

  /// Calls `visit(other, distance)` for each neighbour in a set.
  template <class Visit>
  void around(Index s, const Set& set, const Visit& visit) const {
    for (const std::int32_t piece : near_[pieces_[s]]) {
      for (unsigned bits = set[piece]; bits != 0; bits &= bits - 1) {
        const Index other = firsts_[piece] + std::countr_zero(bits);
        if (std::abs(s - other) < kLeastLoop && tracks_[s] == tracks_[other]) continue;
        if (const double gap = squared_distance(s, other); gap < square(reach_)) visit(other, std::sqrt(gap));
      }
    }
  }

  /// Whether a set has a spot within so many spreads, which are no more than the reach.
  bool any_around(Index s, const Set& set, double reach) const {
    return std::ranges::any_of(near_[pieces_[s]], [&](std::int32_t piece) {
      for (unsigned bits = set[piece]; bits != 0; bits &= bits - 1) {
        if (squared_distance(s, firsts_[piece] + std::countr_zero(bits)) < square(reach)) return true;
      }
      return false;
    });
  }

  /// log of the contrast that each surely has, with a bias for narrow kernels.
  Vector merits;

 private:
  /// A track meets itself only after so many steps.
  static constexpr Index kLeastLoop = 7;

  /// What distances need of a spot in a plane or a solid, close together in memory.
  struct Place {
    std::array<double, 3> x;
    double spread;
    /// Its bandwidth over its spread.
    float narrowing;
    std::int32_t level;
  };

  double squared_distance(Index s, Index other) const {
    if (places_.empty()) return square(any_distance(s, other));
    const Place& a = places_[s];
    const Place& b = places_[other];
    const Place& wider = a.spread >= b.spread ? a : b;
    const std::array<double, 3>& units = units_[wider.level];
    return (square((a.x[0] - b.x[0]) * units[0]) + square((a.x[1] - b.x[1]) * units[1]) +
            square((a.x[2] - b.x[2]) * units[2])) *
           square(wider.narrowing);
  }
  double any_distance(Index s, Index other) const;
  void find_near_pieces();

  const Levels& levels_;
  double reach_;
  std::vector<const Station*> stations_;
  /// Empty in other spaces. For each level, the inverses of its deviations.
  std::vector<Place> places_;
  std::vector<std::array<double, 3>> units_;
  /// For each spot, its track and its piece: a few spots in a row.
  std::vector<std::int32_t> tracks_, pieces_;
  /// For each piece, its first spot, and those that may hold its neighbours.
  std::vector<Index> firsts_;
  std::vector<std::vector<std::int32_t>> near_;
};

}  // namespace stableridge::core
