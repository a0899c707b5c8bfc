// The stations of all tracks, numbered in turn, each with its neighbours on other tracks.
#pragma once

#include <bit>

#include "stableridge/sample_search/candidates.hpp"

namespace stableridge::core {

class Spots {
 public:
  /// Some of the spots, as bits by their piece.
  using Set = std::vector<std::uint8_t>;

  /// What is asked of a spot most often. Stations are too large to stay in the cache.
  struct Brief {
    std::int32_t track, piece;
    /// Its bandwidth is in the coarsest level's.
    float score, h;
    /// The first three entries.
    std::array<float, 3> way;
    std::uint8_t lane;
    bool in_run;
  };

  /// Two stations are neighbours within `reach` times the larger of their spreads. There is at least one.
  Spots(const Candidates& candidates, double reach);
  Spots(const Spots&) = delete;
  Spots(Spots&&) = default;

  Index size() const { return length(stations_); }
  const Station& operator[](Index s) const { return *stations_[s]; }
  const Brief& brief(Index s) const { return briefs_[s]; }
  const SearchedLevel& level(Index s) const { return *levels_[stations_[s]->level]; }
  bool on_one_track(Index s, Index other) const {
    return other >= 0 && other < size() && briefs_[s].track == briefs_[other].track;
  }
  /// Of the angle between their ways.
  double cosine(Index s, Index other) const {
    const std::array<float, 3>& a = briefs_[s].way;
    const std::array<float, 3>& b = briefs_[other].way;
    return ndim_ > 3 ? dot((*this)[s].way, (*this)[other].way) : a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
  /// In the larger of their spreads.
  double distance(Index s, Index other) const {
    return std::sqrt(squared_distances(s, briefs_[other].piece)[briefs_[other].lane]);
  }

  Set none() const { return Set(pieces_.size()); }
  Set all() const;
  void put(Set& set, Index s, bool in = true) const {
    const unsigned bit = 1U << briefs_[s].lane;
    std::uint8_t& bits = set[briefs_[s].piece];
    bits = static_cast<std::uint8_t>(in ? bits | bit : bits & ~bit);
  }

  /// Calls `visit(other, distance)` for each neighbour in a set.
  template <class Visit>
  void around(Index s, const Set& set, const Visit& visit) const {
    for (const std::int32_t piece : near_[briefs_[s].piece]) {
      if (set[piece] == 0) continue;
      const Lanes squares = squared_distances(s, piece);
      unsigned bits = 0;
      for (unsigned lane = 0; lane < kPiece; ++lane)
        bits |= (squares[lane] < squared_reach_ ? 1U : 0U) << lane;
      for (bits &= set[piece]; bits != 0; bits &= bits - 1) {
        const Index other = pieces_[piece] + std::countr_zero(bits);
        if (std::abs(s - other) >= kLeastLoop || !on_one_track(s, other))
          visit(other, std::sqrt(squares[std::countr_zero(bits)]));
      }
    }
  }

  /// See merits_of.
  Vector merits;

 private:
  /// A track meets itself only after so many steps.
  static constexpr Index kLeastLoop = 7;
  /// Distances are taken to so many spots of a track at once.
  static constexpr Index kPiece = 8;
  using Lanes = std::array<float, kPiece>;

  Lanes squared_distances(Index s, Index piece) const;
  void fill_piece(Index piece, Index end);
  void find_near_pieces(double reach);

  const SearchedLevels& levels_;
  const Space& flat_;
  Index ndim_;
  float squared_reach_;
  std::vector<const Station*> stations_;
  std::vector<Brief> briefs_;
  /// The first spot of each.
  std::vector<std::int32_t> pieces_;
  /// For each piece: its middle in the flat space; its spots' offsets from there along each axis, and their
  /// spreads, all in the coarsest bandwidth; and the pieces that may hold their neighbours.
  Vector middles_;
  std::vector<Lanes> lanes_;
  std::vector<std::span<const std::int32_t>> near_;
  std::vector<std::int32_t> lists_;
  /// The inverse of the coarsest bandwidth.
  double unit_;
};

}  // namespace stableridge::core
