#include "stableridge/filaments/spots.hpp"

#include "stableridge/filaments/tracks.hpp"
#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {
namespace {

/// A contrast is sure by what is left of it after so many deviations.
constexpr double kSure = 2;
/// Merit falls with this power of the bandwidth, so that of two levels that show a line the finer draws it.
/// Samples gain more from a wide kernel than pixels do.
constexpr double kFinerPixels = 0.6;
constexpr double kFinerSamples = 0.5;
/// It is averaged over this length, since a single step is noise.
constexpr double kMeritLength = 3;
/// A run is credible from about this evidence on.
constexpr double kCredible = 4;
/// One that is not significant by itself keeps this share of its merit, so it never displaces one that is.
/// The change is half done at this significance, with this slope.
constexpr double kUnproven = 0.05;
constexpr double kProven = 1;
constexpr double kProvenSlope = 2.5;
/// A station outside every run has this much less, or if its line is only hidden the second.
constexpr double kTailMerit = 4;
constexpr double kHiddenMerit = 1;
/// Under this score the line is not merely hidden.
constexpr double kGapScore = 1.1;
/// Neighbours are looked up for so many stations at once.
constexpr Index kPiece = 6;

void find_merits(const Level& level, double rate, const Strand& track, double* merits) {
  const Index n = track.size();
  // An average each way, which falls off with the distance, and counts nothing beyond the ends.
  const double keep = std::exp(-kTrackStep / kMeritLength);
  Vector sure(n);
  for (Index i = 0; i < n; ++i) {
    const Station& at = track[i];
    const double credit = -std::expm1(-at.run_sum * rate / kCredible) *
                          (1 - (1 - kUnproven) / (1 + std::exp(kProvenSlope * (at.significance - kProven))));
    if (at.run > 0)
      sure[i] = std::sqrt(credit * std::max(0.1, at.strength - kSure) * at.noise *
                          std::sqrt(std::clamp(at.score / kCap, 0.1, 1.0)));
  }
  for (const Index way : {1, -1}) {
    double mean = 0;
    for (Index k = 0; k < n; ++k) {
      const Index i = way > 0 ? k : n - 1 - k;
      merits[i] += mean += (1 - keep) * (sure[i] - mean);
    }
  }
  const double bias =
      level.log_unit - (level.law.clusters ? kFinerSamples : kFinerPixels) * std::log(level.bandwidth());
  for (Index i = 0; i < n; ++i) {
    merits[i] = std::log(square(merits[i]) + 1e-300) + bias + std::min(0.0, track[i].score - kGapScore) -
                (track[i].run > 0             ? 0.0
                 : track[i].score < kGapScore ? kTailMerit
                                              : kHiddenMerit);
  }
}

}  // namespace

Spots::Spots(const Candidates& candidates, double reach) : levels_(candidates.levels), reach_(reach) {
  std::vector<Index> starts;
  for (const Strand& track : candidates.tracks) {
    starts.push_back(size());
    for (Index i = 0; i < track.size(); ++i) {
      if (i % kPiece == 0) firsts_.push_back(size());
      stations_.push_back(&track[i]);
      tracks_.push_back(static_cast<std::int32_t>(starts.size() - 1));
      pieces_.push_back(static_cast<std::int32_t>(firsts_.size() - 1));
    }
  }
  merits.resize(size());
  parallel_for(length(starts), 64, [&](Index t) {
    const Strand& track = candidates.tracks[t];
    find_merits(level(starts[t]), candidates.calibration.rate(track[0].level), track, &merits[starts[t]]);
  });
  if (const Space& space = levels_[0]->space(); space.plain() && space.ndim() <= 3) {
    for (const auto& level : levels_) {
      units_.emplace_back();
      for (Index a = 0; a < space.ndim(); ++a) units_.back()[a] = 1 / level->deviations[a];
    }
    places_.resize(size());
    parallel_for(size(), 4096, [&](Index s) {
      const Station& at = (*this)[s];
      places_[s] = {{}, at.spread, static_cast<float>(at.h / at.spread), static_cast<std::int32_t>(at.level)};
      std::copy_n(at.x.data(), at.x.size(), places_[s].x.data());
    });
  }
  find_near_pieces();
}

double Spots::any_distance(Index s, Index other) const {
  const Index wider = (*this)[s].spread >= (*this)[other].spread ? s : other;
  return norm(level(wider).offset((*this)[s].x, (*this)[other].x)) * (*this)[wider].h / (*this)[wider].spread;
}

Spots::Set Spots::all() const {
  Set set = none();
  for (Index s = 0; s < size(); ++s) put(set, s);
  return set;
}

void Spots::find_near_pieces() {
  const Space& space = levels_[0]->space();
  const Space& flat = space.flat();
  const Index count = length(firsts_);
  const Index d = flat.ndim();
  // Each piece's middle, how far its spots lie from that, and how far they reach.
  Vector middles(count * d);
  Vector radii(count);
  Vector reaches(count);
  parallel_for(count, 256, [&](Index p) {
    const Index end = p + 1 < count ? firsts_[p + 1] : size();
    Coordinates middle;
    space.between((*this)[firsts_[p]].x.data(), (*this)[end - 1].x.data(), 0.5, middle.data());
    space.embed(middle.data(), &middles[p * d]);
    for (Index s = firsts_[p]; s < end; ++s) {
      radii[p] = std::max(radii[p], space.distance(middle.data(), (*this)[s].x.data()));
      reaches[p] = std::max(reaches[p], reach_ * (*this)[s].spread / (*this)[s].h * level(s).widest());
    }
  });
  // Each pair is found from its larger piece.
  const Tree tree(rows_of(middles, d), 16);
  const auto extent = [&](Index p) { return std::pair(std::max(radii[p], reaches[p]), p); };
  near_.resize(count);
  parallel_for(count, 64, [&](Index p) {
    tree.search(flat, &middles[p * d], radii[p] + 2 * extent(p).first, [&](Index q) {
      if (extent(q) < extent(p) && flat.distance(&middles[p * d], &middles[q * d]) <
                                       radii[p] + radii[q] + std::max(reaches[p], reaches[q]))
        near_[p].push_back(static_cast<std::int32_t>(q));
    });
  });
  for (Index p = 0; p < count; ++p) {
    for (const std::int32_t q : near_[p]) {
      if (extent(q) < extent(p)) near_[q].push_back(static_cast<std::int32_t>(p));
    }
  }
}

}  // namespace stableridge::core
