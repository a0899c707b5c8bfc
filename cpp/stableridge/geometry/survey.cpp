#include "stableridge/geometry/survey.hpp"

#include "stableridge/geometry/local_geometry.hpp"

namespace stableridge::core {
namespace {

/// Calls `record(geometry, row)` for each point at which the field is defined.
template <class Record>
void for_geometries(const Field& field, Rows points, Index dim, bool log, const Record& record) {
  field.share(points.count, std::clamp<Index>(points.count / 64, 1, 64), [&](Chunks& chunks) {
    LocalGeometry geometry(field, dim, log);
    for (Range range; chunks.next(range);) {
      geometry.probe().announce({points[range.begin], range.end - range.begin, points.ndim},
                                geometry.order(true));
      for (Index i = range.begin; i < range.end; ++i) {
        checkpoint();
        if (!geometry.locate(points[i], true)) continue;
        if (geometry.trustworthy() || geometry.locate(points[i], true, true)) record(geometry, i);
      }
    }
  });
}

template <class Number>
void convert(Number* values, Index count, double unit) {
  for (Index i = 0; i < count; ++i) values[i] = values[i] == 0.0 ? values[i] : values[i] * unit;
}

void record_row(LocalGeometry& geometry, Index i, Survey& out) {
  const Index d = geometry.ndim();
  const Index k = geometry.dim();
  const Jet& jet = geometry.jet();
  const double scale = geometry.field().scale();
  const double rate = unit_of(jet.log_factor, scale, -2);
  jet.write(0, scale, &out.value[i]);
  jet.write(1, scale, &out.gradient[i * d]);
  jet.write(2, scale, &out.hessian[i * d * d]);
  for (Index j = 0; j < d; ++j) {
    out.eigenvalues[i * d + j] = geometry.eigenvalues()[j];
    for (Index a = 0; a < d; ++a) out.eigenvectors[(i * d + a) * d + j] = geometry.eigenvector(j)[a];
  }
  convert(&out.eigenvalues[i * d], d, rate);
  out.eigengap[i] = geometry.eigengap();
  if (k > 0) convert(&out.eigengap[i], 1, rate);
  geometry.projector(&out.projector[i * d * d]);
  geometry.combine(k, &geometry.slopes()[k], &out.xi[i * d]);
  convert(&out.xi[i * d], d, unit_of(jet.log_factor, scale, -1));
  out.concave[i] = static_cast<std::uint8_t>(geometry.eigenvalues()[k] < 0);
  if (!geometry.has_gap()) return;

  geometry.jacobian(&out.jacobian[i * d * d]);
  geometry.algebra().eigenvalues(&out.jacobian[i * d * d], d, &out.jacobian_eigenvalues[i * d]);
  convert(&out.jacobian[i * d * d], d * d, rate);
  convert(&out.jacobian_eigenvalues[i * d], d, rate);
  out.stability[i] = geometry.stability();
  convert(&out.stability[i], 1, rate);
  out.attracting[i] = static_cast<std::uint8_t>(geometry.stability() < 0);
}

}  // namespace

Survey survey(const Field& field, Rows points, Index dim, bool log) {
  const Index m = points.count;
  const Index d = points.ndim;
  Survey out;
  for (Vector* scalars : {&out.value, &out.eigengap, &out.stability}) scalars->assign(m, kNaN);
  for (Vector* vectors : {&out.gradient, &out.eigenvalues, &out.xi}) vectors->assign(m * d, kNaN);
  for (Vector* matrices : {&out.hessian, &out.eigenvectors, &out.projector, &out.jacobian})
    matrices->assign(m * d * d, kNaN);
  out.jacobian_eigenvalues.assign(m * d, kNaN);
  out.concave.resize(m);
  out.attracting.resize(m);
  for_geometries(field, points, dim, log,
                 [&](LocalGeometry& geometry, Index i) { record_row(geometry, i, out); });
  return out;
}

Vector projector_derivatives(const Field& field, Rows points, Index dim, bool log) {
  const Index size = power(points.ndim, 3);
  Vector out(points.count * size, kNaN);
  for_geometries(field, points, dim, log, [&](LocalGeometry& geometry, Index i) {
    if (!geometry.has_gap()) return;
    geometry.projector_derivative(&out[i * size]);
    convert(&out[i * size], size, 1 / field.scale());
  });
  return out;
}

}  // namespace stableridge::core
