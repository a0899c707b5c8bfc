#include <numeric>
#include <optional>

#include "stableridge/ridge/curves.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

// Lengths are in units of the field's detail. The step and the turn keep chords within 0.0125 of the
// curve, so a point within kOnCurve of a chord is on that curve.
constexpr double kLongestStep = 0.4;
constexpr double kLeastTurnCosine = 0.97;
constexpr double kOnCurve = 0.03;
constexpr Index kMostSpeculated = 256;
/// A guide's ridge may end so much sooner than the field's.
constexpr double kLeastGuided = 0.02;
/// A rough seed is so near to its ridge. Another curve may run nearer than this to one, but not for long.
constexpr double kRoughLeeway = 0.2;

/// The segments traced so far, each with the arc length at which its curve reached it.
class Trail {
 public:
  Trail(const Field& field, Rows typical)
      : space_(&field.space()), unit_(field.scale() * field.detail()), grid_(*space_, 1.5 * unit_, typical) {}

  void add(const double* from, const double* to, double position) {
    Coordinates middle;
    space_->between(from, to, 0.5, middle.data());
    grid_.insert(middle.data());
    append(ends_, from, space_->ndim());
    append(ends_, to, space_->ndim());
    positions_.push_back(position);
  }

  /// The position of a segment that passes through `x` along `tangent`, and that `allowed` accepts.
  template <class Allowed>
  std::optional<double> find(const double* x, const double* tangent, const Allowed& allowed,
                             double within = kOnCurve) const {
    const Index d = space_->ndim();
    std::optional<double> found;
    grid_.any_near(x, (0.55 * kLongestStep + within) * unit_, [&](Index segment) {
      if (!allowed(positions_[segment])) return false;
      Coordinates from;
      Coordinates edge;
      space_->displacement(x, &ends_[2 * segment * d], from.data());
      for (Index a = 0; a < d; ++a) from[a] /= unit_;
      if (dot(from.data(), from.data(), d) > square(1.17 * kLongestStep + within)) return false;
      space_->displacement(x, &ends_[(2 * segment + 1) * d], edge.data());
      for (Index a = 0; a < d; ++a) edge[a] = edge[a] / unit_ - from[a];
      const double squared_length = dot(edge.data(), edge.data(), d);
      if (!(square(dot(edge.data(), tangent, d)) > 0.8 * squared_length)) return false;
      add_scaled(from.data(), std::clamp(-dot(from.data(), edge.data(), d) / squared_length, 0.0, 1.0),
                 edge.data(), d);
      if (dot(from.data(), from.data(), d) < square(within)) found = positions_[segment];
      return found.has_value();
    });
    return found;
  }

  bool passes(const double* x, const double* tangent, double since = -kInfinity,
              double within = kOnCurve) const {
    return find(x, tangent, [since](double position) { return position >= since; }, within).has_value();
  }

 private:
  const Space* space_;
  double unit_;
  Grid grid_;
  Vector ends_, positions_;
};

/// Traces one curve, both ways from its seed.
class Tracer {
 public:
  Tracer(Follower& follower, const Search& search, const Trail& others, Trail own)
      : follower_(follower),
        field_(follower.geometry().field()),
        search_(search),
        others_(others),
        own_(std::move(own)),
        curve_(field_.ndim()) {}

  Curve trace(const double* seed) && {
    curve_.points.push(seed);
    const End first = extend(1);
    if (!curve_.closed) {
      curve_.points.reverse();
      curve_.ends = {first, extend(-1)};
    }
    curve_.points.values.shrink_to_fit();
    return std::move(curve_);
  }

