#include "stableridge/sample_search/tracks.hpp"

#include <utility>

#include "stableridge/geometry/linear_algebra.hpp"
#include "stableridge/geometry/small_eigen.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

/// A start may be this far from its crest, since starts are up to two deviations apart.
constexpr double kSeedShift = 1.25;
/// A step gains its bend in deviations of the noise, less this. It is over kDrift, since a raw bend flatters.
constexpr double kTrackDrift = 1.8;
/// A track may lose this much on trust, and then what it has gained, up to about the price of an end.
constexpr double kFirstLoss = 1.5;
constexpr double kLongestLoss = 4;
/// A step loses no more than this while its height is within this share of a bend of the line's last.
constexpr double kHiddenLoss = 0.35;
constexpr double kTrackSill = 0.3;
/// A bend of so many deviations is half believed, for the place of the crest and for its way.
constexpr double kHalfTrust = 2;
/// A steep slope across is a neighbour's. This share of it adds to the doubt about the crest.
constexpr double kSlopeDoubt = 0.4;
/// Where the line bends less than usual, as in a crossing, this many times the lack adds to the doubt about
/// its way.
constexpr double kLackDoubt = 3;
/// The usual bend takes this share of each new one.
constexpr double kMemory = 0.3;
/// The shares of the Hessian's turn and of the shift by which the way changes. With more, a track would
/// weave.
constexpr double kTurnGain = 0.6;
constexpr double kSteer = 0.5;
/// For each deviation of length. The smoothing leaves no tighter bend than one of radius three.
constexpr double kMostShift = 0.5;
constexpr double kMostTurn = 0.3;
/// Two crests are at least two deviations apart, so one this near, at an angle with this cosine, is the same
/// line.
constexpr double kBeside = 0.8;
constexpr double kSeedBeside = 1.0;
constexpr double kAlongCosine = 0.8;

/// `Size` is a constant in a plane or a solid, so that the short loops unroll.
template <class Size>
class Tracker {
 public:
  Tracker(Size d, const SearchedLevel& level, const Ground& ground)
      : d_(d),
        level_(level),
        space_(level.space()),
        ground_(ground),
        gauge_(level.gauge()),
        trail_(space_, 5 * level.bandwidth(), ground.starts),
        vectors_(d * d),
        matrix_(d * d) {}

  /// False if there is no new line at the start.
  bool follow(const double* start, Track& track) {
    Step seed;
    std::copy_n(start, +d_, seed.x.data());
    if (!find_line(seed) || passed(seed, kSeedBeside)) return false;
    usual_ = 0;
    if (!read(seed)) return false;
    const double usual = usual_;
    steps_.assign(1, seed);
    evidence_ = 0;
    extend(0);
    std::reverse(steps_.begin(), steps_.end());
    for (Step& step : steps_) {
      for (Index a = 0; a < d_; ++a) step.way[a] = -step.way[a];
      step.reading.slope = -step.reading.slope;
    }
    usual_ = usual;
    extend(length(steps_));

    track.ndim = d_;
    track.rows.resize(4 * d_ * length(steps_));
    track.readings.clear();
    for (double* row = track.rows.data(); const Step& step : steps_) {
      for (const Array* part : {&step.x, &step.way, &step.across.front(), &step.across.back()})
        row = std::copy_n(part->data(), +d_, row);
      track.readings.push_back(step.reading);
    }
    return steps_.size() > 2;
  }

 private:
  using Array = std::array<double, std::is_integral_v<Size> ? kMaxDimension : Index{Size()}>;
  struct Step {
    Array x, way;
    std::array<Array, 2> across{};
    Reading reading;
  };

  void move(Array& x, double factor, Array step) const {
    scale(step, level_.bandwidth());
    space_.plain() ? add_scaled(x.data(), factor, step.data(), d_)
                   : space_.move(x.data(), factor, step.data(), x.data());
  }

  Array offset(const double* from, const double* to) const {
    Array way;
    if (!space_.plain()) space_.displacement(from, to, way.data());
    for (Index a = 0; a < d_; ++a) way[a] = (space_.plain() ? to[a] - from[a] : way[a]) * unit_;
    return way;
  }

  double size_of(const Array& vector) const { return std::sqrt(dot(vector.data(), vector.data(), d_)); }
  void scale(Array& vector, double factor) const {
    for (Index a = 0; a < d_; ++a) vector[a] *= factor;
  }
  const double* vector(Index j) const { return &vectors_[j * d_]; }
  double slope_along(const double* way) const { return dot(gauge_->gradient.data(), way, d_); }

