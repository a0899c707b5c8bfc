#include "stableridge/filaments/measures.hpp"

#include <numbers>
#include <numeric>
#include <utility>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/profile_fit.hpp"
#include "stableridge/filaments/smoothing.hpp"

namespace stableridge::core {
namespace {

// Lengths are in spreads.
/// A profile then reaches four spreads out, where a Gaussian is gone.
constexpr double kProfileStep = 1.0 / 3;
/// A kernel narrower than this resolves the profile. A much narrower one would slip between its steps.
constexpr double kMeasuringKernel = 0.55;
/// A width is good to about 5% from a stretch this long over the square of its score.
constexpr double kWindowScores = 200;
constexpr double kLeastWindow = 0.5;
constexpr double kMostWindow = 20;
/// A section's shape is the whole curve's, and shows only in a window this long.
constexpr double kShapeWindow = 2;
/// A ridge wanders by its spread over its score. It is smoothed over this length over its score.
constexpr double kCentreScores = 12;
/// A curve's bend is read over this length, which is clear of its wandering.
constexpr double kBendBlur = 2.5;
/// In bandwidths. Nearer profiles would repeat each other. It is no multiple of a step along the ridge.
constexpr double kDistinctProfiles = 2.23;
/// Noise alone seldom halves the misfit by a hard core.
constexpr double kFlatEvidence = 2;
/// So many windows are looked at for the shape.
constexpr Index kLooked = 8;
/// Times a curve's usual width. Where like lines meet, they are narrower than this.
constexpr double kSwollen = 1.6;
/// The map's widths are seldom wrong by these factors.
constexpr double kWiderThanMap = 1.4;
constexpr double kNarrowerThanMap = 0.4;
/// The blur across a stack's planes widens a line by up to this factor more.
constexpr double kMostOval = 2.5;
/// A round body keeps this share of its height in every direction, at 0.4 of its width from its middle.
constexpr double kRoundShare = 0.5;
/// In a junction, that share differs by less than this between directions, and it is so many times its lines'
/// width.
constexpr double kUneven = 0.25;
constexpr double kLeastBody = 2.5;
/// In a solid, a body is so many times its line's width in every direction.
constexpr double kSolidBody = 1.8;
/// A line that the kernel cannot resolve counts as this share of its width, or it would have no finite
/// contrast.
constexpr double kUnresolved = 1.0 / 3;
constexpr double kRootTwoPi = 2.5066282746310002;

constexpr Profile kProfileSteps = [] {
  Profile steps{};
  std::iota(steps.begin(), steps.end(), -kProfileHalf);
  return steps;
}();

/// Measures one strand. Its stations' profiles are averaged in windows along it, and fitted.
class Surveyor {
 public:
  Surveyor(const Levels& levels, const Strand& strand, const Arc& arc, double spread)
      : levels_(levels),
        space_(levels[0]->space()),
        strand_(strand),
        arc_(arc),
        spread_(spread),
        gauges_(levels.size()) {
    const double score = std::max(1.0, median(strand.values(&Station::strength)));
    window_ = std::clamp(kWindowScores / square(score), kLeastWindow, kMostWindow);
    // The ridge follows the noise, which would sharpen the profile. Smoothing takes that out, and what
    // a second smoothing would move is put back, so that bends keep their place. A line map has taken out
    // most of it already.
    const double deviation = spread_ * std::clamp(kCentreScores / score, 0.5, strand.mapped() ? 0.5 : 3.0);
    const auto [once, twice] = smoothed_places(space_, strand, arc_, deviation);
    for (Index i = 0; i < strand.size(); ++i)
      centre_.push_back(moved(space_, once[i], -1, offset(space_, once[i], twice[i])));
    frames_ = frames_of(space_, centre_, arc_, 2 * spread_);
  }

