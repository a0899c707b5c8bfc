#include "stableridge/solvers/walk.hpp"

#include <stdexcept>

#include "stableridge/spatial/locality.hpp"

namespace stableridge::core {
namespace {

/// A row has run away when it is this many scales, and first steps, from its start.
constexpr double kRunaway = 1e9;

/// What the rows of one call share. Each writes only its own entries of `out`.
struct Context {
  const Field& field;
  const WalkOptions& options;
  Walks& out;
  std::atomic<Index> path_values = 0;
};

/// One start, as a machine that is handed the evaluation at each point it asks for. A field that
/// works in batches can then serve many of them in step.
[[noreturn]] void refuse_paths() {
  throw std::length_error(
      "the paths would pass their limit of 2 GiB; use fewer starts at a time, or paths=False");
}

class Walker {
 public:
  Walker(Context& context, Index row, const double* start)
      : context_(&context),
        rule_(context.options.rule()),
        row_(row),
        query_(start, start + context.field.ndim()) {
    context.field.space().wrap(query_.data());
    record_query();
  }

  const Vector& query() const { return query_; }
  bool needs_jacobian() const { return rule_->needs_jacobian(); }

  /// Evaluates the query and chooses the next. False once the row has ended.
  bool advance(LocalGeometry& geometry) {
    const Index before = geometry.evaluations();
    const bool more =
        respond(geometry.locate(query_.data(), needs_jacobian(), exactly_) ? &geometry : nullptr);
    context_->out.evaluations[row_] += geometry.evaluations() - before;
    return more;
  }

 private:
  double* x() { return &context_->out.points[row_ * length(query_)]; }

  bool respond(LocalGeometry* geometry) {
    Walks& out = context_->out;
    if (stepping_) {
      const Verdict verdict = rule_->review(geometry, x(), query_.data());
      if (verdict == Verdict::kTryAgain) return true;
      if (verdict != Verdict::kAccept)
        return end(verdict == Verdict::kStuck ? Status::kDegenerate : Status::kOutside);
      accept();
      if (out.iterations[row_] == 1) leash_ = kRunaway * (context_->field.scale() + rule_->travelled);
      if (out.arc_length[row_] > leash_) return end(Status::kOutside);
    }
    if (geometry == nullptr) return end(Status::kOutside);

    const WalkOptions& options = context_->options;
    const double scale = context_->field.scale();
    const double residual = norm(geometry->heading());
    out.residual[row_] = residual == 0 ? 0.0 : residual * unit_of(geometry->jet().log_factor, scale, -1);
    const bool planned = options.measure == Measure::kStep || options.overstep;
    if (planned) rule_->propose(*geometry, x(), query_.data());
    if (converged(*geometry)) return settle(*geometry);
    if (out.iterations[row_] >= options.max_iterations || rule_->exhausted()) {
      describe(*geometry);
      return end(Status::kMaxIter);
    }
    if (!planned) rule_->propose(*geometry, x(), query_.data());
    stepping_ = true;
    return all_finite(query_) || end(Status::kOutside);
  }

  bool converged(LocalGeometry& geometry) const {
    const double tolerance = context_->options.tolerance;
    switch (context_->options.measure) {
      case Measure::kDistance:
        return geometry.at_rest(tolerance);
      case Measure::kResidual:
        return context_->out.residual[row_] < tolerance;
      case Measure::kStep:
        return rule_->travelled < tolerance;
      case Measure::kAngle:
        return norm(geometry.heading()) <= tolerance * norm(geometry.slopes());
    }
    return false;
  }

  bool settle(LocalGeometry& geometry) {
    if (!geometry.decided()) {
      const auto& matters = context_->options.matters;
      if (matters && !matters(geometry, x())) return end(Status::kOutside);
      std::copy_n(x(), length(query_), query_.data());
      exactly_ = true;
      stepping_ = false;
      return true;
    }
    describe(geometry);
    if (context_->options.overstep) accept();
    if (!geometry.has_gap()) return end(Status::kDegenerate);
    // A caller's own tolerance may leave ξ large, and then the point is judged where it stands.
    const bool close = context_->options.measure == Measure::kDistance;
    const bool stable = close ? geometry.equilibrium_attracts() : geometry.attracting();
    if (stable && context_->options.landed) context_->options.landed(row_, geometry, x());
    return end(stable ? Status::kStable : Status::kUnstable);
  }

