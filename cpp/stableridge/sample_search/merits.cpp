#include "stableridge/sample_search/merits.hpp"

namespace stableridge::core {
namespace {

/// A contrast is sure by what is left of it after so many deviations.
constexpr double kSure = 2;
/// Merit is averaged over this length, since a single step is noise.
constexpr double kMeritLength = 3;
/// A run is credible from about this evidence on.
constexpr double kCredible = 4;
/// One that is not significant by itself keeps this share of its merit, so it never displaces one that is.
/// The change is half done at this significance, with this slope.
constexpr double kUnproven = 0.05;
constexpr double kProven = 1;
constexpr double kProvenSlope = 2.5;
/// Merit falls with this power of the bandwidth, so that of two levels that show a line the finer draws it.
constexpr double kFiner = 0.5;
/// A station outside every run has this much less, or if its line is only hidden the second.
constexpr double kTailMerit = 4;
constexpr double kHiddenMerit = 1;
/// Under this score the line is not merely hidden.
constexpr double kGapScore = 1.1;

void find_merits(const SearchedLevel& level, double rate, const Strand& track, double* merits) {
  const Index n = track.size();
  // An average each way, which falls off with the distance, and counts nothing beyond the ends.
  const double keep = std::exp(-kTrackStep / kMeritLength);
  Vector sure(n);
  double proof = 0;
  for (Index i = 0; i < n; ++i) {
    const Station& at = track[i];
    if (at.run == 0) continue;
    if (i == 0 || at.run_sum != track[i - 1].run_sum)
      proof = -std::expm1(-at.run_sum * rate / kCredible) *
              (1 - (1 - kUnproven) / (1 + std::exp(kProvenSlope * (at.significance - kProven))));
    sure[i] = std::sqrt(proof * std::max(0.1, at.strength - kSure) * at.noise *
                        std::sqrt(std::clamp(at.score / kCap, 0.1, 1.0)));
  }
  for (const Index way : {1, -1}) {
    double mean = 0;
    for (Index k = 0; k < n; ++k) {
      const Index i = way > 0 ? k : n - 1 - k;
      merits[i] += mean += (1 - keep) * (sure[i] - mean);
    }
  }
  const double bias = level.log_unit - kFiner * std::log(level.bandwidth());
  for (Index i = 0; i < n; ++i) {
    merits[i] = std::log(square(merits[i]) + 1e-300) + bias + std::min(0.0, track[i].score - kGapScore) -
                (track[i].run > 0             ? 0.0
                 : track[i].score < kGapScore ? kTailMerit
                                              : kHiddenMerit);
  }
}

}  // namespace

Vector merits_of(const Candidates& candidates) {
  std::vector<Index> starts{0};
  for (const Strand& track : candidates.tracks) starts.push_back(starts.back() + track.size());
  Vector merits(starts.back());
  parallel_for(length(candidates.tracks), 64, [&](Index t) {
    const Strand& track = candidates.tracks[t];
    const Index k = track[0].level;
    find_merits(*candidates.levels[k], candidates.calibration.rate(k), track, &merits[starts[t]]);
  });
  return merits;
}

}  // namespace stableridge::core