  void measure(Strand& strand) const {
    std::vector<Index> knots = middles();
    Index count = length(knots);
    std::vector<Reading> readings;
    readings.reserve(count);
    for (const Index knot : knots) readings.push_back(read(knot, window_));
    std::vector<Reading> longer;
    const Index stride = std::max(divide_up(count, kLooked), floor_index(kShapeWindow / window_));
    for (Index k = std::min(stride, count) / 2; k < count && window_ < kShapeWindow; k += stride)
      longer.push_back(read(knots[k], kShapeWindow));
    const Shape& shape = shape_of(longer.empty() ? readings : longer, kFlatEvidence);
    std::vector<Measures> found;
    found.reserve(count);
    for (const Reading& reading : readings) found.push_back(measures_of(reading, shape));
    refit_swellings(readings, found);
    if (strand.mapped()) drop_crossings(knots, found);
    count = length(knots);

    for (Index i = 0, k = 0; i < strand.size(); ++i) {
      while (k + 1 < count && knots[k + 1] <= i) ++k;
      const Index next = std::min(k + 1, count - 1);
      const double span = arc_.position(knots[next]) - arc_.position(knots[k]);
      const double share = span > 0 ? std::max(0.0, arc_.position(i) - arc_.position(knots[k])) / span : 0.0;
      const auto between = [&](double Measures::* member) {
        return std::lerp(found[k].*member, found[next].*member, share);
      };
      strand[i].width = between(&Measures::width);
      strand[i].line_mass = between(&Measures::line_mass);
      strand[i].contrast = between(&Measures::contrast);
      strand[i].error = hypotenuse(strand[i].error, between(&Measures::shift));
    }
  }

 private:
  struct Reading {
    const Level* level;
    double h;  // at which the stretch was found
    std::vector<Profile> profiles;
    /// For each profile: its step, and the kernel's deviation in those steps.
    std::array<double, 2> steps{}, blurs{};
    /// The Gaussian that fits the first profile.
    Section plain{};

    Section fit(Index which, const Shape& shape) const {
      return which == 0 && shape.hardness == 0 ? plain : fit_section(profiles[which], blurs[which], shape);
    }
  };

  struct Measures {
    double width = 0;
    double line_mass = 0;
    double contrast = 0;
    /// How far a slope of the ground has moved the ridge.
    double shift = 0;
    /// The least of the widths in the directions across.
    double narrowest = kInfinity;
  };

  Gauge& gauge(Index level) const {
    if (!gauges_[level]) gauges_[level] = levels_[level]->gauge();
    return *gauges_[level];
  }

  /// The station in the middle of each window. A bridge over a hole has no section to measure.
  std::vector<Index> middles() const {
    const Index count = std::min(strand_.size(), 1 + floor_index(arc_.total() / (1.5 * window_ * spread_)));
    std::vector<Index> all;
    std::vector<Index> shown;
    for (Index k = 0, i = 0; k < count; ++k) {
      while (i + 1 < strand_.size() &&
             arc_.position(i) < arc_.total() * (static_cast<double>(k) + 0.5) / static_cast<double>(count))
        ++i;
      all.push_back(i);
      if (!strand_[i].bridged || gauge(strand_[i].level).read(centre_[i].data())) shown.push_back(i);
    }
    return shown.empty() ? all : shown;
  }

  Reading read(Index knot, double window, double spread) const {
    Index chosen = strand_[knot].level;
    while (chosen + 1 < length(levels_) && levels_[chosen]->bandwidth() > kMeasuringKernel * spread) ++chosen;
    while (chosen > 0 && levels_[chosen - 1]->bandwidth() <= kMeasuringKernel * spread) --chosen;
    const Level& level = *levels_[chosen];
    Reading reading{&level, strand_[knot].h, std::vector<Profile>(space_.ndim() - 1)};
    for (Index a = 0; a < length(reading.profiles); ++a) {
      double blur = 0;
      for (Index b = 0; b < space_.ndim(); ++b)
        blur = hypotenuse(blur, frames_[knot][a][b] * level.deviations[b]);
      reading.steps[a] =
          kProfileStep * spread * std::sqrt(1 + square(blur / spread) - square(level.bandwidth() / spread));
      reading.blurs[a] = blur / reading.steps[a];
    }
    double total = 0;
    Index last = -1;
    arc_.around(knot, 0.6 * window * spread_, [&](Index i, double weight) {
      if (last >= 0 && (strand_[i].bridged ||
                        std::abs(arc_.between(last, i)) < kDistinctProfiles * reading.level->bandwidth()))
        return;
      last = i;
      weight /= arc_.share(i);
      total += weight;
      for (Index a = 0; a < length(reading.profiles); ++a) {
        Profile heights;
        gauge(chosen).read_heights(centre_[i].data(), frames_[i][a].times(reading.steps[a]).data(),
                                   kProfileSteps, heights.data());
        add_scaled(reading.profiles[a].data(), weight, heights.data(), length(heights));
      }
    });
    for (Profile& profile : reading.profiles) {
      for (double& height : profile) height /= total;
    }
    reading.plain = fit_section(reading.profiles[0], reading.blurs[0], shapes_in(space_.ndim())[0]);
    return reading;
  }

