#include "stableridge/fields/field.hpp"

namespace stableridge::core {
namespace {

template <class Action>
void for_probes(const Field& field, bool log, Rows points, Index order, const Action& action) {
  expect_progress(points.count);
  field.share(points.count, std::clamp<Index>(points.count / 64, 1, 256), [&](Chunks& chunks) {
    const auto probe = field.probe(log);
    for (Range range; chunks.next(range);) {
      probe->announce({points[range.begin], range.end - range.begin, points.ndim}, order);
      for (Index i = range.begin; i < range.end; ++i) {
        if (order > 2) checkpoint();
        action(*probe, i);
      }
      report_progress(range.end - range.begin);
    }
  });
}

}  // namespace

void Probe::contract_third(const double* directions, Index count, double* out) {
  with_size(jet.ndim, [&](auto d) {
    for (Index i = 0; i < count; ++i) {
      std::fill_n(out + i * d * d, d * d, 0.0);
      for (Index a = 0; a < d; ++a)
        add_scaled(out + i * d * d, directions[i * d + a], &jet.tensors[3][a * d * d], d * d);
    }
  });
}

void derivatives(const Field& field, bool log, Rows points, Index order, double* const* out) {
  for_probes(field, log, points, order, [&](Probe& probe, Index i) {
    const bool defined = probe.evaluate(points[i], order);
    for (Index j = 0, size = 1; j <= order; ++j, size *= points.ndim) {
      if (defined) {
        probe.jet.write(j, field.scale(), out[j] + i * size);
        field.space().show_derivative(j, out[j] + i * size);
      } else {
        std::fill_n(out[j] + i * size, size, kNaN);
      }
    }
  });
}

Vector estimate_levels(const Field& field, bool log, Rows points) {
  Vector levels(points.count, -kInfinity);
  for_probes(field, log, points, 0, [&](Probe& probe, Index i) {
    if (probe.estimate(points[i])) levels[i] = log ? probe.jet.log_density() : probe.jet.density();
  });
  return levels;
}

}  // namespace stableridge::core
