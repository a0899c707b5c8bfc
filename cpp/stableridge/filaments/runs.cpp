#include "stableridge/filaments/runs.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/links.hpp"

namespace stableridge::core {
namespace {

/// A dip that costs more evidence than this parts two runs: it is about what a new run must show.
constexpr double kDeepestDip = 6;
/// Few lumps are seen along one run, so their size must be this many times the noise's to count.
constexpr double kLumpy = 2;
/// A slice with under this share of its due is a gap, into which a knot or a bright end spills from more than
/// 1.3 bandwidths away. At a height of so many deviations, chance seldom leaves a slice that empty.
constexpr double kSpill = 0.15;
constexpr double kSpillClarity = 4;
/// An end that turns by more than 30° from the way that it came is a hook.
constexpr double kHookCosine = 0.866;

/// The finer heights at the crest and `aside` to each side stand for a kernel that is short along the strand.
Vector slices_of(const Level& finer, const Strand& strand, double h, double aside) {
  const Space& space = finer.heights->space();
  const auto frames = frames_of(space, strand, h);
  Heights heights(finer);
  Vector slices(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    if (space.ndim() > 3) checkpoint();
    const double* x = strand[i].x.data();
    slices[i] = heights.at(x);
    for (const Vector& across : frames[i])
      slices[i] += 0.6 * (heights.beside(x, across.data(), aside) + heights.beside(x, across.data(), -aside));
    slices[i] /= 1 + 1.2 * static_cast<double>(frames[i].size());
  }
  return slices;
}

}  // namespace

double gain_of(const NoiseLaw& law, const Station& station) {
  return ((station.score > 0 ? std::min(station.score, law.cap) : 0.0) - law.drift) / station.h;
}

Strands runs_of(const Level& level, const Strand& strand) {
  const Index n = strand.size();
  const Arc arc(level.field->space(), strand);
  Vector gain(n);
  for (Index i = 0; i < n; ++i) gain[i] = gain_of(level.law, strand[i]) * arc.share(i);
  // Two runs are one if the dip between them is less than either, and than a new run would have to show.
  const Index first = strand.closed ? std::min_element(gain.begin(), gain.end()) - gain.begin() : 0;
  struct Run {
    Index begin, end;
    double before, after;  // the sums of the gain up to there
  };
  std::vector<Run> runs;
  double sum = 0;
  for (Index i = first; i < first + n; ++i) {
    Run run{i, i + 1, sum, sum + gain[i % n]};
    sum = run.after;
    if (run.after <= run.before) continue;
    for (Index j = length(runs) - 1; j >= 0 && runs[j].after - run.before < kDeepestDip; --j) {
      if (runs[j].before >= run.before) continue;
      if (runs[j].after >= run.after) break;
      run = {runs[j].begin, run.end, runs[j].before, run.after};
      runs.resize(j);
    }
    runs.push_back(run);
  }
  Strands parts;
  for (const Run& run : runs) {
    const bool whole = strand.closed && run.after - run.before - sum < std::min(kDeepestDip, sum / 2);
    if (whole) parts = {strand};
    if (!whole && run.end - run.begin < 2) continue;
    if (!whole) parts.push_back(strand.part(run.begin, run.end));
    parts.back().evidence = whole ? sum : run.after - run.before;
    if (whole) break;
  }
  return parts;
}

void discount_lumps(const Level& level, const Level& finer, Strand& strand) {
  const Space& space = level.field->space();
  const double h = level.bandwidth();
  const double ratio = finer.bandwidth() / h;
  const double rest = std::sqrt(1 - square(ratio));
  const Vector slices = slices_of(finer, strand, h, rest * h);
  for (Index i = 0; i < strand.size() && level.counted && space.ndim() <= 3; ++i) {
    Station& at = strand[i];
    if (at.height > kSpillClarity * at.noise &&
        slices[i] < kSpill * std::pow(ratio, space.ndim()) * at.height)
      at.score = 0;
  }
  const Arc arc(space, strand);
  const Vector smooth = arc.smoothed(slices, rest * h);
  // The variance of the difference between the two kernels, over that of the longer one.
  const double expected = 1 / ratio + 1 - 2 * std::sqrt(2 / (1 + square(ratio)));
  Vector lumps;
  for (Index i = 0; i < strand.size(); ++i) {
    const double unit = level.counted ? strand[i].height / smooth[i] : 1.0;
    if (const double lump = std::abs(slices[i] - smooth[i]) * unit / strand[i].noise; std::isfinite(lump))
      lumps.push_back(lump);
  }
  if (lumps.empty()) return;
  const double excess = median(lumps) / (kNormalMedianDeviation * std::sqrt(expected)) / kLumpy;
  if (!(excess > 1)) return;
  for (Station& station : strand.stations) {
    // The same excess over fewer, heavier samples.
    station.score = std::min(station.score, station.strength / excess);
    station.error *= excess;
  }
}

Strand trimmed(const Level& level, Strand strand) {
  for (Index side = 0; side < 2 && !strand.closed; ++side, strand.reverse()) {
    if (level.counted && strand.ends[0] == End::kBoundary) continue;  // the domain's, and not the filament's
    const Arc arc(level.field->space(), strand);
    Index best = 0;
    Index hooked = 0;
    double most = 0;
    double evidence = 0;
    for (Index cut = 1; cut + 2 < strand.size() && evidence < kOwnEvidence / level.law.rate; ++cut) {
      // A blurred end is strong for a spread or two, and no filament of its own.
      if (arc.position(cut) > 2 * strand[cut].spread)
        evidence += gain_of(level.law, strand[cut - 1]) * arc.share(cut - 1);
      // The level is read far enough in to be clear of that end.
      Vector inside;
      for (Index i = arc.walked(cut, 2 * strand[cut].spread); i <= arc.walked(cut, 7 * strand[cut].spread);
           ++i)
        inside.push_back(strand[i].excess);
      const double full = median(inside);
      double lacking = 0;
      for (Index i = 0; i < cut; ++i)
        lacking += (full / 2 - std::min(strand[i].excess, full)) * arc.share(i) / level.bandwidth();
      if (lacking > most) best = cut;
      most = std::max(most, lacking);
      if (arc.position(cut) > 30 * strand[cut].spread) break;
    }
    // Where the height falls, the ridge often hooks aside.
    const auto hooks = [&](Index at) {
      const Space& space = level.field->space();
      return dot(direction(space, strand[at].x, strand[at + 1].x), Tip(space, strand, arc, at, 0).way) >
             -kHookCosine;
    };
    for (Index at = best;
         at + 3 < strand.size() && arc.position(at) < arc.position(best) + strand[at].spread && hooks(at);
         ++at)
      hooked = at + 1;
    best = std::max(best, hooked);
    while (best + 2 < strand.size() && strand[best].bridged) ++best;
    strand = strand.part(best, strand.size());
  }
  return strand;
}

}  // namespace stableridge::core
