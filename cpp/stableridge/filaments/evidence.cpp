#include "stableridge/filaments/evidence.hpp"

#include <bit>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/links.hpp"
#include "stableridge/filaments/tune.hpp"
#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {
namespace {

// Lengths are in bandwidths. If smoothed white noise has deviation 1, an entry on the diagonal of its
// Hessian has √¾, the difference of two has 1, and an entry of its gradient has √½.
constexpr double kBendNoise = 0.8660254037844386;
constexpr double kSlopeNoise = 0.7071067811865476;
/// Here a filament of the kernel's own width has fallen to a fifth of its height.
constexpr double kFlank = 2.5;
/// The deviation of the difference between the heights at the crest and there: √(2 − 2·exp(−2.5²/4)).
constexpr double kFlankNoise = 1.2573;
/// Down the side of a round cluster, at a radius r, the density bends across by its slope over r. A
/// shorter spoke than this is no run.
constexpr double kLeastSpoke = 3;
/// Nearly equal bends across and along are the top of a cluster or a crossing, where a ridge would turn.
constexpr double kLeastElongation = 0.2;
/// A run needs a point that is well over the drift, so a seed has this many times that.
constexpr double kSeed = 1.5;
constexpr double kWeakSeed = 1.2;
/// The search's points are corrected afterwards, and its ends are cut by the evidence.
constexpr double kTolerance = 1e-3;
constexpr double kShortestStep = 0.06;
/// A profile wider than this many bandwidths looks the same from here.
constexpr double kWidestSpread = 8;

/// Among few samples the bends are bounded, so noise reaches fewer of its deviations. This much of it is
/// left.
double tail_of(const Jet& jet) { return jet.is_log ? 1 / (1 + P("FEW", 0.5) * jet.noise) : 1.0; }

double concavity(const LocalGeometry& geometry) {
  return -geometry.eigenvalues()[1] / (kBendNoise * geometry.jet().noise * tail_of(geometry.jet()));
}
double elongation(const LocalGeometry& geometry) {
  return geometry.eigengap() / (geometry.jet().noise * tail_of(geometry.jet()));
}

Criterion stands_out(double least) {
  return [least](const LocalGeometry& geometry, const double*) {
    const bool line = geometry.eigengap() > -kLeastElongation * geometry.eigenvalues()[1];
    return line && concavity(geometry) > least ? End::kNone : End::kFaded;
  };
}

/// Seeds are ranked by their
/// strength, and look uphill, so that no frame or order of the data has a say.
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
            std::min(concavity(geometry), elongation(geometry)) < P("SCREEN", 0.6) * least)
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

/// What is read at each station of a strand. The bends are in heights.
struct Readings {
  explicit Readings(Index count)
      : concave(count), elongated(count), bend(count), scatter(count), tail(count, 1.0) {}

  Vector concave, elongated, bend, scatter, tail;
  /// For each side of each direction across: the heights at one flank and at two.
  std::array<std::array<Vector, 2>, 4> flanks;
};

/// A Gaussian profile's deviation in bandwidths, from its bend and its rise over the far flank.
double spread_of(double bend, double rise) {
  double variance = 1;
  for (Index round = 0; round < 12 && bend > 0; ++round)
    variance =
        std::clamp(rise / bend / -std::expm1(-2 * square(kFlank) / variance), 1.0, square(kWidestSpread));
  return std::sqrt(variance);
}

/// For each unit of length. A knot counts for no more than the cap, and a crossing for no less than nothing
/// at all.
double gain_of(const Level& level, const Station& station) {
  return ((station.score > 0 ? std::min(station.score, level.law.cap) : 0.0) - level.law.drift) /
         level.bandwidth();
}

class Scorer {
 public:
  explicit Scorer(const Level& level)
      : level_(level),
        space_(level.field->space()),
        geometry_(*level.field, 1, level.counted),
        heights_(level),
        h_(level.bandwidth()) {}

