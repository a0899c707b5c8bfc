#include "stableridge/sample_search/scores.hpp"

#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/sample_search/calibration.hpp"
#include "stableridge/sample_search/gaps.hpp"

namespace stableridge::core {
namespace {

/// A flank is read this far out, where a line of the kernel's own width has fallen to a fifth.
constexpr double kFlank = 2.5;
/// Rounds of smoothing along the track: for a height, for the ground under the noise, and for the spread.
constexpr Index kSmooth = 3;
constexpr Index kGroundSmooth = 8;
constexpr Index kSpreadSmooth = 10;
/// Flanks that differ by more than this many deviations have an edge between them.
constexpr double kLopsided = 2;
/// The higher flank is then carried on to the crest at this multiple of its slope, since an edge steepens.
constexpr double kOnward = 1.5;
/// A line must pass its bend and every flank, and the least of several noisy scores is low by about this.
constexpr double kSlack = 0.2;
/// With one flank left to fail, noise scores higher by this much.
constexpr double kAlone = 0.7;
/// What a blob explains is taken off beyond this many deviations, which noise gives, and is unsure by this
/// share.
constexpr double kSpokeNoise = 1.6;
constexpr double kSpokeDoubt = 0.45;
/// No blob of this level is wider than this, however long the track has been falling.
constexpr double kLongestSpoke = 3;
/// Where the flanks in one direction are a share of the crest higher than those in the other, as in a sheet,
/// the noise counts for this many times that share more.
constexpr double kSheet = 2;
/// Bends are held to this before they are smoothed, so that a strong one does not spill into a gap.
constexpr double kMostScore = 10;
/// The price of a radian of turn in a deviation of length.
constexpr double kCurl = 4;
/// A line that is hidden scores this, a little under kDrift, so that a crossing costs little.
constexpr double kHiddenScore = 1.25;
/// A score this far over kDrift sets the sill, which then moves by these shares in a step, up and down.
constexpr double kGood = 1;
constexpr double kSillRise = 0.1;
constexpr double kSillFall = 0.08;
/// A step under the sill loses its depth in deviations beyond the first, down to this score.
constexpr double kDipFloor = -9;
/// Along a track, the line beside a gap is within so many steps.
constexpr Index kGapReach = 6;
/// The most that a spread's square is over the bandwidth's. The flanks cannot see a wider line.
constexpr double kMostSpread = 2.5;

/// Of the best stretch of so many steps.
template <class Score>
double best_sum(Index count, const Score& score) {
  double most = 0;
  double sum = 0;
  for (Index i = 0; i < count; ++i) most = std::max(most, sum = std::max(0.0, sum + surplus(score(i))));
  return kTrackStep * most;
}

}  // namespace

Scorer::Scorer(const SearchedLevel& level)
    : level_(level), sides_(level.space().ndim() == 2 ? 2 : 4), gauge_(level.gauge()) {}

bool Scorer::score(const Track& track) {
  const Index n = track.size();
  for (Vector* series : {&bent, &concave, &scores, &crest_, &noise_, &strength_, &excess_}) series->resize(n);
  const auto raw = [&](Index i) {
    return track.readings[i].bend / (kBendNoise * track.readings[i].least_noise);
  };
  if (best_sum(n, raw) < (1 - level_.law.lift) * kLeastSum) return false;
  // The flanks cost the most, and can only lower a score. So it is first tried with the least noise.
  for (Index i = 0; i < n; ++i) {
    const Reading& at = track.readings[i];
    noise_[i] = level_.noise_over(0, at.height, at.noise);
    crest_[i] = at.height;
  }
  take_off_blobs(track);
  weigh_turns(track);
  const auto most = [&](Index i) { return std::max(kHiddenScore, concave[i] + allowances_[i]); };
  if (best_sum(n, most) <= kLeastSum && best_sum(n, [&](Index i) { return bent[i]; }) <= kNotableSum) {
    scores.assign(n, 0);
    return true;
  }
  smooth(crest_, kSmooth);
  read_flanks(track);
  weigh_noise(track);
  take_off_blobs(track);
  compare_flanks(track);
  weigh_gaps(track);
  open_gaps(track);
  return true;
}

/// Noise meanders, and lines mostly do not.
void Scorer::weigh_turns(const Track& track) {
  const Index n = track.size();
  const double price = kCurl / kTrackStep;
  allowances_.resize(n);
  for (Index i = 0; i < n; ++i) {
    const Index low = std::max<Index>(0, i - 2);
    const Index high = std::min(n - 1, i + 2);
    const double turn = std::sqrt(std::max(0.0, 2 - 2 * dot(track.way(low), track.way(high), track.ndim)));
    allowances_[i] = level_.law.lift - price * turn / static_cast<double>(high - low);
  }
}

void Scorer::read_flanks(const Track& track) {
  const Index n = track.size();
  const Index d = track.ndim;
  for (Index side = 0; side < sides_; side += 2) {
    const std::array series{&near_[side], &far_[side], &near_[side + 1], &far_[side + 1]};
    for (Vector* heights : series) heights->resize(n);
    double reach = kFlank;
    for (Index i = 0; i < n; ++i) {
      if (d > 3) checkpoint();
      const double* across = track.across(i, side / 2);
      if (i > 0 && dot(across, track.across(i - 1, side / 2), d) < 0) reach = -reach;
      Coordinates way;
      for (Index a = 0; a < d; ++a) way[a] = reach * across[a] * level_.bandwidth();
      std::array<double, 4> heights{};
      gauge_->estimate_heights(track.x(i), way.data(), std::array{1.0, 2.0, -1.0, -2.0}, heights.data());
      for (Index k = 0; k < 4; ++k) (*series[k])[i] = heights[k];
    }
    for (Vector* heights : series) smooth(*heights, kSmooth);
  }
}

/// Where noise grows with the height, a line must stand out of less than its own if its ground is low.
void Scorer::weigh_noise(const Track& track) {
  const Index n = track.size();
  for (Index side = 0; side < sides_; ++side) {
    grounds_[side].resize(n);
    for (Index i = 0; i < n; ++i) grounds_[side][i] = (near_[side][i] + far_[side][i]) / 2;
    smooth(grounds_[side], kGroundSmooth);
  }
  smooth(scratch_ = crest_, kGroundSmooth);
  for (Index i = 0; i < n; ++i) {
    double highest = -kInfinity;
    for (Index side = 0; side < sides_; ++side) highest = std::max(highest, grounds_[side][i]);
    noise_[i] = level_.noise_over(highest, scratch_[i], track.readings[i].noise);
    if (track.ndim != 3) continue;
    // In a sheet one of the two bends is given, and noise has only the other to supply.
    const double in = std::min(grounds_[0][i], grounds_[1][i]);
    const double out = (grounds_[2][i] + grounds_[3][i]) / 2;
    if (in > out) noise_[i] *= 1 + kSheet * (in - out) / (std::max(scratch_[i], in) - out);
  }
}

/// Down the side of a round blob, the bend across is the slope over the distance from its top, whatever its
/// profile. At the top that is the bend along. So much of the bend shows no line.
void Scorer::take_off_blobs(const Track& track) {
  const Index n = track.size();
  Vector& blob = scratch_;
  blob.assign(n, 0);
  for (const Index way : {1, -1}) {
    double radius = 1;
    double before = 1;
    for (Index k = 0; k < n; ++k) {
      const Index i = way > 0 ? k : n - 1 - k;
      const double fall = -static_cast<double>(way) * track.readings[i].slope;
      if (fall > 0) {
        radius = before > 0 ? radius + kTrackStep : kTrackStep * fall / (fall - before);
        blob[i] = fall / std::min(radius, kLongestSpoke);
      }
      before = fall;
    }
  }
  for (Index i = 0; i < n; ++i) {
    const Reading& at = track.readings[i];
    const double unit = 1 / (kBendNoise * noise_[i]);
    const double spoke = std::max(0.0, blob[i] - kSpokeNoise * at.noise) * unit;
    bent[i] = at.bend * unit;
    strength_[i] = at.bend - spoke / unit;
    concave[i] =
        std::clamp((bent[i] - spoke) / std::sqrt(1 + square(kSpokeDoubt * spoke)), -kMostScore, kMostScore);
  }
  smooth(concave, kSmooth);
  smooth(strength_, kSmooth);
}

/// A line is higher than both its flanks. An edge bends too, but is not.
void Scorer::compare_flanks(const Track& track) {
  const Index n = track.size();
  for (Index i = 0; i < n; ++i) {
    const Reading& at = track.readings[i];
    const Index before = std::max<Index>(0, i - 1);
    const Index after = std::min(n - 1, i + 1);
    const double along = 1 / (kTrackStep * static_cast<double>(after - before));
    const double noise = noise_[i];
    double score = concave[i];
    double over = kInfinity;
    double ground = 0;
    for (Index side = 0; side < sides_; ++side) {
      const double near = near_[side][i];
      const double far = far_[side][i];
      // If the flanks differ, an edge lies between them, and the higher one may go on rising to the
      // crest.
      const double step = std::max(0.0, near - near_[side ^ 1][i] - kLopsided * at.noise);
      const double flank = near + std::min(kOnward * std::max(0.0, near - far), step);
      // A line's flanks run beside it. Those of a corner's diagonal climb.
      const double climb = std::abs(
          (near_[side][after] - near_[side][before] - crest_[after] + crest_[before]) * along + at.slope);
      const double doubt = hypotenuse(noise, std::max(0.0, climb - noise));
      score = std::min(score, (crest_[i] - flank) / doubt + kSlack - kAlone * std::min(1.0, step / at.noise));
      over = std::min(over, crest_[i] - flank);
      ground += std::min(near, far);
    }
    scores[i] = std::max(0.0, score + allowances_[i]);
    strength_[i] = std::min(strength_[i] / (kBendNoise * noise_[i]), over / noise);
    excess_[i] = at.height - ground / static_cast<double>(sides_);
  }
}

/// Where the line does not show, its height tells whether something brighter hides it, or it is not there.
void Scorer::weigh_gaps(const Track& track) {
  const Index n = track.size();
  Vector& margin = scratch_;  // over half of the line's height on either side, in deviations
  margin.assign(n, -kInfinity);
  for (const Index way : {1, -1}) {
    double sill = kNaN;
    double noise = 0;
    bool held = true;
    for (Index k = 0; k < n; ++k) {
      const Index i = way > 0 ? k : n - 1 - k;
      const Reading& at = track.readings[i];
      if (scores[i] > kDrift + kGood) {
        // It rises slowly, so that a bead does not set it.
        const double half = at.height - excess_[i] / 2;
        // So does the noise, which is measured too high where a line ends.
        noise += (std::isnan(sill) || at.noise < noise ? 1 : kSillRise) * (at.noise - noise);
        sill = std::isnan(sill) ? half : sill + (sill < half ? kSillRise : kSillFall) * (half - sill);
        held = true;
      } else if (!std::isnan(sill)) {
        held = held && (scores[i] >= kDrift || at.height > sill);
        margin[i] = std::max(margin[i], held ? 1.0 : std::min(0.0, (at.height - sill) / noise + 1));
      }
    }
  }
  for (Index i = 0; i < n; ++i) {
    if (scores[i] >= kDrift || margin[i] == -kInfinity) continue;
    scores[i] =
        margin[i] > 0 ? std::max(scores[i], kHiddenScore) : std::max(kDipFloor, scores[i] + margin[i]);
  }
}

/// A wide kernel bends over a gap as it does over the line, but its height falls there.
void Scorer::open_gaps(const Track& track) {
  std::vector<Index> gaps;
  for (Index i = 1; i + 1 < track.size(); ++i) {
    const auto rimmed = [&](Index way) {
      for (Index j = i + way; j >= 0 && j < track.size() && std::abs(j - i) <= kGapReach; j += way) {
        const double lack = track.readings[j].height - track.readings[i].height;
        if (excess_[j] > 0 && scores[j] > 0 &&
            lack > std::max(kGapDepth * excess_[j], kGapSure * track.readings[j].noise))
          return true;
      }
      return false;
    };
    if (rimmed(-1) && rimmed(1)) gaps.push_back(i);
  }
  for (const Index i : gaps) scores[i] = kGapWorth;
}

Strand Scorer::strand(const Track& track, Index index) const {
  const Index n = track.size();
  // A Gaussian profile's variance is its excess over its bend.
  Vector bends(n);
  Vector rises(n);
  for (Index i = 0; i < n; ++i) {
    bends[i] = std::max(track.readings[i].mean_bend, noise_[i]);
    rises[i] = std::max(excess_[i], bends[i]);
  }
  smooth(bends, kSpreadSmooth);
  smooth(rises, kSpreadSmooth);
  Strand strand;
  strand.stations.resize(n);
  for (Index i = 0; i < n; ++i) {
    const Reading& at = track.readings[i];
    Station& station = strand[i];
    station.x = Point(track.x(i), track.ndim);
    station.way = Point(track.way(i), track.ndim);
    station.level = index;
    station.h = level_.bandwidth();
    station.score = scores[i];
    station.strength = strength_[i];
    station.noise = noise_[i];
    station.height = at.height;
    station.excess = excess_[i];
    station.bend = bends[i];
    station.spread = station.h * std::sqrt(std::min(rises[i] / bends[i], kMostSpread));
    station.error = station.h * at.scatter;
  }
  return strand;
}

}  // namespace stableridge::core
