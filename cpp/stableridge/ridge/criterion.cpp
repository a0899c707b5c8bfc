#include "stableridge/ridge/criterion.hpp"

namespace stableridge::core {

const char* name_of(End end) {
  constexpr std::array kNames{"floor",    "junction", "unstable", "degenerate",
                              "boundary", "limit",    "faded",    ""};
  return kNames.at(static_cast<std::size_t>(end));
}

Criterion above(double density) {
  return [density](const LocalGeometry& geometry, const double*) {
    return geometry.jet().density() >= density ? End::kNone : End::kFloor;
  };
}

Criterion above_log(double log_density) {
  return [log_density](const LocalGeometry& geometry, const double*) {
    return geometry.jet().log_density() >= log_density ? End::kNone : End::kFloor;
  };
}

Criterion within(Domain domain) {
  return [domain = std::move(domain)](const LocalGeometry& geometry, const double* x) {
    return domain.contains(geometry.field().space(), x) ? End::kNone : End::kBoundary;
  };
}

Criterion on_crest() {
  return [](const LocalGeometry& geometry, const double*) {
    const Vector& lambda = geometry.eigenvalues();
    const Index k = geometry.dim();
    return k == 0 || lambda[k] < -std::abs(lambda[k - 1]) ? End::kNone : End::kDegenerate;
  };
}

Criterion both(Criterion first, Criterion second) {
  return
      [first = std::move(first), second = std::move(second)](const LocalGeometry& geometry, const double* x) {
        const End end = first(geometry, x);
        return end != End::kNone ? end : second(geometry, x);
      };
}

}  // namespace stableridge::core