  /// The spread is a first guess, and a profile that does not suit its steps is read again.
  Reading read(Index knot, double window) const {
    checkpoint();
    double spread = strand_[knot].spread;
    Reading reading = read(knot, window, spread);
    for (Index round = 0; round < 2; ++round) {
      const Section& section = reading.plain;
      const double fitted =
          hypotenuse(reading.steps[0] * std::sqrt(section.variance), reading.level->bandwidth());
      if (!(section.total > 0) || (fitted < 1.3 * spread && fitted > spread / 1.6)) break;
      reading = read(knot, window, spread = fitted);
    }
    return reading;
  }

  /// A swelling, such as a cell's body, need not have the shape of its line.
  void refit_swellings(const std::vector<Reading>& readings, std::vector<Measures>& found) const {
    Vector widths;
    for (const Measures& measures : found) widths.push_back(measures.width);
    const double usual = median(widths);
    std::vector<Reading> swollen;
    for (Index k = 0; k < length(found); ++k) {
      if (widths[k] > kSwollen * usual) swollen.push_back(readings[k]);
    }
    if (swollen.empty()) return;
    const Shape& shape = shape_of(swollen, 1);
    for (Index k = 0; k < length(found); ++k) {
      if (widths[k] > kSwollen * usual) found[k] = measures_of(readings[k], shape);
    }
  }

  /// Whether a picture is high all round a place, as it is in a body of this width. By a junction they
  /// must be about as high in every direction, and the body large, since crowded arms fill the gaps between
  /// them.
  bool round_body(Index knot, double width, double usual) const {
    bool crowded = false;
    Index middle = knot;
    arc_.around(knot, 0.7 * width, [&](Index i, double /*weight*/) {
      if (strand_[i].junction >= 0 && !std::exchange(crowded, true)) middle = i;
    });
    // A body at a junction reaches no further than its width.
    if (crowded && (width < kLeastBody * usual || std::abs(arc_.between(knot, middle)) > width)) return false;
    constexpr std::array kFactors{0.0, -0.4, 0.4, -1.5, 1.5};
    double low = kInfinity;
    double high = -kInfinity;
    double ground = kInfinity;
    std::array<double, kFactors.size()> heights{};
    for (Index k = 0; k < 6; ++k) {
      const double turn = std::numbers::pi * static_cast<double>(k) / 6;
      const std::array way{width * std::cos(turn), width * std::sin(turn)};
      gauge(strand_[knot].level)
          .estimate_heights(centre_[middle].data(), way.data(), kFactors, heights.data());
      low = std::min({low, heights[1], heights[2]});
      high = std::max({high, heights[1], heights[2]});
      ground = std::min(ground, (heights[3] + heights[4]) / 2);
    }
    const double height = heights[0] - ground;
    return low - ground > kRoundShare * height && (!crowded || high - low < kUneven * height);
  }

