#include "stableridge/spatial/space.hpp"

#include <stdexcept>
#include <utility>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

Space::Space(Vector periods, bool euclidean)
    : periods_(std::move(periods)),
      periodic_(std::any_of(periods_.begin(), periods_.end(), [](double p) { return std::isfinite(p); })),
      plain_(euclidean && !periodic_) {
  if (ndim() < 1 || ndim() > kMaxDimension) throw std::invalid_argument("a space has 1 to 100 dimensions");
}

std::shared_ptr<const Space> Space::open(Index ndim) {
  return std::make_shared<Space>(Vector(ndim, kInfinity));
}

void Space::wrap(double* x) const {
  if (!periodic_) return;
  for (Index a = 0; a < ndim(); ++a) {
    const double period = periods_[a];
    if (std::isinf(period) || (x[a] >= 0 && x[a] < period)) continue;
    x[a] = std::fmod(x[a], period);
    if (x[a] < 0) x[a] += period;
    if (x[a] == period) x[a] = 0;  // a tiny negative number rounds up to the period
  }
}

void Space::move(const double* x, double factor, const double* step, double* out) const {
  for (Index a = 0; a < ndim(); ++a) out[a] = x[a] + factor * step[a];
  wrap(out);
}

void Space::displacement(const double* from, const double* to, double* out) const {
  for (Index a = 0; a < ndim(); ++a) out[a] = nearest_image(to[a] - from[a], a);
}

double Space::foot(const double* a, const double* b, const double* x) const {
  double along = 0;
  double whole = 0;
  for (Index axis = 0; axis < ndim(); ++axis) {
    const double edge = nearest_image(b[axis] - a[axis], axis);
    along += edge * (nearest_image(x[axis] - a[axis] - edge / 2, axis) + edge / 2);
    whole += edge * edge;
  }
  return whole > 0 ? std::clamp(along / whole, 0.0, 1.0) : 0.0;
}

double Space::distance(const double* a, const double* b) const {
  double sum = 0;
  with_size(ndim(), [&](auto d) {
    for (Index axis = 0; axis < d; ++axis)
      sum += square(periodic_ ? nearest_image(a[axis] - b[axis], axis) : a[axis] - b[axis]);
  });
  if (sum > 1e-290 && sum < kInfinity) return std::sqrt(sum);
  double safe = 0;
  for (Index axis = 0; axis < ndim(); ++axis) safe = hypotenuse(safe, nearest_image(a[axis] - b[axis], axis));
  return safe;
}

void Space::between(const double* a, const double* b, double share, double* out) const {
  Coordinates edge;
  displacement(a, b, edge.data());
  move(a, share, edge.data(), out);
}

void Space::embed(const double* x, double* out) const {
  std::copy_n(x, ndim(), out);
  wrap(out);
}

Vector Space::embed_all(Rows points) const {
  const Index width = flat().ndim();
  Vector embedded(points.count * width);
  parallel_for(points.count, 1 << 14, [&](Index i) { embed(points[i], &embedded[i * width]); });
  return embedded;
}

bool Domain::contains(const Space& searched, const double* place) const {
  if (whole()) return true;
  Coordinates lifted;
  if (chart != nullptr) chart->lift(place, lifted.data());
  const Space& space = chart != nullptr ? *chart : searched;
  const double* x = chart != nullptr ? lifted.data() : place;
  for (Index a = 0; a < length(low); ++a) {
    // On a periodic axis a box may straddle the face, as one across the date line does.
    const double period = space.periods()[a];
    double offset = x[a] - low[a];
    if (std::isfinite(period)) offset -= period * std::floor(offset / period);
    if (offset < 0 || offset > high[a] - low[a]) return false;
  }
  if (centre.empty()) return true;
  const double radius = space.distance(centre.data(), x);
  return radius >= inner && radius <= outer;
}

}  // namespace stableridge::core
