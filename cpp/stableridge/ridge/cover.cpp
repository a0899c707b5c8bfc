#include "stableridge/ridge/cover.hpp"

#include <numbers>
#include <numeric>
#include <stdexcept>

#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

// In units of the field's detail.
constexpr double kSameMode = 1e-3;
constexpr double kSpacing = 0.28;
constexpr double kStride = 0.33;
/// A point then stands for no more than a square of this side.
constexpr double kCoverage = 0.37;
constexpr Index kMostPoints = 5'000'000;
constexpr Index kWave = 128;

[[noreturn]] void refuse() {
  throw std::length_error(
      "the ridge would pass its limit of five million points; raise the floor or the bandwidth, or give a "
      "domain");
}

class Cover {
 public:
  Cover(const Search& search, const RidgePoints& seeds)
      : points(search.field.ndim(), search.dim),
        field_(search.field),
        search_(search),
        spacing_((search.dim == 0 ? kSameMode : kSpacing) * field_.scale() * field_.detail()),
        grid_(field_.space(), 2 * spacing_, seeds.rows()) {}

  void offer(const double* row, double reach) {
    if (taken(row)) return;
    if (points.size() == kMostPoints) refuse();
    points.push(row);
    reaches_.push_back(reach);
    grid_.insert(row);
  }

  /// Steps from each of some points both ways along each tangent. They are offered in a fixed order.
  void grow(Range from) {
    std::vector<Vector> found(from.end - from.begin);
    field_.share(length(found), 4, [&](Chunks& chunks) {
      Follower follower(search_);
      for (Range range; chunks.next(range);) {
        for (Index i = range.begin; i < range.end; ++i) explore(follower, from.begin + i, found[i]);
      }
    });
    for (Index i = 0; i < length(found); ++i) {
      for (Index at = 0; at < length(found[i]); at += points.width())
        offer(&found[i][at], reaches_[from.begin + i] + kStride * field_.detail());
    }
  }

  RidgePoints points;

 private:
  bool taken(const double* x) const {
    return grid_.any_near(x, spacing_,
                          [&](Index i) { return field_.space().distance(x, points.point(i)) < spacing_; });
  }

  void explore(Follower& follower, Index i, Vector& found) const {
    if (reaches_[i] >= search_.reach) return;
    const double stride = kStride * field_.detail();
    for (Index way = 0; way < 2 * search_.dim; ++way) {
      Coordinates guess;
      field_.space().move(points.point(i), (way % 2 == 0 ? stride : -stride) * field_.scale(),
                          points.tangent(i, way / 2), guess.data());
      if (!taken(guess.data()) && follower.settle(guess.data(), 0.6 * stride) == End::kNone)
        append(found, follower.row(), points.width());
    }
  }

  const Field& field_;
  const Search& search_;
  double spacing_;
  Grid grid_;
  Vector reaches_;  // how far each point is from its seed
};

/// Refuses a ridge whose seeds show that it is too large. Seeds a bandwidth apart each have a patch of their
/// own, of half that radius, with several points in it.
void foresee(const Search& search, const RidgePoints& seeds) {
  const double each = std::pow(0.8 / kStride, search.dim);
  if (static_cast<double>(seeds.size()) * each < kMostPoints) return;
  const double apart = search.field.scale() * search.field.detail();
  Grid grid(search.field.space(), 2 * apart, seeds.rows());
  std::vector<Index> kept;
  for (Index i = 0; i < seeds.size(); ++i) {
    if (i % 4096 == 0) checkpoint();
    const auto near = [&](Index k) {
      return search.field.space().distance(seeds.point(i), seeds.point(kept[k])) < apart;
    };
    if (grid.any_near(seeds.point(i), apart, near)) continue;
    grid.insert(seeds.point(i));
    kept.push_back(i);
    if (static_cast<double>(kept.size()) * each > kMostPoints) refuse();
  }
}

RidgePoints highest_first(RidgePoints modes) {
  std::vector<Index> order(modes.size());
  std::iota(order.begin(), order.end(), 0);
  // The log decides among densities that are out of range. It is NaN for a negative level.
  const auto height = [&](Index i) {
    return std::pair{modes.measure(i, RidgePoints::kDensity),
                     std::fmax(modes.measure(i, RidgePoints::kLogDensity), -kInfinity)};
  };
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return height(a) > height(b); });
  modes.values = chosen_rows(modes.rows(), order);
  return modes;
}

}  // namespace

void refuse_if_too_large(const Search& search, Rows places, const Vector& volumes) {
  // The places this near to the ridge fill its size times a small ball across it.
  constexpr double kNear = 0.25;
  constexpr double kDeviations = 4;
  const auto across = static_cast<double>(places.ndim - search.dim);
  const double ball = std::pow(std::sqrt(std::numbers::pi) * kNear, across) / std::tgamma(across / 2 + 1);
  Vector points(places.count);
  search.field.share(places.count, 64, [&](Chunks& chunks) {
    Follower follower(search);
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        if (follower.settle(places[i], kNear) == End::kNone)
          points[i] = volumes[i] / ball / std::pow(kCoverage * search.field.detail(), search.dim);
      }
    }
  });
  if (std::accumulate(points.begin(), points.end(), 0.0) - kDeviations * norm(points) > kMostPoints) refuse();
}

RidgePoints cover(const Search& search, const RidgePoints& seeds) {
  if (search.dim > 0) foresee(search, seeds);
  Cover state(search, seeds);
  for (Index i = 0; i < seeds.size(); ++i) {
    if (i % 4096 == 0) checkpoint();
    state.offer(seeds.point(i), 0);
  }
  for (Index next = 0; search.dim > 0 && next < state.points.size();) {
    const Range wave{next, std::min(next + kWave, state.points.size())};
    expect_progress(state.points.size());
    report_progress(next);
    state.grow(wave);
    next = wave.end;
  }
  return search.dim == 0 ? highest_first(state.points) : std::move(state.points);
}

}  // namespace stableridge::core
