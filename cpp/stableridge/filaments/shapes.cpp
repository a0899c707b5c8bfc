#include "stableridge/filaments/shapes.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/junctions.hpp"
#include "stableridge/filaments/links.hpp"

namespace stableridge::core {
namespace {

/// A lone filament is this many times as long as it is wide. A branch of a network may be stubbier.
constexpr double kLoneAspect = 3;
constexpr double kBranchAspect = 1.5;

/// Out to three deviations, such a blob is under so many widths long. Anything longer only has bright knots.
constexpr double kLongestBlob = 8;
/// A few knots lend the noise between them up to this significance.
constexpr double kBeyondKnots = 10;
/// In bandwidths, for these rules. A filament is best found with a kernel of its own width, which is 2.35.
constexpr double kLeastWidth = 2;

/// A bundle's outer tracks lie within this many of its widths from its axis, where a Gaussian is at 1%. It is
/// so many times as wide as one of them, and as significant.
constexpr double kSkirt = 1.25;
constexpr double kBundleWidths = 2.5;
constexpr double kBundleSignificance = 5;

/// The length over which the strand has half the mass of its heavier stretches.
double half_length(const std::vector<Level>& levels, const Strand& strand, const Arc& arc) {
  // The measured mass is a mean over a window, which would hide how a blob tapers.
  Vector excess;
  for (const Station& at : strand.stations)
    excess.push_back(levels[at.level].line_mass * at.excess * std::pow(at.spread / at.h, length(at.x) - 1));
  const double least = quantile(excess, 0.75) / 2;
  double total = 0;
  for (Index i = 0; i < strand.size(); ++i)
    total += excess[i] >= least && !strand[i].bridged ? arc.share(i) : 0.0;
  return total;
}

/// A survey fills this share of the region around it, or more. A band that fills less is a filament.
constexpr double kLeastFilled = 0.4;
/// Under this share of the crest, a place is outside the survey.
constexpr double kEmpty = 0.15;
/// The mean height at the samples of a section, over its crest, is 1/√2 for a Gaussian and 1 for a flat top.
constexpr double kFlatTop = 0.79;
constexpr double kHollow = 1.25;
/// A neck between two holes opens at both ends onto ground of its own density, to within this factor. That
/// tells so much that it may fill less of the region, and be too narrow for its top to look quite flat.
constexpr double kLikeGround = 1.2;
constexpr double kNeckFilled = 0.3;
constexpr double kNeckTop = 0.72;
/// Sections are read out to this many spreads, with a kernel this many times narrower if the samples allow.
constexpr double kSectionReach = 4;
constexpr double kSharper = 5;
/// They allow it while the crest is this many deviations high, so that chance leaves no place empty.
constexpr double kLeastClarity = 4;

/// One side of a section, as far as the survey goes.
struct Side {
  double sum = 0;
  double squares = 0;
  bool ends = false;
};

Side side_of(Heights& heights, const Station& station, const Vector& way, double step, double crest) {
  Side side{crest / 2, square(crest) / 2};
  for (Index i = 1; !side.ends && static_cast<double>(i) * std::abs(step) < kSectionReach * station.spread;
       ++i) {
    const double height = heights.beside(station.x.data(), way.data(), static_cast<double>(i) * step);
    side = {side.sum + height, side.squares + square(height), height < kEmpty * crest};
  }
  return side;
}

/// `ground` is the height that the run's own level would have on a plain of the density at its crest.
bool opens_at_both_ends(const Level& level, const Strand& run, const std::vector<std::vector<Vector>>& frames,
                        double ground) {
  const Space& space = level.field->space();
  const Arc arc(space, run);
  Heights heights(level);
  const auto opens = [&](Index side) {
    const Tip tip(space, run, arc, run.tip(side), side);
    const double spread = tip.station->spread;
    Coordinates x;
    space.move(tip.station->x.data(), 3 * spread, tip.way.data(), x.data());
    double highest = heights.at(x.data());
    for (const Vector& way : frames[run.tip(side)]) {
      for (const double aside : {1.5 * spread, -1.5 * spread})
        highest = std::max(highest, heights.beside(x.data(), way.data(), aside));
    }
    return highest > ground / kLikeGround && highest < ground * kLikeGround;
  };
  return !run.closed && opens(0) && opens(1);
}

/// For each strand, whether it is one of the tracks of a bundle: short, faint, and all within the skirts of a
/// much wider strand.
std::vector<bool> strays_of(const Space& space, const Strands& strands) {
  Vector widths;
  Vector significance;
  for (const Strand& strand : strands) {
    widths.push_back(median(strand.values(&Station::width)));
    significance.push_back(median(strand.values(&Station::significance)));
  }
  const StationIndex index(space, strands);
  const double reach = kSkirt * largest_magnitude(widths.data(), length(widths));
  std::vector<bool> strays(strands.size());
  for (Index s = 0; s < length(strands); ++s) {
    const double least = std::max(kBundleWidths * widths[s], Arc(space, strands[s]).total() / kLongestBlob);
    strays[s] = std::all_of(strands[s].stations.begin(), strands[s].stations.end(), [&](const Station& at) {
      const auto holds = [&](const StationIndex::Place& place) {
        const Index host = place.strand;
        return widths[host] > least && place.distance < kSkirt * widths[host] &&
               significance[host] > kBundleSignificance * significance[s];
      };
      return index.nearest(at.x, reach, holds).strand >= 0;
    });
  }
  return strays;
}

}  // namespace

bool is_footprint(const std::vector<Level>& levels, const Strand& run) {
  const Level& own = levels[run[0].level];
  const Space& space = own.field->space();
  if (!own.counted || space.ndim() > 3) return false;
  const auto shrunk = [&](const Level& level) {
    return std::pow(level.bandwidth() / own.bandwidth(), space.ndim());
  };
  const double height = median(run.values(&Station::height));
  const double one_sample = square(median(run.values(&Station::noise))) / height;
  const double spread = median(run.values(&Station::spread));
  const Level* fine = &own;
  while (fine != &levels.back() && fine->bandwidth() > spread / kSharper &&
         (fine->bandwidth() > 0.6 * spread || height * shrunk(fine[1]) > square(kLeastClarity) * one_sample))
    ++fine;

  const auto frames = frames_of(space, run, spread);
  Heights sharp(*fine);
  Heights broad(levels[0]);
  Vector tops(run.size());
  double crests = 0;
  double around = 0;
  for (Index i = 0; i < run.size(); ++i) {
    const double* x = run[i].x.data();
    crests += tops[i] = sharp.at(x);
    // Along the survey's edge, the region around lies to one side.
    const double aside = 1.5 * levels[0].bandwidth();
    around += std::max({broad.at(x), broad.beside(x, frames[i][0].data(), aside),
                        broad.beside(x, frames[i][0].data(), -aside)});
  }
  if (2 * crests < height * shrunk(*fine) * static_cast<double>(run.size())) return false;  // it is hollow
  const bool neck =
      opens_at_both_ends(own, run, frames, crests / shrunk(*fine) / static_cast<double>(run.size()));
  if (around / shrunk(levels[0]) < (neck ? kNeckFilled : kLeastFilled) * crests / shrunk(*fine)) return false;
  Vector means(run.size());
  Index bounded = 0;
  for (Index i = 0; i < run.size(); ++i) {
    Side all;
    for (const Vector& way : frames[i]) {
      for (const double step : {fine->bandwidth(), -fine->bandwidth()}) {
        const Side side = side_of(sharp, run[i], way, step, std::max(tops[i], run[i].height * shrunk(*fine)));
        all = {all.sum + side.sum, all.squares + side.squares, all.ends || side.ends};
      }
    }
    means[i] = all.squares / all.sum - one_sample;  // which noise adds
    bounded += static_cast<Index>(all.ends);
  }
  // Stretch by stretch, since a real filament may cross the neck.
  const Arc arc(space, run);
  means = arc.smoothed(means, 2 * spread);
  tops = arc.smoothed(tops, 2 * spread);
  Index flat = 0;
  for (Index i = 0; i < run.size(); ++i)
    flat +=
        static_cast<Index>(means[i] > (neck ? kNeckTop : kFlatTop) * tops[i] && means[i] < kHollow * tops[i]);
  return 2 * bounded > run.size() && 2 * flat > run.size();
}

Strands confined(const Space& space, const Domain& domain, const Strands& strands) {
  Strands parts;
  for (const Strand& strand : strands) {
    std::vector<bool> inside(strand.size());
    for (Index i = 0; i < strand.size(); ++i) inside[i] = domain.contains(space, strand[i].x.data());
    for (Strand& part : kept_parts(strand, inside, End::kBoundary)) parts.push_back(std::move(part));
  }
  return parts;
}

Strands only_filaments(const Space& space, const std::vector<Level>& levels, Strands strands,
                       double min_length) {
  const std::vector<bool> joined = attached(space, levels, strands);
  // An image's specks in a row are thin, but only a kernel as wide as their gaps joins them. Among samples
  // that is how any sparse line looks, and the law of the noise allows for it.
  const double least_width = levels.empty() || levels[0].counted ? 0.0 : kLeastWidth;
  const std::vector<bool> strays = strays_of(space, strands);
  Strands kept;
  for (Index s = 0; s < length(strands); ++s) {
    const Arc arc(space, strands[s]);
    const double width = std::max(median(strands[s].values(&Station::width)),
                                  least_width * median(strands[s].values(&Station::h)));
    const Vector significance = strands[s].values(&Station::significance);
    double widths = 0;
    for (Index i = 0; i < strands[s].size(); ++i) {
      const Station& at = strands[s][i];
      widths += at.bridged ? 0.0 : arc.share(i) / std::max(at.width, at.h);
    }
    const bool slender =
        (widths > kLongestBlob &&
         largest_magnitude(significance.data(), length(significance)) > kBeyondKnots) ||
        half_length(levels, strands[s], arc) >= (joined[s] ? kBranchAspect : kLoneAspect) * width;
    if (arc.total() >= min_length && slender && !strays[s]) kept.push_back(std::move(strands[s]));
  }
  return kept;
}

}  // namespace stableridge::core