  void score(Strand& strand) {
    const Arc arc(space_, strand);
    Readings at = read(strand);
    // The surroundings change slowly, so they are averaged further along the strand than the crest is.
    for (auto& side : at.flanks) {
      for (Vector& flank : side) flank = arc.smoothed(flank, P("FS", 1.0) * h_);
    }
    const Vector crest = arc.smoothed(strand.values(&Station::height), P("FS", 1.0) * h_);
    const Vector concave = arc.smoothed(at.concave, P("CS", 1.0) * h_);
    const Vector elongated = arc.smoothed(at.elongated, P("CS", 1.0) * h_);
    const Vector strong = arc.smoothed(at.bend, h_);
    const Vector sheet = sheet_share(arc, at, crest);
    Vector rise(strand.size());
    for (Index i = 0; i < strand.size(); ++i) {
      Station& station = strand[i];
      double two_sided = kInfinity;
      double ground = 0;
      for (Index side = 0; side < sides(); ++side) {
        const auto& [near, far] = at.flanks[side];
        const double slope = slope_to(at, side, i);
        // A ground that goes on falling on this side, and drops away on the other, is a slope cut by an edge.
        const double onward = std::max(0.0, near[i] - far[i] + slope);
        const double lopsided =
            std::max(0.0, near[i] - at.flanks[side ^ 1][0][i] - 2 * slope - P("LOP", 2) * station.noise);
        const double flank = near[i] - slope + std::min(P("ONW", 1.5) * onward, lopsided) +
                             (level_.counted ? 0.0 : P("RING", 0.1) * lopsided);
        const double noise = level_.counted ? (1 + std::sqrt(flank / crest[i])) / 2 : 1.0;
        // Beside an edge the other scores are high for nothing, so this one must show more.
        const double alone = P("ALONE", 0.7) * std::min(1.0, lopsided / station.noise);
        two_sided = std::min(two_sided,
                             (crest[i] - flank) / (kFlankNoise * noise * station.noise * at.tail[i]) - alone);
        ground += std::min(near[i] - slope_to(at, side, i), far[i] - 2 * slope_to(at, side, i)) /
                  static_cast<double>(sides());
      }
      station.score = std::min({P("CW", 1.0) * concave[i], P("EW", 1.3) * elongated[i], two_sided});
      station.score /= 1 + P("SHEET", 0.4) * sheet[i];
      station.strength = std::min(two_sided, strong[i] / (kBendNoise * station.noise));
      station.excess = station.height - ground;
      rise[i] = crest[i] - ground;
    }
    const Vector bend = arc.smoothed(at.bend, 4 * h_);
    const Vector scatter = arc.smoothed(at.scatter, 2 * h_);
    const Vector broad = arc.smoothed(strand.values(&Station::height), 4 * h_);
    rise = arc.smoothed(rise, 4 * h_);
    for (Index i = 0; i < strand.size(); ++i) {
      strand[i].spread = h_ * spread_of(bend[i], rise[i]);
      strand[i].line_mass = level_.line_mass * rise[i] * std::pow(strand[i].spread / h_, space_.ndim() - 1);
      // Samples that crowd the crest pull it less than even ones would. For a Gaussian line with a bend c
      // of log f, the gradient's variance is smaller by this.
      const double c = level_.counted ? std::clamp(bend[i] / broad[i], 0.0, 0.95) : 0.0;
      strand[i].error = h_ * kSlopeNoise / scatter[i] * std::sqrt((1 - c) / std::pow(1 - c / 2, 1.5));
    }
  }

 private:
  /// Beyond three dimensions, the two directions that bend least speak for the rest.
  Index sides() const { return space_.ndim() == 2 ? 2 : 4; }

  /// How much of a flank's height is a slope of the ground. It must go on beyond both flanks: an edge does
  /// not.
  double slope_to(const Readings& at, Index side, Index i) const {
    if (level_.counted) return 0;
    const double here = at.flanks[side][1][i] - at.flanks[side][0][i];
    const double there = at.flanks[side ^ 1][0][i] - at.flanks[side ^ 1][1][i];
    return std::max(std::min(here, there), std::min(std::max(here, there), 0.0));
  }

