#include "stableridge/ridge/follower.hpp"

#include "stableridge/solvers/walk.hpp"

namespace stableridge::core {
namespace {

constexpr double kTolerance = 1e-7;
constexpr Index kMostCorrections = 6;
/// A start that needs more is wandering, and its neighbours will find the same ridge.
constexpr Index kSeedIterations = 50;

/// Of a regular grid over an image, only the nodes beside a crest are worth moving.
Vector beside_crests(const Field& field, Rows starts, const RidgeOptions& options) {
  std::vector<std::uint8_t> promising(starts.count);
  field.share(starts.count, 256, [&](Chunks& chunks) {
    Follower follower(field, options);
    LocalGeometry& geometry = follower.geometry();
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        if (!geometry.locate(starts[i], false)) continue;
        const double bend = -geometry.eigenvalues()[options.dim];
        promising[i] = static_cast<std::uint8_t>(bend > 0 && norm(geometry.heading()) < 2 * bend);
      }
    }
  });
  Vector kept;
  for (Index i = 0; i < starts.count; ++i) {
    if (promising[i] != 0) append(kept, starts[i], starts.ndim);
  }
  return kept;
}

}  // namespace

void RidgePoints::reverse() {
  for (Index i = 0, j = size() - 1; i < j; ++i, --j)
    std::swap_ranges(&values[i * width_], &values[(i + 1) * width_], &values[j * width_]);
  for (Index i = 0; i < size(); ++i) {
    for (Index a = ndim_; a < 2 * ndim_; ++a) values[i * width_ + a] *= -1;
  }
}

Follower::Follower(const Field& field, const RidgeOptions& options)
    : field_(field),
      options_(options),
      geometry_(field, options.dim, options.log),
      row_(RidgePoints(field.ndim(), options.dim).width()) {}

End Follower::screen(const double* x) const {
  const Jet& jet = geometry_.jet();
  const Vector& lambda = geometry_.eigenvalues();
  const Index k = options_.dim;
  if (!options_.domain.contains(field_.space(), x)) return End::kBoundary;
  if (!((options_.floor_is_log ? jet.log_density() : jet.density()) >= options_.floor)) return End::kFloor;
  if (options_.crest && k > 0 && !(lambda[k] < -std::abs(lambda[k - 1]))) return End::kDegenerate;
  return End::kNone;
}

End Follower::settle(const double* x, double leeway) {
  double* point = row_.data();
  std::copy_n(x, field_.ndim(), point);
  for (Index correction = 0;; ++correction) {
    if (!geometry_.locate(point, true)) return End::kBoundary;
    if (!geometry_.has_gap() || !geometry_.trustworthy()) return End::kDegenerate;
    if (geometry_.at_rest(kTolerance)) break;
    const Vector& step = geometry_.newton_step();
    leeway -= norm(step);
    if (!(leeway > 0) || correction == kMostCorrections) return End::kDegenerate;
    field_.space().move(point, field_.scale(), step.data(), point);
  }
  if (const End end = screen(point); end != End::kNone) return end;
  if (!geometry_.equilibrium_attracts()) return End::kUnstable;
  geometry_.tangents(point + field_.ndim());
  const Jet& jet = geometry_.jet();
  double* extras = &row_[length(row_) - RidgePoints::kExtras];
  extras[0] = jet.density();
  extras[1] = jet.log_density();
  extras[2] = geometry_.stability() * unit_of(jet.log_factor, field_.scale(), -2);
  return End::kNone;
}

End Follower::step(const double* x, const double* direction, double distance) {
  Coordinates guess;
  field_.space().move(x, distance * field_.scale(), direction, guess.data());
  return settle(guess.data(), 0.3 * distance);
}

RidgePoints seeds_from(const Field& field, Rows starts, const RidgeOptions& options) {
  Vector screened;
  if (options.screen_starts) {
    screened = beside_crests(field, starts, options);
    starts = rows_of(screened, starts.ndim);
  }
  WalkOptions walking;
  walking.dim = options.dim;
  walking.log = options.log;
  walking.max_iterations = kSeedIterations;
  walking.refine = false;
  const Walks walks = walk(field, starts, walking);

  Vector stable;
  for (Index i = 0; i < starts.count; ++i) {
    if (walks.status[i] == Status::kStable) append(stable, &walks.points[i * starts.ndim], starts.ndim);
  }
  const Rows ends = rows_of(stable, starts.ndim);
  const Index grain = field.batch() > 1 ? field.batch() : std::clamp<Index>(ends.count / 64, 1, 64);
  std::vector<Vector> pieces(divide_up(ends.count, grain));
  RidgePoints seeds(field.ndim(), options.dim);
  field.share(ends.count, grain, [&](Chunks& chunks) {
    Follower follower(field, options);
    for (Range range; chunks.next(range);) {
      follower.geometry().probe().announce({ends[range.begin], range.end - range.begin, ends.ndim},
                                           follower.geometry().order(true));
      for (Index i = range.begin; i < range.end; ++i) {
        if (follower.settle(ends[i], 1e-3) == End::kNone)
          append(pieces[range.begin / grain], follower.row(), seeds.width());
      }
    }
  });
  for (const Vector& piece : pieces) append(seeds.values, piece.data(), length(piece));
  return seeds;
}

}  // namespace stableridge::core
