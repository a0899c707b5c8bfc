#include "stableridge/spatial/chart.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/sphere.hpp"

namespace stableridge::core {
namespace {

Coordinates embedded(const Space& space, const double* x) {
  Coordinates place;
  space.embed(x, place.data());
  return place;
}

Vector whitened_periods(Vector periods, const Vector& whitening) {
  for (Index a = 0; a < length(periods); ++a) periods[a] *= whitening[a * (length(periods) + 1)];
  return periods;
}

}  // namespace

void Chart::move(const double* x, double factor, const double* step, double* out) const {
  Coordinates place = embedded(*this, x);
  Coordinates way;
  std::copy_n(step, ndim(), way.data());
  from_frame(x, way.data());
  flat_.move(place.data(), factor, way.data(), place.data());
  lift(place.data(), out);
}

void Chart::displacement(const double* from, const double* to, double* out) const {
  flat_.displacement(embedded(*this, from).data(), embedded(*this, to).data(), out);
  to_frame(from, 1, out);
}

void Chart::pull_back(const double* from, const double* to, double* velocity) const {
  from_frame(to, velocity);
  to_frame(from, 1, velocity);
}

double Chart::foot(const double* a, const double* b, const double* x) const {
  return flat_.foot(embedded(*this, a).data(), embedded(*this, b).data(), embedded(*this, x).data());
}

double Chart::distance(const double* a, const double* b) const {
  return flat_.distance(embedded(*this, a).data(), embedded(*this, b).data());
}

void Chart::lift_all(Vector& places) const {
  parallel_for(length(places) / ndim(), 1 << 12,
               [&](Index i) { lift(&places[i * ndim()], &places[i * ndim()]); });
}

void Chart::transform(const double* matrix, Index order, double* tensor) const {
  const Index d = ndim();
  const Index size = power(d, order);
  Coordinates line;
  for (Index index = 0, stride = 1; index < order; ++index, stride *= d) {
    for (double* block = tensor; block < tensor + size; block += stride * d) {
      for (Index i = 0; i < stride; ++i) {
        for (Index a = 0; a < d; ++a) line[a] = block[a * stride + i];
        for (Index a = 0; a < d; ++a) block[a * stride + i] = dot(matrix + a * d, line.data(), d);
      }
    }
  }
}

Metric::Metric(const Vector& periods, Vector whitening, Vector root, double log_determinant)
    : Chart(periods, whitened_periods(periods, whitening)),
      whitening_(std::move(whitening)),
      root_(std::move(root)),
      log_stretch_(-log_determinant / 2) {}

void Metric::embed(const double* x, double* out) const {
  for (Index a = 0; a < ndim(); ++a) out[a] = dot(&whitening_[a * ndim()], x, ndim());
  flat().wrap(out);
}

void Metric::lift(const double* place, double* out) const {
  for (Index a = 0; a < ndim(); ++a) out[a] = place[a];
  transform(root_.data(), 1, out);
  wrap(out);
}

void Metric::lift_tangents(const double* /*x*/, Index count, double* tangents) const {
  const Index d = ndim();
  for (Index i = 0; i < count; ++i) {
    double* tangent = tangents + i * d;
    transform(root_.data(), 1, tangent);
    // Gram–Schmidt twice, since unlike units leave the tangents nearly parallel.
    for (Index round = 0; round < 2; ++round) {
      for (Index j = 0; j < i; ++j)
        add_scaled(tangent, -dot(tangent, tangents + j * d, d), tangents + j * d, d);
      double size = 0;
      for (Index a = 0; a < d; ++a) size = hypotenuse(size, tangent[a]);
      for (Index a = 0; a < d; ++a) tangent[a] /= size;
    }
  }
}

void Polar::wrap(double* x) const { wrap_longitude(x[0]); }

void Polar::embed(const double* x, double* out) const {
  const Triple up = Frame(x).up;
  for (Index a = 0; a < 3; ++a) out[a] = up[a] * (offset_ + sign_ * x[2]);
}

void Polar::lift(const double* place, double* out) const {
  const double radius = hypotenuse(hypotenuse(place[0], place[1]), place[2]);
  direction_of(place, out);
  out[2] = sign_ * (radius - offset_);
}

void Polar::to_frame(const double* x, Index order, double* tensor) const {
  const auto [e, n, u] = Frame(x);
  transform(std::array{e[0], e[1], e[2], n[0], n[1], n[2], u[0], u[1], u[2]}.data(), order, tensor);
}

void Polar::from_frame(const double* x, double* vector) const {
  const Frame frame(x);
  Triple flat = frame.tangent(vector[0], vector[1]);
  add_scaled(flat.data(), vector[2], frame.up.data(), 3);
  std::copy_n(flat.data(), 3, vector);
}

void Polar::lift_tangents(const double* x, Index count, double* tangents) const {
  for (Index i = 0; i < count; ++i) to_frame(x, 1, tangents + 3 * i);
}

}  // namespace stableridge::core
