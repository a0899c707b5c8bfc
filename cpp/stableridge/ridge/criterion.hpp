// Whether a point counts. The tracer asks nothing else about floors, domains or evidence.
#pragma once

#include "stableridge/geometry/local_geometry.hpp"

namespace stableridge::core {

/// Why a curve ends, or a point is not on the ridge.
enum class End : std::uint8_t { kFloor, kJunction, kUnstable, kDegenerate, kBoundary, kLimit, kFaded, kNone };

/// As users read it.
const char* name_of(End end);

/// kNone if the point `x`, at which the geometry stands, counts; otherwise the reason why not.
/// ξ and stability are the tracer's concern. All threads call it at once.
using Criterion = std::function<End(const LocalGeometry& geometry, const double* x)>;

Criterion above(double density);
/// For densities that may underflow.
Criterion above_log(double log_density);
Criterion within(Domain domain);
/// λ_{k+1} < −|λ_k|, which rejects the ridges that noise makes down a line's flanks.
Criterion on_crest();
/// The first to object gives the reason.
Criterion both(Criterion first, Criterion second);

}  // namespace stableridge::core