  /// Moves a start onto its crest, and gives it the line's way. False if there is none.
  bool find_line(Step& seed) {
    if (passed_closely(seed.x) || !gauge_->read(seed.x.data())) return false;
    algebra_.symmetric_eigen(gauge_->hessian.data(), d_, values_.data(), vectors_.data());
    if (!(line_bend(values_.data()) > ground_.least_score * kBendNoise * gauge_->least_noise)) return false;
    Array shift{};
    for (Index j = 1; j < d_; ++j)
      add_scaled(shift.data(), -slope_along(vector(j)) / values_[j], vector(j), d_);
    if (!(size_of(shift) < kSeedShift)) return false;
    move(seed.x, 1, shift);
    // It looks uphill, so that no frame has a say.
    std::copy_n(vector(0), +d_, seed.way.data());
    scale(seed.way, std::copysign(1.0, slope_along(vector(0))));
    return true;
  }

  /// Whether an earlier step has come within `reach`, and `test` holds for its way.
  template <class Test>
  bool any_near(const Array& x, double reach, const Test& test) const {
    return trail_.any_near(x.data(), reach * level_.bandwidth(), [&](Index i) {
      const Array gap = offset(x.data(), &marks_[2 * i * d_]);
      return dot(gap.data(), gap.data(), d_) < square(reach) && test(&marks_[(2 * i + 1) * d_]);
    });
  }
  bool passed_closely(const Array& x) const {
    return any_near(x, kBeside, [](const double*) { return true; });
  }
  bool passed(const Step& step, double reach) const {
    return any_near(step.x, reach, [&](const double* way) {
      return std::abs(dot(step.way.data(), way, d_)) > kAlongCosine;
    });
  }

  /// Takes steps while they pay. Those before `marked` are on the trail already.
  void extend(Index marked) {
    // A step joins the trail once a later one has shown that the line goes on, and the track is clear of it.
    constexpr Index kLag = 3;
    const auto mark_up_to = [&](Index last) {
      for (; marked <= last; ++marked) {
        trail_.insert(steps_[marked].x.data());
        append(marks_, steps_[marked].x.data(), d_);
        append(marks_, steps_[marked].way.data(), d_);
      }
    };
    const Index clear = marked + 1;
    Index best = length(steps_) - 1;
    double sill = kInfinity;
    for (double loss = 0; loss < std::min(kLongestLoss, kFirstLoss + evidence_);) {
      if (d_ > 3 || steps_.size() % 256 == 0) checkpoint();
      Step next = steps_.back();
      move(next.x, kTrackStep, next.way);
      if (!space_.plain()) {  // the way is taken from the chord, as a curved space requires
        next.way = offset(next.x.data(), steps_.back().x.data());
        scale(next.way, -1 / size_of(next.way));
      }
      if (!read(next)) break;
      steps_.push_back(next);
      const Reading& at = next.reading;
      const double gain = std::clamp(at.bend / (kBendNoise * at.least_noise), 0.0, kCap) - kTrackDrift;
      // Where something brighter hides the line, its height stays up.
      loss -= kTrackStep * (at.height > sill ? std::max(gain, -kHiddenLoss) : gain);
      if (gain > 1) sill = at.height - kTrackSill * at.bend;
      if (loss < 0) {
        evidence_ -= std::exchange(loss, 0);
        best = length(steps_) - 1;
      }
      if (gain > 0 && length(steps_) > clear && passed(next, kBeside)) break;
      // A track that goes on for long without gaining may be going round.
      if (length(steps_) - best > 64) best = length(steps_) - 1;
      mark_up_to(std::min(best, length(steps_) - 1 - kLag));
    }
    mark_up_to(best);
  }

