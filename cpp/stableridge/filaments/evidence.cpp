#include "stableridge/filaments/evidence.hpp"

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
/// A profile wider than this many bandwidths looks the same from here.
constexpr double kWidestSpread = 8;
/// With a noise of ν, which is that of about 1/ν² samples, noise reaches 1/(1 + this · ν) as far.
constexpr double kFewSamples = 0.5;
/// The three tests of a line: it bends down, it is longer than wide, and both flanks are lower. This weight
/// of the second lets each of them fail about as often on a faint line.

constexpr double kElongatedWeight = 1.3;
/// In caps. A knot of any strength counts for no more, before its score spreads along the strand.
constexpr double kMostScore = 3;
/// Flanks that differ by more than this many deviations have an edge between them.
constexpr double kLopsided = 2;
/// There the higher flank is taken to go on rising towards the crest, and a little faster for its bend.
constexpr double kOnward = 1.5;
/// Lenses and sharpening leave a bright rim on an image's edges, of up to this share of the step.
constexpr double kRinging = 0.1;
/// Beside an edge the other tests pass for nothing, so the flanks must show this many deviations more.
constexpr double kAlone = 0.7;
/// In a thin sheet one of the two bends is given, and noise has only the other to supply: about √2 − 1.
constexpr double kSheet = 0.4;

/// Among few samples the bends are bounded, so noise reaches fewer of its deviations. This much of it is
/// left.
double tail_of(const Jet& jet) { return jet.is_log ? 1 / (1 + kFewSamples * jet.noise) : 1.0; }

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
  for (Index round = 0; round < 12 && bend > 0; ++round) {
    const double before = std::exchange(
        variance,
        std::clamp(rise / bend / (1 - std::exp(-2 * square(kFlank) / variance)), 1.0, square(kWidestSpread)));
    if (std::abs(variance - before) < 1e-9) break;
  }
  return std::sqrt(variance);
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
    Vector crest = strand.values(&Station::height);
    Vector broad = crest;
    Vector strong = at.bend;
    std::vector<Vector*> noisy{&crest, &strong, &at.concave, &at.elongated, &at.scatter};
    for (Index side = 0; side < sides(); ++side) {
      for (Vector& flank : at.flanks[side]) noisy.push_back(&flank);
    }
    arc.smooth(noisy, h_);
    const Vector sheet = sheet_share(arc, at, crest);

    Vector rise(strand.size());
    Vector own = rise;
    Vector whole = rise;
    for (Index i = 0; i < strand.size(); ++i) {
      Station& station = strand[i];
      double two_sided = kInfinity;
      double ground = 0;
      double valley = -kInfinity;
      double lowest = kInfinity;
      for (Index side = 0; side < sides(); ++side) {
        const auto& [near, far] = at.flanks[side];
        const double slope = slope_to(at, side, i);
        // A ground that goes on falling on this side, and drops away on the other, is a slope cut by an edge.
        const double onward = std::max(0.0, near[i] - far[i] + slope);
        const double lopsided =
            std::max(0.0, near[i] - at.flanks[side ^ 1][0][i] - 2 * slope - kLopsided * station.noise);
        const double flank =
            near[i] - slope + std::min(kOnward * onward, lopsided) +
            (level_.counted ? 0.0 : kRinging * (lopsided + std::max(0.0, far[i] - 2 * slope - crest[i])));
        const double noise = level_.counted ? (1 + std::sqrt(flank / crest[i])) / 2 : 1.0;

        const double alone = kAlone * std::min(1.0, lopsided / station.noise);
        two_sided = std::min(two_sided,
                             (crest[i] - flank) / (kFlankNoise * noise * station.noise * at.tail[i]) - alone);
        const double bottom = std::min(near[i] - slope, far[i] - 2 * slope);
        ground += bottom / static_cast<double>(sides());
        valley = std::max(valley, near[i] - slope);
        lowest = std::min(lowest, bottom);
      }
      station.score = std::min({at.concave[i], kElongatedWeight * at.elongated[i], two_sided});
      station.score /= 1 + kSheet * sheet[i];
      station.strength = std::min(two_sided, strong[i] / (kBendNoise * station.noise));
      station.excess = station.height - ground;
      rise[i] = crest[i] - ground;
      own[i] = crest[i] - valley;
      whole[i] = crest[i] - lowest;
    }
    // A profile's shape changes slowly.
    Vector& bend = at.bend;
    arc.smooth({&bend, &broad, &rise, &own, &whole}, 4 * h_);
    for (Index i = 0; i < strand.size(); ++i) {
      strand[i].spread = h_ * spread_of(bend[i], rise[i]);
      strand[i].prominence = own[i] > 0 ? own[i] / whole[i] : 0.0;
      strand[i].line_mass = level_.line_mass * rise[i] * std::pow(strand[i].spread / h_, space_.ndim() - 1);
      // Samples that crowd the crest pull it less than even ones would. For a Gaussian line with a bend c
      // of log f, the gradient's variance is smaller by this.
      const double c = level_.counted ? std::clamp(bend[i] / broad[i], 0.0, 0.95) : 0.0;
      strand[i].error = h_ * kSlopeNoise / at.scatter[i] * std::sqrt((1 - c) / std::pow(1 - c / 2, 1.5));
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
    arc.smooth({&grounds.front(), &grounds.back()}, 4 * h_);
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
      const double most = kMostScore * level_.law.cap;
      const double spoke = std::abs(geometry_.slopes()[0]) / kLeastSpoke / (kBendNoise * jet.noise);
      at.concave[i] = std::clamp(concavity(geometry_) - spoke, -most, most);
      at.elongated[i] = std::min(elongation(geometry_), most);
      double looseness = 0;
      for (Index j = 1; j < d; ++j) looseness += square(jet.noise / geometry_.eigenvalues()[j]);
      // Noise also turns the direction across, which lets in some of the slope along.
      looseness *= 1 + square(geometry_.slopes()[0] / geometry_.eigengap()) / 2;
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

double concavity(const LocalGeometry& geometry) {
  return -geometry.eigenvalues()[1] / (kBendNoise * geometry.jet().noise * tail_of(geometry.jet()));
}

double elongation(const LocalGeometry& geometry) {
  return geometry.eigengap() / (geometry.jet().noise * tail_of(geometry.jet()));
}

void score(const Level& level, Strands& strands) {
  parallel(length(strands), 4, [&](Chunks& chunks) {
    Scorer scorer(level);
    for (Range range; chunks.next(range);) {
      for (Index s = range.begin; s < range.end; ++s) scorer.score(strands[s]);
    }
  });
}

}  // namespace stableridge::core
