// Following the lines of one level. A track steps ahead, and is drawn to the crest as firmly as the data say
// where that is. So unlike a ridge it runs on through beads, crossings and short gaps.
#pragma once

#include "stableridge/sample_search/ladder.hpp"

namespace stableridge::core {

/// In deviations of the kernel, like all lengths along a track. Shorter steps would read the same noise
/// twice.
inline constexpr double kTrackStep = 0.9;
/// No step counts for more than this score, so that one bright spot cannot pay for a line.
inline constexpr double kCap = 5;

/// How far a place bends as a line does, from its Hessian's eigenvalues in descending order. Half the bend
/// along is taken off, which rules out the top of a blob. A saddle is charged half as much, since a wall sags
/// between its junctions.
inline double line_bend(const double* values) { return -values[1] - std::max(-values[0] / 2, values[0] / 4); }

/// What a track reads at one step. A bend is positive where the level curves down.
struct Reading {
  /// As on a Gauge.
  double height, noise, least_noise;
  /// The least bend across, and its mean with the next least.
  double bend, mean_bend;
  /// The slope and the bend along the way.
  double slope, lengthwise;
  /// How far noise moves the crest.
  double scatter;
};

struct Track {
  Index size() const { return length(readings); }
  const double* x(Index i) const { return &rows[4 * i * ndim]; }
  /// Unit vectors: forwards, and up to two across, of which the first bends least.
  const double* way(Index i) const { return x(i) + ndim; }
  const double* across(Index i, Index which) const { return x(i) + (2 + which) * ndim; }

  Index ndim = 0;
  Vector rows;
  std::vector<Reading> readings;
};

/// Where to follow lines.
struct Ground {
  Rows starts;
  /// A start must bend across by so many deviations of the noise.
  double least_score;
  std::function<bool(const double* x)> holds;
};

/// Hands over the track from each start that no earlier one has passed, until `take` returns false. A track
/// ends where it has found nothing for a while, or runs along an earlier one.
void follow_lines(const SearchedLevel& level, const Ground& ground,
                  const std::function<bool(const Track&)>& take);

}  // namespace stableridge::core