  /// Reads the level at a step, and corrects its place and its way by what it finds.
  bool read(Step& step) {
    if (!gauge_->read(step.x.data())) return false;
    Reading& at = step.reading;
    Array twist;
    for (Index a = 0; a < d_; ++a) twist[a] = dot(&gauge_->hessian[a * d_], step.way.data(), d_);
    at.lengthwise = -dot(twist.data(), step.way.data(), d_);
    add_scaled(twist.data(), at.lengthwise, step.way.data(), d_);
    split_across(step.way, twist, at.lengthwise);
    at.slope = slope_along(step.way.data());
    at.noise = gauge_->noise;
    at.least_noise = gauge_->least_noise;
    at.bend = -values_[1];
    at.mean_bend = -(values_[1] + values_[d_ > 2 ? 2 : 1]) / 2;
    usual_ = usual_ > 0 ? usual_ + kMemory * (std::max(at.bend, 0.0) - usual_) : at.bend;

    // Newton's steps to the crest and to its way, each damped by all that makes it unsure.
    const double unit = 1 / at.least_noise;
    Array shift{};
    Array turn{};
    double looseness = 0;
    for (Index j = 1; j < d_; ++j) {
      const double bend = -values_[j] * unit;
      const double firm = std::max({bend, usual_ * unit, 0.0});
      const double slope = slope_along(vector(j)) * unit;
      add_scaled(shift.data(),
                 slope * firm / (square(firm) + square(kHalfTrust) + square(kSlopeDoubt * slope)), vector(j),
                 d_);
      const double gap = std::max(0.0, bend - at.lengthwise * unit);
      const double doubt = square(kHalfTrust) + square(at.lengthwise * unit) +
                           square(kLackDoubt * std::max(0.0, usual_ * unit - gap));
      add_scaled(turn.data(),
                 kTurnGain * dot(twist.data(), vector(j), d_) * unit * gap / (square(gap) + doubt), vector(j),
                 d_);
      looseness += square(at.noise / std::max(-values_[j], at.noise));
      if (j <= 2) std::copy_n(vector(j), +d_, step.across[j - 1].data());
    }
    at.scatter = std::sqrt(looseness / 2);
    if (const double size = size_of(shift); size > kMostShift * kTrackStep)
      scale(shift, kMostShift * kTrackStep / size);
    add_scaled(turn.data(), kSteer / kTrackStep, shift.data(), d_);
    add_scaled(step.way.data(), std::min(1.0, kMostTurn * kTrackStep / (size_of(turn) + 1e-300)), turn.data(),
               d_);
    scale(step.way, 1 / size_of(step.way));
    at.height = gauge_->height + slope_along(shift.data()) / 2;
    move(step.x, 1, shift);
    return std::isfinite(at.height) && (!ground_.holds || ground_.holds(step.x.data()));
  }

  /// The Hessian's eigenvalues and vectors across a way, from the second on.
  void split_across(const Array& way, const Array& twist, double lengthwise) {
    const Vector& hessian = gauge_->hessian;
    if (d_ == 2) {
      values_[1] = hessian[0] + hessian[3] + lengthwise;
      vectors_[2] = -way[1];
      vectors_[3] = way[0];
      return;
    }
    if (d_ == 3) {
      const auto basis = basis_across(way.data());
      std::array<double, 4> plane{};
      for (Index a = 0; a < 3; ++a) {
        const double second = dot(&hessian[3 * a], basis[1].data(), 3);
        plane[0] += basis[0][a] * dot(&hessian[3 * a], basis[0].data(), 3);
        plane[1] += basis[0][a] * second;
        plane[3] += basis[1][a] * second;
      }
      std::array<double, 4> turn{};
      plane_eigen(plane.data(), &values_[1], turn.data());
      for (Index i = 0; i < 6; ++i)
        vectors_[3 + i] = turn[i / 3 * 2] * basis[0][i % 3] + turn[i / 3 * 2 + 1] * basis[1][i % 3];
      return;
    }
    // Without the twist the way is an eigenvector, and this makes it the first.
    const double lift =
        2 * static_cast<double>(d_) * largest_magnitude(hessian.data(), d_ * d_) + gauge_->noise;
    for (Index a = 0; a < d_; ++a) {
      for (Index b = 0; b < d_; ++b)
        matrix_[a * d_ + b] =
            hessian[a * d_ + b] - way[a] * twist[b] - twist[a] * way[b] + lift * way[a] * way[b];
    }
    algebra_.symmetric_eigen(matrix_.data(), d_, values_.data(), vectors_.data());
  }

  Size d_;
  const SearchedLevel& level_;
  const Space& space_;
  const Ground& ground_;
  std::unique_ptr<Gauge> gauge_;
  double unit_ = 1 / level_.bandwidth();
  /// The places and ways of the steps so far.
  Grid trail_;
  Vector marks_;
  LinearAlgebra algebra_;
  Array values_{};
  Vector vectors_, matrix_;
  std::vector<Step> steps_;
  double evidence_ = 0;
  double usual_ = 0;  // the bend of the last few steps
};

}  // namespace

void follow_lines(const SearchedLevel& level, const Ground& ground,
                  const std::function<bool(const Track&)>& take) {
  with_size(ground.starts.ndim, [&](auto d) {
    Tracker tracker(d, level, ground);
    Track track;
    for (Index i = 0; i < ground.starts.count; ++i) {
      if (d > 3 || i % 64 == 0) checkpoint();
      if (tracker.follow(ground.starts[i], track) && !take(track)) return;
    }
  });
}

}  // namespace stableridge::core
