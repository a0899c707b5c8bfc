#include "stableridge/ridge/follower.hpp"

namespace stableridge::core {
namespace {

/// Newton's method doubles its digits each time. A point that needs more is not converging.
constexpr Index kMostCorrections = 6;
/// A correction of more than this share of the step may have jumped to another ridge.
constexpr double kLeeway = 0.3;

}  // namespace

Follower::Follower(const Search& search)
    : field_(search.field),
      search_(search),
      geometry_(field_, search.dim, search.log),
      found_(field_.ndim(), search.dim),
      scout_(search.guide != nullptr ? std::make_unique<Follower>(*search.guide) : nullptr) {
  found_.values.resize(found_.width());
}

End Follower::settle(const double* x, double leeway) {
  double* point = row();
  std::copy_n(x, field_.ndim(), point);
  bool exactly = false;
  for (Index correction = 0;; ++correction) {
    if (!geometry_.locate(point, true, exactly)) return End::kBoundary;
    const bool arrived = !geometry_.has_gap() || geometry_.at_rest(search_.tolerance);
    if (arrived && !geometry_.decided()) {
      // Exact sums are dear, so they judge only a point that would otherwise count.
      if (const End end = search_.criterion(geometry_, point); end != End::kNone) return end;
      exactly = true;
      correction = -1;
      continue;
    }
    if (!geometry_.has_gap()) return End::kDegenerate;
    if (arrived) break;
    const Vector& step = geometry_.newton_step();
    leeway -= norm(step);
    if (!(leeway > 0) || correction == kMostCorrections) return End::kDegenerate;
    field_.space().move(point, field_.scale(), step.data(), point);
  }
  if (const End end = search_.criterion(geometry_, point); end != End::kNone) return end;
  if (!geometry_.equilibrium_attracts()) return End::kUnstable;
  geometry_.tangents(point + field_.ndim());
  const Jet& jet = geometry_.jet();
  point[found_.place_of(RidgePoints::kDensity)] = jet.density();
  point[found_.place_of(RidgePoints::kLogDensity)] = jet.log_density();
  point[found_.place_of(RidgePoints::kStability)] =
      geometry_.stability() * unit_of(jet.log_factor, field_.scale(), -2);
  return End::kNone;
}

End Follower::step(const double* x, const double* direction, double distance, const double* guess) {
  Coordinates ahead;
  field_.space().move(x, distance * field_.scale(), direction, ahead.data());
  return settle(guess != nullptr ? guess : ahead.data(), kLeeway * distance);
}

}  // namespace stableridge::core
