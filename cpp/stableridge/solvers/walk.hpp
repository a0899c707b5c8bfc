// The one loop that moves starts by a rule: SCMS, the flow, and the search for equilibria.
#pragma once

#include "stableridge/solvers/rule.hpp"

namespace stableridge::core {

enum class Status : std::uint8_t { kStable, kUnstable, kMaxIter, kDegenerate, kOutside };

/// What must fall under the tolerance.
enum class Measure : std::uint8_t {
  kDistance,  // to the ridge, in units of the field's scale
  kResidual,  // ‖ξ‖
  kStep,      // the length of the next step
  kAngle,     // ‖ξ‖/‖g‖
};

struct WalkOptions {
  /// 2 GiB of paths.
  static constexpr Index kMostPathValues = Index{1} << 28;

  Index dim = 1;
  bool log = true;
  RuleMaker rule = automatic_steps();
  Measure measure = Measure::kDistance;
  double tolerance = 1e-7;
  Index max_iterations = 1000;
  /// Also take the step from the point that met the tolerance, as other packages do.
  bool overstep = false;
  /// Where an approximate field cannot decide a row, it goes on by exact sums. A caller that will
  /// discard some rows whatever their status says here which matter; the others end as kOutside.
  std::function<bool(const LocalGeometry&, const double* x)> matters;
  bool paths = false;
  /// Told of each row that ends as kStable, on that row's thread.
  std::function<void(Index row, LocalGeometry&, const double* x)> landed = nullptr;
};

struct Walks {
  Vector points, residual, stability, arc_length;
  std::vector<Status> status;
  std::vector<std::uint8_t> concave;
  std::vector<Index> iterations, evaluations;
  std::vector<Vector> paths;

  std::vector<Index> stable_rows() const;
};

/// What a start takes, on average, with the automatic step.
inline constexpr Index kAutomaticEvaluations = 6;

Walks walk(const Field& field, Rows starts, const WalkOptions& options);
/// Roughly where each point lands on the ridge of log f, in a few steps.
Vector rough_landings(const Field& field, Rows points, Index dim);

}  // namespace stableridge::core