 private:
  /// Positions on its own trail count from the seed, in the direction of `sign`.
  End extend(double sign) {
    RidgePoints& points = curve_.points;
    const Space& space = field_.space();
    const double unit = field_.scale() * field_.detail();
    const Index d = field_.ndim();
    double arc = 0;
    double step = kLongestStep;
    bool just_failed = false;
    const auto most_attempts = static_cast<Index>(50 * search_.reach);
    for (Index attempt = 0; arc * field_.detail() < search_.reach && attempt < most_attempts; ++attempt) {
      checkpoint();
      const Index last = points.size() - 1;
      if (const End failure = try_step(points.point(last), points.tangent(last), step);
          failure != End::kNone) {
        step /= 2;
        just_failed = true;
        if (step >= search_.shortest_step) continue;
        // Whether a step lands in a short break of the ridge is chance, so every end tries to step over one.
        const bool broken = failure == End::kUnstable || failure == End::kDegenerate;
        step = kLongestStep;
        if (!broken || try_step(points.point(last), points.tangent(last), step) != End::kNone) return failure;
      }
      const double* next = follower_.row();
      if (others_.passes(next, next + d)) return End::kJunction;
      if (const auto met =
              own_.find(next, next + d, [&](double position) { return arc - sign * position > 0.75; })) {
        curve_.closed = sign > 0 && *met < 1.1 * kLongestStep;
        return End::kJunction;
      }
      own_.add(points.point(last), next, sign * arc);
      arc += space.distance(points.point(last), next) / unit;
      // Closing in on an end leaves a huddle of points, of which the last is enough.
      if (just_failed && last > 1 && space.distance(points.point(last - 1), next) < kLongestStep * unit / 4 &&
          dot(points.tangent(last - 1), next + d, d) > kLeastTurnCosine) {
        points.pop();
      }
      points.push(next);
      if (!std::exchange(just_failed, false)) step = std::min(2 * step, kLongestStep);
    }
    return End::kLimit;
  }

  /// Where the guide fails, a shorter step is tried unasked. Only the field itself can end a curve.
  End try_step(const double* x, const double* tangent, double step) {
    Follower* scout = follower_.scout();
    if (scout == nullptr || step < kLeastGuided || scout->settle(x, kRoughLeeway) != End::kNone)
      return take_step(follower_, x, tangent, step, nullptr);
    // The scout keeps to its own ridge, beside ours, and the offset is taken to stay as it is.
    const Index d = field_.ndim();
    beside_.assign(scout->row(), scout->row() + 2 * d);
    if (dot(&beside_[d], tangent, d) < 0) {
      for (Index a = d; a < 2 * d; ++a) beside_[a] = -beside_[a];
    }
    if (const End end = take_step(*scout, beside_.data(), &beside_[d], step, nullptr); end != End::kNone)
      return end;
    Coordinates guess;
    field_.space().displacement(beside_.data(), x, guess.data());
    field_.space().move(scout->row(), 1, guess.data(), beside_.data());
    return take_step(follower_, x, tangent, step, beside_.data());
  }

  /// Also turns the new tangent forwards.
  End take_step(Follower& follower, const double* x, const double* tangent, double step,
                const double* guess) {
    const End end = follower.step(x, tangent, step * field_.detail(), guess);
    if (end != End::kNone) return end;
    const Index d = field_.ndim();
    double* ahead = follower.row() + d;
    // Each tangent is compared with the chord in its own frame, as a curved space requires.
    Coordinates chord;
    const auto cosine = [&](const double* from, const double* to, const double* direction) {
      field_.space().displacement(from, to, chord.data());
      for (Index a = 0; a < d; ++a) chord[a] /= field_.scale();
      return dot(chord.data(), direction, d) / std::sqrt(dot(chord.data(), chord.data(), d));
    };
    const double leaving = cosine(x, follower.row(), tangent);
    const double arriving = -cosine(follower.row(), x, ahead);
    for (Index a = 0; arriving < 0 && a < d; ++a) ahead[a] = -ahead[a];
    // On an arc, each tangent makes half the turn with the chord.
    return leaving * std::abs(arriving) > (1 + kLeastTurnCosine) / 2 ? End::kNone : End::kDegenerate;
  }

  Follower& follower_;
  const Field& field_;
  const Search& search_;
  const Trail& others_;
  Trail own_;
  Curve curve_;
  Vector beside_;
};

