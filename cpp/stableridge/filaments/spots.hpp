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
  double distance(Index s, Index other) const {
    const Index wider = (*this)[s].spread >= (*this)[other].spread ? s : other;
    return norm(level(wider).offset((*this)[s].x, (*this)[other].x)) * (*this)[wider].h /
           (*this)[wider].spread;
  }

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
        if (const double gap = distance(s, other); gap < reach_) visit(other, gap);
      }
    }
  }

  /// Whether a set has a spot within so many spreads, which are no more than the reach.
  bool any_around(Index s, const Set& set, double reach) const {
    return std::ranges::any_of(near_[pieces_[s]], [&](std::int32_t piece) {
      for (unsigned bits = set[piece]; bits != 0; bits &= bits - 1) {
        if (distance(s, firsts_[piece] + std::countr_zero(bits)) < reach) return true;
      }
      return false;
    });
  }

  /// log of the contrast that each surely has, with a bias for narrow kernels.
  Vector merits;

 private:
  /// A track meets itself only after so many steps.
  static constexpr Index kLeastLoop = 7;

  void find_near_pieces();

  const Levels& levels_;
  double reach_;
  std::vector<const Station*> stations_;
  /// For each spot, its track and its piece: a few spots in a row.
  std::vector<std::int32_t> tracks_, pieces_;
  /// For each piece, its first spot, and those that may hold its neighbours.
  std::vector<Index> firsts_;
  std::vector<std::vector<std::int32_t>> near_;
};

}  // namespace stableridge::core