  /// A profile that is much wider than the map's line has run along another or into a neighbour, unless there
  /// is a body. One that is far narrower, or in a junction with no body, is as doubtful. If that leaves none,
  /// the map's widths stand.
  void drop_crossings(std::vector<Index>& knots, std::vector<Measures>& found) const {
    const double usual = median(strand_.values(&Station::width));
    const bool all_bridged = std::ranges::all_of(knots, [&](Index knot) { return strand_[knot].bridged; });
    // The map's widths are within a stack's planes, and a section may be longer across them.
    Vector widths;
    for (const Measures& measures : found) widths.push_back(measures.width);
    const double oval =
        space_.ndim() == 3 ? std::clamp(median(std::move(widths)) / usual, 1.0, kMostOval) : 1.0;
    std::vector<bool> swollen(knots.size());
    std::vector<Index> bodies;
    for (Index k = 0; k < length(knots); ++k) {
      swollen[k] = found[k].width > kWiderThanMap * oval * std::min(strand_[knots[k]].width, usual);
      // Where lines meet in a solid, they are wide in only one direction.
      if (swollen[k] &&
          (space_.ndim() == 2 ? round_body(knots[k], found[k].width, usual)
                              : std::min(found[k].narrowest, found[k].width / oval) > kSolidBody * usual))
        bodies.push_back(k);
    }
    std::vector<bool> in_body(knots.size());
    for (const Index k : bodies) {
      for (const Index way : {1, -1}) {
        for (Index n = k; n >= 0 && n < length(knots) && (n == k || !swollen[n]) &&
                          std::abs(arc_.between(knots[k], knots[n])) < found[k].width;
             n += way)
          in_body[n] = true;
      }
    }
    Index kept = 0;
    for (Index k = 0; k < length(knots); ++k) {
      const Station& at = strand_[knots[k]];
      const bool plain =
          !swollen[k] && found[k].width > kNarrowerThanMap * at.width && (all_bridged || !at.bridged);
      if (!(found[k].contrast > 0) || !(plain || in_body[k])) continue;
      knots[kept] = knots[k];
      found[kept++] = found[k];
    }
    for (Index k = 0; k < length(knots) && kept == 0; ++k) {
      const Station& at = strand_[knots[k]];
      const auto across = static_cast<double>(space_.ndim() - 1);
      const double mass = levels_[at.level]->line_mass * at.excess *
                          std::pow(hypotenuse(1, at.width / kFullWidth / at.h), across);
      found[k] = {at.width, mass, mass / std::pow(kRootTwoPi * at.width / kFullWidth, across), 0};
    }
    if (kept > 0) knots.resize(kept);
  }

  /// A hard core must lessen the misfit by the factor `evidence`.
  const Shape& shape_of(const std::vector<Reading>& readings, double evidence) const {
    const std::span<const Shape> shapes = shapes_in(space_.ndim());
    // The mean of its log, so that one window at a crossing does not decide.
    const auto misfit_of = [&](const Shape& shape) {
      double misfit = 0;
      Index count = 0;
      for (Index k = 0; k < length(readings); k += divide_up(length(readings), kLooked), ++count)
        misfit += std::log(std::max(readings[k].fit(0, shape).squared_misfit, 1e-14));
      return misfit / static_cast<double>(count);
    };
    // Most lines are soft. If a half-hard core and a hollow one both fit worse, no other is tried.
    Vector misfits(shapes.size(), kInfinity);
    for (const Index k : {Index{0}, Index{2}, space_.ndim() == 3 ? length(shapes) - 2 : 0}) {
      if (misfits[k] == kInfinity) misfits[k] = misfit_of(shapes[k]);
    }
    if (std::ranges::min(misfits) == misfits[0]) return shapes[0];
    for (Index k = 1; k < length(shapes); ++k)
      misfits[k] = (misfits[k] == kInfinity ? misfit_of(shapes[k]) : misfits[k]) + std::log(evidence);
    return shapes[std::ranges::min_element(misfits) - misfits.begin()];
  }