/// Gives the result of tracing the seeds one after another. To use all threads it traces several at
/// once against the curves so far, and traces again any that then touches a curve of its own batch.
class Campaign {
 public:
  Campaign(const Search& search, const Seeds& seeds)
      : field_(search.field),
        seeds_(seeds.points),
        starts_(seeds.starts),
        rough_(seeds.rough),
        search_(search),
        blank_(field_, seeds_.rows()),
        trail_(blank_),
        follower_(search) {}

  std::vector<Curve> run() && {
    // A scrambled order keeps the seeds of one curve out of one batch. It follows the starts, so that
    // one which rounding sends elsewhere does not shuffle the rest.
    std::vector<Index> order(seeds_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](Index a, Index b) { return scramble(starts_[a]) < scramble(starts_[b]); });
    expect_progress(seeds_.size());
    for (Index next = 0, width = 1; next < seeds_.size();) {
      std::vector<Index> batch;
      const Index first = next;
      for (; next < seeds_.size() && length(batch) < width; ++next) {
        if (next % 4096 == 0) checkpoint();
        if (!passed(order[next])) batch.push_back(order[next]);
      }
      const Index wasted = trace_batch(batch);
      width = 4 * wasted > width || field_.batch() > 1 ? std::max<Index>(1, width / 2)
                                                       : std::min(2 * width, kMostSpeculated);
      report_progress(next - first);
    }
    return std::move(curves_);
  }

 private:
  bool passed(Index seed) const {
    return trail_.passes(seeds_.point(seed), seeds_.tangent(seed), -kInfinity,
                         rough_ ? kRoughLeeway : kOnCurve);
  }

  Curve trace_one(Follower& follower, Index seed) const {
    const double* row = seeds_.point(seed);
    Vector settled;
    if (rough_) {
      const Index d = field_.ndim();
      if (follower.settle(row, kRoughLeeway * field_.detail()) != End::kNone ||
          trail_.passes(follower.row(), follower.row() + d))
        return Curve(d);
      append(settled, follower.row(), seeds_.width());
      // The way that it looks is the start's choice, and no accident of the algebra.
      const double sign = std::copysign(1.0, dot(row + d, &settled[d], d));
      for (Index a = 0; a < d; ++a) settled[d + a] *= sign;
    }
    return Tracer(follower, search_, trail_, blank_).trace(rough_ ? settled.data() : row);
  }

  /// Returns how many traces were in vain.
  Index trace_batch(const std::vector<Index>& batch) {
    std::vector<Curve> traced(batch.size(), Curve(field_.ndim()));
    parallel(length(batch), 1, [&](Chunks& chunks) {
      Follower follower(search_);
      for (Range one; chunks.next(one);) traced[one.begin] = trace_one(follower, batch[one.begin]);
    });
    // On this trail a segment's position is the number of its curve.
    const auto since = static_cast<double>(curves_.size());
    Index wasted = 0;
    for (Index i = 0; i < length(batch); ++i) {
      const RidgePoints& points = traced[i].points;
      bool touches = false;
      for (Index p = 0; p < points.size() && !touches; ++p)
        touches = trail_.passes(points.point(p), points.tangent(p), since);
      wasted += static_cast<Index>(touches);
      if (touches && passed(batch[i])) continue;
      keep(touches ? trace_one(follower_, batch[i]) : std::move(traced[i]));
    }
    return wasted;
  }

  void keep(Curve curve) {
    const RidgePoints& points = curve.points;
    if (points.size() < 2) return;
    for (Index p = 0; p < points.size() - (curve.closed ? 0 : 1); ++p) {
      trail_.add(points.point(p), points.point((p + 1) % points.size()), static_cast<double>(curves_.size()));
    }
    curves_.push_back(std::move(curve));
  }

  const Field& field_;
  const RidgePoints& seeds_;
  const std::vector<Index>& starts_;
  bool rough_;
  const Search& search_;
  Trail blank_;
  Trail trail_;
  Follower follower_;
  std::vector<Curve> curves_;
};

}  // namespace

std::vector<Curve> trace(const Search& search, const Seeds& seeds) { return Campaign(search, seeds).run(); }

}  // namespace stableridge::core
