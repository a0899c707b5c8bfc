#include "stableridge/sources/subspace.hpp"

#include <numbers>

namespace stableridge::core {

std::optional<Subspace> Subspace::of(const SampleStore& store) {
  const Index d = store.ndim();
  if (d < 3 || &store.space().flat() != &store.space() || !store.loadable()) return {};
  Subspace found;
  const auto thin = [&](Rows points) {
    found.axes_.clear();
    for (Index a = 0; a < d; ++a) {
      Index i = 0;
      while (i < points.count && points[i][a] == points[0][a]) ++i;
      if (i < points.count) found.axes_.push_back(a);
    }
    return length(found.axes_) < d;
  };
  if (!thin(store.sketch().rows())) return {};
  store.load([&](const Samples& all) {
    if (!thin(all.points) || found.axes_.size() < 2) return;
    found.corner_ = Point(all.points[0], d);
    OwnSamples own{length(found.axes_), {}, {}};
    Coordinates place;
    for (Index i = 0; i < all.points.count; ++i) {
      for (Index a = 0; a < own.ndim; ++a) place[a] = all.points[i][found.axes_[a]];
      own.push(place.data(), all.weight(i));
    }
    Vector periods;
    for (const Index a : found.axes_) periods.push_back(store.space().periods()[a]);
    found.samples =
        MemoryStore::of(std::make_shared<Space>(periods), std::move(own), store.weight_exponent());
  });
  return found.samples ? std::optional(std::move(found)) : std::nullopt;
}

Point Subspace::lifted(const Point& x) const {
  Point whole = corner_;
  for (Index a = 0; a < x.size(); ++a) whole[axes_[a]] = x[a];
  return whole;
}

void Subspace::lift(Traced& traced) const {
  for (Strand& curve : traced.curves) {
    for (Station& at : curve.stations) {
      at.density /= std::pow(std::sqrt(2 * std::numbers::pi) * at.h, corner_.size() - at.x.size());
      at.x = lifted(at.x);
    }
  }
  for (Rejection& one : traced.rejections) one.middle = lifted(one.middle);
}

}  // namespace stableridge::core
