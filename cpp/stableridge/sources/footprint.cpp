#include "stableridge/sources/footprint.hpp"

#include <numbers>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/sample_search/tracks.hpp"

namespace stableridge::core {
namespace {

/// A survey fills this share of the region around it, or more. A band that fills less is a filament.
constexpr double kLeastFilled = 0.25;
/// So is one of so many steps that holds this share of all the samples.
constexpr Index kLongBand = 13;
constexpr double kWholeShare = 0.8;
/// Under this share of the crest, a place is outside the survey.
constexpr double kEmpty = 0.15;
/// The mean height at the samples of a section, over its crest, is 1 for a flat top. For a Gaussian that is
/// cut off at kEmpty it is the first of these, which will do only for a lopsided section, as at a survey's
/// edge. One whose halves differ by less than the third must pass the second.
constexpr double kFlatTop = 0.74;
constexpr double kFlatBand = 0.775;
constexpr double kEvenHalves = 0.1;
/// Over this it is a valley between two lines.
constexpr double kHollow = 1.25;
/// Sections are read out to this many bandwidths, with a kernel this many times narrower if the samples
/// allow.
constexpr double kSectionReach = 5;
constexpr double kSharper = 3.5;
/// They allow it while the crest is this many deviations high, so that chance leaves no place empty.
constexpr double kLeastClarity = 3.5;
/// Sections are pooled over about so many stations.
constexpr double kFootWindow = 6;

}  // namespace

std::vector<bool> footprint_in(const SearchedLevels& levels, const Strand& run, double whole) {
  const SearchedLevel& own = *levels[run[0].level];
  const Index d = own.space().ndim();
  const auto shrunk = [&](const SearchedLevel& level) {
    return std::pow(level.bandwidth() / own.bandwidth(), d);
  };
  // The run may have been found with other weights.
  Vector heights(run.size());
  Vector noises(run.size());
  const auto gauge = own.gauge();
  for (Index i = 0; i < run.size(); ++i) {
    if (gauge->read(run[i].x.data()))
      std::tie(heights[i], noises[i]) = std::pair(gauge->height, gauge->noise);
  }
  double mass = 0;
  for (Index i = 0; i < run.size(); ++i) mass += heights[i] * std::pow(run[i].spread / run[i].h, d - 1);
  if (run.size() >= kLongBand && kTrackStep * mass / std::sqrt(2 * std::numbers::pi) > kWholeShare * whole)
    return {};
  const double height = median(heights);
  const double one_sample = square(median(noises)) / height;
  Index k = run[0].level;
  while (k + 1 < length(levels) && levels[k]->bandwidth() > own.bandwidth() / kSharper &&
         (levels[k]->bandwidth() > 0.75 * own.bandwidth() ||
          height * shrunk(*levels[k + 1]) > square(kLeastClarity) * one_sample))
    ++k;
  const SearchedLevel& fine = *levels[k];
  const SearchedLevel& coarse = *levels[0];

  const auto frames = frames_of(own.space(), run.places(), Arc(own.space(), run), own.bandwidth());
  const auto sharp = fine.gauge();
  const auto broad = coarse.gauge();
  double crests = 0;
  double around = 0;
  for (Index i = 0; i < run.size(); ++i) {
    crests += sharp->height_at(run[i].x);
    // Along the survey's edge, the region around lies to one side.
    const auto beside = [&](double aside) {
      return broad->height_at(run[i].x, aside * coarse.bandwidth(), frames[i][0]);
    };
    around += std::max({beside(0), beside(1.5), beside(-1.5)});
  }
  if (around / shrunk(coarse) <
      kLeastFilled * std::max(crests / shrunk(fine), height * static_cast<double>(run.size())))
    return {};
  Vector tops(run.size());
  Vector means(run.size());
  Vector bounded(run.size());
  Vector even(run.size());
  for (Index i = 0; i < run.size(); ++i) {
    tops[i] = sharp->height_at(run[i].x);
    const double crest = std::max(tops[i], heights[i] * shrunk(fine));
    double sum = 0;
    double squares = 0;
    bool ends = false;
    std::array<double, 2> halves{};
    for (Index side = 0; side < 2 * (d - 1); ++side) {
      sum += crest / 2;
      squares += square(crest) / 2;
      double there = crest;
      for (Index step = 1; there >= kEmpty * crest &&
                           static_cast<double>(step) * fine.bandwidth() < kSectionReach * own.bandwidth();
           ++step) {
        there =
            sharp->height_at(run[i].x, static_cast<double>(side % 2 == 0 ? step : -step) * fine.bandwidth(),
                             frames[i][side / 2]);
        sum += there;
        halves[side % 2] += there;
        squares += square(there);
      }
      ends = ends || there < kEmpty * crest;
    }
    means[i] = squares / sum - one_sample;  // which noise adds
    bounded[i] = ends ? 1 : -1;
    even[i] = kEvenHalves - std::abs(halves[0] - halves[1]) / sum;
  }
  // Stretch by stretch, since a real filament may cross the neck.
  for (Vector* series : {&means, &tops, &bounded, &even}) spread_out(*series, kFootWindow);
  std::vector<bool> flat(run.size());
  for (Index i = 0; i < run.size(); ++i)
    flat[i] = bounded[i] > 0 && means[i] > (even[i] > 0 ? kFlatBand : kFlatTop) * tops[i] &&
              means[i] < kHollow * tops[i];
  return flat;
}

}  // namespace stableridge::core
