// A rule only proposes where to evaluate next. The loop in walk.cpp owns limits, statuses and results.
#pragma once

#include <functional>

#include "stableridge/geometry/local_geometry.hpp"

namespace stableridge::core {

enum class Verdict : std::uint8_t {
  kAccept,     // the query is the next iterate
  kTryAgain,   // the rule has written another query
  kUndefined,  // the field is undefined on the way
  kStuck,      // the heading jumps here, as it does where eigenvalues cross
};

/// Follows one start.
class Rule {
 public:
  virtual ~Rule() = default;

  virtual bool needs_jacobian() const { return false; }
  /// Writes the first query of a step from `x`, where `geometry` stands.
  virtual void propose(LocalGeometry& geometry, const double* x, double* query) = 0;
  /// Judges the evaluation at the query. `geometry` is null if the field is undefined there.
  virtual Verdict review(LocalGeometry* geometry, const double* /*x*/, double* /*query*/) {
    return geometry != nullptr ? Verdict::kAccept : Verdict::kUndefined;
  }
  /// Whether the rule's own budget is spent.
  virtual bool exhausted() const { return false; }

  /// The arc length of the step just accepted, in the data's units.
  double travelled = 0;
};

using RuleMaker = std::function<std::unique_ptr<Rule>()>;

/// An implicit Euler step of the flow, which becomes Newton's method near a stable ridge.
RuleMaker automatic_steps();
/// x + αξ
RuleMaker constant_steps(double alpha);
/// x + Π·MS(x). With `geodesic`, the whole shift on a sphere would land on the mean direction.
RuleMaker mean_shift_steps(bool geodesic);
/// Newton's method for ξ = 0, which repelling solutions attract too.
RuleMaker newton_steps();
/// Adaptive Runge–Kutta steps of x′ = ξ(x), up to `time`, which may be infinite.
RuleMaker flow_steps(double time, double rtol);

}  // namespace stableridge::core