  /// From 0 to 1, how far the strand lies in a thin sheet: the ground goes on one way across, and not the
  /// other.
  Vector sheet_share(const Arc& arc, const Readings& at, const Vector& crest) const {
    Vector share(crest.size());
    if (space_.ndim() != 3 || !level_.counted) return share;
    std::array<Vector, 2> grounds{share, share};
    for (Index side = 0; side < 4; ++side) {
      for (const Vector& flank : at.flanks[side])
        add_scaled(grounds[side / 2].data(), 0.25, flank.data(), length(crest));
    }
    for (Vector& ground : grounds) ground = arc.smoothed(ground, 4 * h_);
    // The flanks of a lone filament have up to a tenth of its height.
    for (Index i = 0; i < length(crest); ++i)
      share[i] =
          std::max(0.0, (grounds[0][i] - grounds[1][i]) / (grounds[0][i] + grounds[1][i] + crest[i] / 10));
    return share;
  }

  Readings read(Strand& strand) {
    const Index d = space_.ndim();
    Readings at(strand.size());
    for (auto& side : at.flanks) side = {Vector(strand.size(), kNaN), Vector(strand.size(), kNaN)};
    const auto frames = frames_of(space_, strand, h_);
    for (Index i = 0; i < strand.size(); ++i) {
      Station& station = strand[i];
      if (d > 3) checkpoint();
      if (!geometry_.locate(station.x.data(), false)) continue;
      const Jet& jet = geometry_.jet();
      station.height = level_.counted ? level_.height_of(jet) : heights_.at(station.x.data());
      const double unit = level_.counted ? station.height : std::exp(jet.log_factor);
      station.noise = jet.noise * unit;
      at.tail[i] = tail_of(jet);
      // A knot of any strength counts for little more than the cap, before its score spreads along the
      // strand.
      const double most = P("MOST", 3) * level_.law.cap;
      const double spoke = std::abs(geometry_.slopes()[0]) / kLeastSpoke / (kBendNoise * jet.noise);
      at.concave[i] = std::clamp(concavity(geometry_) - spoke, -most, most);
      at.elongated[i] = std::min(elongation(geometry_), most);
      double looseness = 0;
      for (Index j = 1; j < d; ++j) looseness += square(jet.noise / geometry_.eigenvalues()[j]);
      at.scatter[i] = 1 / std::sqrt(looseness);
      at.bend[i] = -unit * (geometry_.eigenvalues()[1] + geometry_.eigenvalues()[sides() / 2]) / 2;
      for (Index side = 0; side < sides(); ++side) {
        const double* across = geometry_.eigenvector(1 + side / 2);
        const double sign = std::copysign(
            1.0, dot(across, frames[i][0].data(), d) + (d > 2 ? dot(across, frames[i][1].data(), d) : 0.0));
        for (Index far = 0; far < 2; ++far)
          at.flanks[side][far][i] =
              heights_.beside(station.x.data(), across,
                              (side % 2 == 0 ? sign : -sign) * kFlank * h_ * static_cast<double>(1 + far));
      }
    }
    return at;
  }

  const Level& level_;
  const Space& space_;
  LocalGeometry geometry_;
  Heights heights_;
  double h_;
};

}  // namespace

std::vector<std::vector<Vector>> frames_of(const Space& space, const Strand& strand, double reach) {
  const Index d = space.ndim();
  const Arc arc(space, strand);
  std::vector<std::vector<Vector>> frames(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    std::vector<Vector> basis{heading(space, strand, arc, i, reach)};
    if (d == 2) basis.push_back({-basis[0][1], basis[0][0]});
    // Gram–Schmidt on the last station's directions, and failing those on the axes.
    const Index inherited = i > 0 ? length(frames[i - 1]) : 0;
    for (Index k = 0; length(basis) < std::min<Index>(d, 3); ++k) {
      Vector next = k < inherited ? frames[i - 1][k] : Vector(d);
      if (k >= inherited) next[k - inherited] = 1;
      for (const Vector& known : basis) add_scaled(next.data(), -dot(next, known), known.data(), d);
      if (norm(next) < 0.4) continue;
      multiply(next, 1 / norm(next));
      basis.push_back(std::move(next));
    }
    frames[i].assign(basis.begin() + 1, basis.end());
  }
  return frames;
}