  void describe(LocalGeometry& geometry) {
    const double stability = geometry.stability();
    context_->out.stability[row_] =
        stability * unit_of(geometry.jet().log_factor, context_->field.scale(), -2);
    context_->out.concave[row_] = static_cast<std::uint8_t>(geometry.eigenvalues()[geometry.dim()] < 0);
  }

  void accept() {
    ++context_->out.iterations[row_];
    context_->out.arc_length[row_] += rule_->travelled;
    record_query();
  }

  void record_query() {
    std::copy(query_.begin(), query_.end(), x());
    if (!context_->options.paths) return;
    if (context_->path_values.fetch_add(length(query_), std::memory_order_relaxed) >
        WalkOptions::kMostPathValues)
      refuse_paths();
    append(context_->out.paths[row_], query_.data(), length(query_));
  }

  bool end(Status status) {
    context_->out.status[row_] = status;
    if (status == Status::kOutside) context_->out.residual[row_] = kNaN;
    report_progress(1);
    return false;
  }

  Context* context_;
  std::unique_ptr<Rule> rule_;
  Index row_;
  Vector query_;
  double leash_ = kInfinity;
  bool stepping_ = false;
  bool exactly_ = false;
};

/// Walks a few of many starts, so that paths far past their limit are refused before the work.
void foresee_paths(const Field& field, Rows starts, WalkOptions options) {
  constexpr Index kTried = 256;
  const auto most =
      static_cast<double>(WalkOptions::kMostPathValues) / static_cast<double>(starts.count * starts.ndim);
  if (starts.count < 16 * kTried || static_cast<double>(options.max_iterations) < most) return;
  Vector few;
  for (Index i = 0; i < kTried; ++i) append(few, starts[i * starts.count / kTried], starts.ndim);
  options.paths = false;
  options.landed = nullptr;
  // One long walk must not stand for many.
  options.max_iterations = floor_index(std::min(static_cast<double>(options.max_iterations), 8 * most + 1));
  double steps = 0;
  const Walks tried = walk(field, rows_of(few, starts.ndim), options);
  for (const Index count : tried.iterations) steps += static_cast<double>(count);
  if (steps > 1.25 * most * kTried) refuse_paths();
}

void walk_together(std::vector<Walker>& walkers, LocalGeometry& geometry) {
  Vector queries;
  for (Index round = 1; !walkers.empty(); ++round) {
    if (round % 8 == 0 || geometry.ndim() > 3) checkpoint();
    if (geometry.field().batch() > 1) {
      queries.clear();
      for (const Walker& walker : walkers) {
        if (all_finite(walker.query())) append(queries, walker.query().data(), geometry.ndim());
      }
      geometry.probe().announce(rows_of(queries, geometry.ndim()),
                                geometry.order(walkers.front().needs_jacobian()));
    }
    Index active = 0;
    for (Walker& walker : walkers) {
      if (walker.advance(geometry)) std::swap(walkers[active++], walker);
    }
    walkers.erase(walkers.begin() + active, walkers.end());
  }
}

}  // namespace

std::vector<Index> Walks::stable_rows() const {
  std::vector<Index> rows;
  for (Index i = 0; i < length(status); ++i) {
    if (status[i] == Status::kStable) rows.push_back(i);
  }
  return rows;
}

Walks walk(const Field& field, Rows starts, const WalkOptions& options) {
  const Index m = starts.count;
  if (options.paths) foresee_paths(field, starts, options);
  Walks out{Vector(m * starts.ndim),
            Vector(m, kNaN),
            Vector(m, kNaN),
            Vector(m),
            std::vector<Status>(m),
            std::vector<std::uint8_t>(m),
            std::vector<Index>(m),
            std::vector<Index>(m),
            std::vector<Vector>(options.paths ? m : 0)};
  Context context{field, options, out};
  const std::vector<Index> order = nearby_order(starts, 2 * field.scale());
  expect_progress(m);
  field.share(m, std::clamp<Index>(m / 256, 1, 64), [&](Chunks& chunks) {
    LocalGeometry geometry(field, options.dim, options.log);
    std::vector<Walker> walkers;
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        walkers.emplace_back(context, order[i], starts[order[i]]);
        if (length(walkers) == field.batch() || i + 1 == range.end) walk_together(walkers, geometry);
      }
    }
  });
  return out;
}

Vector rough_landings(const Field& field, Rows points, Index dim) {
  WalkOptions options;
  options.dim = dim;
  options.tolerance = 0.02;
  options.max_iterations = 6;
  options.matters = [](const LocalGeometry&, const double*) { return false; };
  return walk(field, points, options).points;
}

}  // namespace stableridge::core