  /// In a solid, each direction across gives a round section. An oval one has their geometric mean.
  static Measures measures_of(const Reading& reading, const Shape& shape) {
    const Level& level = *reading.level;
    const Index across = length(reading.profiles);
    const auto root = [&](double product) { return across == 1 ? product : std::sqrt(product); };
    const auto raised = [&](double size) { return across == 1 ? size : square(size); };
    Measures out{0, level.line_mass, shape.peak * level.line_mass / raised(kRootTwoPi * level.bandwidth()),
                 0};
    for (Index a = 0; a < across; ++a) {
      const double step = reading.steps[a];
      const double blur = reading.blurs[a];
      const Section section = reading.fit(a, shape);
      out.width = hypotenuse(out.width,
                             step * shape.width * std::sqrt(section.variance / static_cast<double>(across)));
      out.narrowest = std::min(out.narrowest, step * shape.width * std::sqrt(section.variance));
      if (!(section.height > 0)) return {out.width};
      out.line_mass *= root(section.total * raised(step / (kRootTwoPi * level.bandwidth())));
      out.contrast *= root(section.total / raised(std::max(std::sqrt(section.variance), kUnresolved * blur)));
      const double seen = section.variance + square(reading.h / step);
      const double fainter = raised(std::sqrt(seen / (section.variance + square(blur))));
      if (level.log)
        out.shift = hypotenuse(
            out.shift, step * std::min(section.slope * seen * fainter / section.height, std::sqrt(seen)));
    }
    return out;
  }

  const Levels& levels_;
  const Space& space_;
  const Strand& strand_;
  const Arc& arc_;
  double spread_;
  double window_;
  mutable std::vector<std::unique_ptr<Gauge>> gauges_;
  std::vector<Point> centre_;
  std::vector<CrossFrame> frames_;
};

/// Beyond three dimensions profiles are dear and the ground is nil, so the Hessian tells the shape.
void measure_by_bends(const Levels& levels, const Arc& arc, double spread, Strand& strand) {
  const Space& space = levels[0]->space();
  const auto across = static_cast<double>(space.ndim() - 1);
  Vector bends(strand.size(), kNaN);
  for (Index i = 0; i < strand.size(); ++i) {
    checkpoint();
    const auto gauge = levels[strand[i].level]->gauge();
    if (strand[i].bridged || !gauge->read(strand[i].x.data())) continue;
    // With few samples the bends across spread out, and only their mean is true.
    const Point& way = strand[i].way;
    bends[i] = 0;
    for (Index a = 0, d = space.ndim(); a < d; ++a)
      bends[i] += (way[a] * dot(&gauge->hessian[a * d], way.data(), d) - gauge->hessian[a * (d + 1)]) /
                  across / gauge->height;
  }
  bends = smoothed(strand, arc, bends, kMostWindow / 4 * spread);
  for (Index i = 0; i < strand.size(); ++i) {
    Station& station = strand[i];
    const double bend = std::min(bends[i] > 0 ? bends[i] : square(station.h / station.spread), 1.0);
    station.width = kFullWidth * station.h * std::sqrt(1 / bend - 1);
    station.line_mass =
        levels[station.level]->line_mass * std::max(0.0, station.excess) * std::pow(bend, -across / 2);
    const double deviation = std::max(station.width / kFullWidth, kUnresolved * station.h);
    station.contrast = std::exp(std::log(station.line_mass) - across * std::log(kRootTwoPi * deviation));
  }
}

}  // namespace

void measure(const Levels& levels, Strand& strand) {
  const Space& space = levels[0]->space();
  const Arc arc(space, strand);
  const double spread = median(strand.values(&Station::spread));
  space.ndim() > 3 ? measure_by_bends(levels, arc, spread, strand)
                   : Surveyor(levels, strand, arc, spread).measure(strand);
  // Blur of a variance v pulls a bend inwards by κ·v/2. A known blur along the strand shows κ.
  const double deviation = kBendBlur * spread;
  const auto [once, twice] = smoothed_places(space, strand, arc, deviation);
  for (Index i = 0; i < strand.size(); ++i) {
    Station& station = strand[i];
    const Point way = heading(space, once, arc, i, station.h);
    Point pull = offset(space, once[i], twice[i]).times(1 / deviation);
    pull.add(-dot(pull, way), way);
    const double blur = hypotenuse(station.h, station.width / kFullWidth);
    station.error = hypotenuse(station.error, norm(pull) * blur / deviation * blur);
    if (station.bridged) station.error = hypotenuse(station.error, blur / 2);
  }
}

}  // namespace stableridge::core