Strands scored_ridge(const Level& level, Index index, const Domain& domain) {
  const Field& field = *level.field;
  const Space& space = field.space();
  Search search{field, 1, level.counted, both(within(domain), stands_out(P("KEEP", 0.3) * level.law.drift))};
  search.tolerance = kTolerance;
  search.shortest_step = kShortestStep;
  const Seeds seeds = strong_seeds(search, rows_of(level.starts, space.ndim()),
                                   (level.thorough ? kWeakSeed : kSeed) * level.law.drift);

  Strands strands;
  for (const Curve& curve : stitched(field, trace(search, seeds))) {
    if (curve.length < field.scale()) continue;
    Strand& strand = strands.emplace_back();
    strand.closed = curve.closed;
    for (Index side = 0; side < 2; ++side)
      strand.ends[side] = curve.ends[side] == End::kBoundary ? End::kBoundary : End::kFaded;
    for (Index p = 0; p < curve.points.size(); ++p) {
      strand.stations.push_back(
          {{curve.points.point(p), curve.points.point(p) + space.ndim()}, index, field.scale()});
      strand.stations.back().spread = field.scale();
    }
  }
  // A faint filament's ridge breaks wherever the noise outweighs it for a moment.
  strands = linked(space, std::move(strands), P("LINK", 4.0), [](const Gap&) { return true; });
  parallel(length(strands), 4, [&](Chunks& chunks) {
    Scorer scorer(level);
    for (Range range; chunks.next(range);) {
      for (Index s = range.begin; s < range.end; ++s) scorer.score(strands[s]);
    }
  });
  return strands;
}

Strands runs_of(const Level& level, const Strand& strand) {
  const Index n = strand.size();
  const Arc arc(level.field->space(), strand);
  Vector gain(n);
  for (Index i = 0; i < n; ++i) gain[i] = gain_of(level, strand[i]) * arc.share(i);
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
    for (Index j = length(runs) - 1; j >= 0 && runs[j].after - run.before < P("DIP", 6); --j) {
      if (runs[j].before >= run.before) continue;
      if (runs[j].after >= run.after) break;
      run = {runs[j].begin, run.end, runs[j].before, run.after};
      runs.resize(j);
    }
    runs.push_back(run);
  }
  Strands parts;
  for (const Run& run : runs) {
    const bool whole = strand.closed && run.after - run.before - sum < std::min(P("DIP", 6), sum / 2);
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
  // The finer heights at the crest and a bandwidth to each side stand for a kernel that is short along the
  // strand.
  const double rest = std::sqrt(1 - square(ratio));
  const auto frames = frames_of(space, strand, h);
  Heights heights(finer);
  Vector slices(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    if (space.ndim() > 3) checkpoint();
    const double* x = strand[i].x.data();
    slices[i] = heights.at(x);
    for (const Vector& across : frames[i])
      slices[i] +=
          0.6 * (heights.beside(x, across.data(), rest * h) + heights.beside(x, across.data(), -rest * h));
    slices[i] /= 1 + 1.2 * static_cast<double>(frames[i].size());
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
  const double excess = median(lumps) / (kNormalMedianDeviation * std::sqrt(expected)) / P("LUMP", 2);
  if (!(excess > 1)) return;
  for (Station& station : strand.stations) {
    // The same excess over fewer, heavier samples.
    station.score = std::min(station.score, station.strength / excess);
    station.error *= excess;
  }
}

Strand trimmed(const Level& level, Strand strand) {
  for (Index side = 0; side < 2 && !strand.closed; ++side, strand.reverse()) {
    const Arc arc(level.field->space(), strand);
    Index best = 0;
    double most = 0;
    double evidence = 0;
    for (Index cut = 1; cut + 2 < strand.size() && evidence < P("TAIL", 3) / level.law.rate; ++cut) {
      // A blurred end is strong for a spread or two, and no filament of its own.
      if (arc.position(cut) > 2 * strand[cut].spread)
        evidence += gain_of(level, strand[cut - 1]) * arc.share(cut - 1);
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
    while (best + 2 < strand.size() && strand[best].bridged) ++best;
    strand = strand.part(best, strand.size());
  }
  return strand;
}

}  // namespace stableridge::core
