#include "stableridge/filaments/crests.hpp"

#include <bit>
#include <utility>

#include "stableridge/filaments/evidence.hpp"
#include "stableridge/filaments/links.hpp"
#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {
namespace {

/// Nearly equal bends across and along are the top of a cluster or a crossing, where a ridge would turn.
constexpr double kLeastElongation = 0.2;
/// A run needs a point that is well over the drift, so a seed has this many times that.
constexpr double kSeed = 1.5;
constexpr double kWeakSeed = 1.2;
/// The search's points are corrected afterwards, and its ends are cut by the evidence.
constexpr double kTolerance = 1e-3;
constexpr double kShortestStep = 0.06;
/// A start up to a bandwidth off the crest has this share of the bend there.
constexpr double kScreen = 0.6;
/// A ridge is followed down to this share of the drift, so that a run can go on through a dip.
constexpr double kKeep = 0.3;
/// In bandwidths. A faint filament's ridge breaks for so long wherever the noise outweighs it.
constexpr double kLongestBreak = 4;

Criterion stands_out(double least) {
  return [least](const LocalGeometry& geometry, const double*) {
    const bool line = geometry.eigengap() > -kLeastElongation * geometry.eigenvalues()[1];
    return line && concavity(geometry) > least ? End::kNone : End::kFaded;
  };
}

/// Seeds are ranked by their strength, and look uphill, so that no frame or order of the data has a say.
Seeds strong_seeds(const Search& search, Rows starts, double least) {
  const Index d = starts.ndim;
  Seeds found{{d, 1}, {}};
  if (d > 3) found = seeds_from(search, starts);  // samples lie far from their ridge there
  if (d > 3) starts = found.points.rows();
  constexpr Index kGrain = 256;
  std::vector<std::pair<Vector, Vector>> pieces(divide_up(starts.count, kGrain));
  parallel(starts.count, kGrain, [&](Chunks& chunks) {
    Follower follower(search);
    LocalGeometry& geometry = follower.geometry();
    for (Range range; chunks.next(range);) {
      auto& [rows, strengths] = pieces[range.begin / kGrain];
      for (Index i = range.begin; i < range.end; ++i) {
        if (!geometry.locate(starts[i], false) ||
            std::min(concavity(geometry), elongation(geometry)) < kScreen * least)
          continue;
        Coordinates step;
        Coordinates guess;
        for (Index j = 1; j < d; ++j) step[j - 1] = -geometry.slopes()[j] / geometry.eigenvalues()[j];
        if (dot(step.data(), step.data(), d - 1) > 1) continue;
        geometry.combine(1, step.data(), guess.data());
        search.field.space().move(starts[i], search.field.scale(), guess.data(), step.data());
        if (follower.settle(step.data(), 0.7) != End::kNone ||
            std::min(concavity(geometry), elongation(geometry)) < least)
          continue;
        double* tangent = follower.row() + d;
        const double uphill = std::copysign(1.0, dot(tangent, geometry.jet().gradient().data(), d));
        for (Index a = 0; a < d; ++a) tangent[a] *= uphill;
        append(rows, follower.row(), found.points.width());
        strengths.push_back(concavity(geometry));
      }
    }
  });
  Seeds seeds{{d, 1}, {}};
  for (const auto& [rows, strengths] : pieces) {
    append(seeds.points.values, rows.data(), length(rows));
    for (const double strength : strengths)
      seeds.starts.push_back(std::bit_cast<std::int32_t>(static_cast<float>(strength)) >> 8);
  }
  return seeds;
}

Strand strand_of(const Curve& curve, Index level, const Field& field) {
  Strand strand;
  strand.closed = curve.closed;
  for (Index side = 0; side < 2; ++side)
    strand.ends[side] = curve.ends[side] == End::kBoundary ? End::kBoundary : End::kFaded;
  strand.stations.reserve(curve.points.size());
  for (Index p = 0; p < curve.points.size(); ++p) {
    const double* x = curve.points.point(p);
    strand.stations.push_back({{x, x + field.ndim()}, level, field.scale()});
    strand.stations.back().spread = field.scale();
  }
  return strand;
}

}  // namespace

Strands scored_ridge(const Level& level, Index index, const Domain& domain) {
  const Field& field = *level.field;
  const Space& space = field.space();
  Search search{field, 1, level.counted, both(within(domain), stands_out(kKeep * level.law.drift))};
  search.tolerance = kTolerance;
  search.shortest_step = kShortestStep;
  const double least = (level.thorough ? kWeakSeed : kSeed) * level.law.drift;
  std::vector<Curve> curves = trace(search, strong_seeds(search, rows_of(level.starts, space.ndim()), least));
  curves = stitched(field, std::move(curves));
  std::erase_if(curves, [&](const Curve& curve) { return curve.length < field.scale(); });

  // Most of this is noise, and there is much of it, so each curve is freed as soon as it is copied.
  Strands strands(curves.size());
  parallel_for(length(curves), 64, [&](Index c) {
    strands[c] = strand_of(std::exchange(curves[c], Curve(space.ndim())), index, field);
  });
  strands = linked(space, std::move(strands), kLongestBreak, [](const Gap&) { return true; });
  score(level, strands);
  return strands;
}

}  // namespace stableridge::core
