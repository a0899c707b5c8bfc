// How far each step of a track stands out of the noise as a line, and not as a blob or an edge.
#pragma once

#include "stableridge/filaments/strand.hpp"
#include "stableridge/sample_search/tracks.hpp"

namespace stableridge::core {

/// A track that is no line is reported if its bends alone have this sum.
inline constexpr double kNotableSum = 16;

/// Keeps its scratch space between tracks, so each thread has its own.
class Scorer {
 public:
  explicit Scorer(const SearchedLevel& level);

  /// Fills in the members below. False if the track does not bend enough to be worth it.
  bool score(const Track& track);
  /// The last track, with a station for each step. `index` is the level's in its ladder.
  Strand strand(const Track& track, Index index) const;

  /// In deviations of the noise: the bend across, what is left of that without blobs, and the score.
  Vector bent, concave, scores;

 private:
  void read_flanks(const Track& track);
  void weigh_turns(const Track& track);
  void weigh_noise(const Track& track);
  void take_off_blobs(const Track& track);
  void compare_flanks(const Track& track);
  void weigh_gaps(const Track& track);
  void open_gaps(const Track& track);

  const SearchedLevel& level_;
  Index sides_;
  std::unique_ptr<Gauge> gauge_;
  /// For each side of each direction across: the heights at the flank, and twice as far out.
  std::array<Vector, 4> near_, far_, grounds_;
  /// What is added to each score: the lift, less the price of turning.
  Vector allowances_;
  Vector crest_, noise_, strength_, excess_, scratch_;
};

}  // namespace stableridge::core
