// A field gives derivatives at a point. It knows nothing of ridges.
#pragma once

#include <memory>
#include <utility>

#include "stableridge/base/parallel.hpp"
#include "stableridge/fields/jet.hpp"
#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// One thread's means of evaluating a field, with the scratch space for it.
class Probe {
 public:
  virtual ~Probe() = default;

  /// Names the points of the next evaluations, in their order, for a field that works in batches.
  virtual void announce(Rows /*points*/, Index /*order*/) {}
  /// Fills `jet`, or returns false where the field is undefined.
  virtual bool evaluate(const double* x, Index order) = 0;
  /// The same without approximation, for a caller that jet.error does not satisfy.
  virtual bool evaluate_exactly(const double* x, Index order) { return evaluate(x, order); }
  /// The same with no promise of accuracy, to rank places by or to search with.
  virtual bool evaluate_roughly(const double* x, Index order) { return evaluate(x, order); }
  bool estimate(const double* x) { return evaluate_roughly(x, 0); }
  /// For a probe of log f: an estimate of f over exp(log_unit), or 0. It may leave `jet` as it was.
  virtual double rough_density(const double* x, double log_unit) {
    return estimate(x) ? std::exp(jet.value() - log_unit) : 0.0;
  }

  /// The order that an evaluation needs for contract_third to work after it.
  virtual Index order_for_contraction() const { return 3; }
  /// Writes the matrix T(u, ·, ·) at the last point for each of `count` directions u.
  virtual void contract_third(const double* directions, Index count, double* out);

  Jet jet;
};

/// Immutable once built, so that any number of threads may share it.
class Field {
 public:
  Field(std::shared_ptr<const Space> space, double scale) : space_(std::move(space)), scale_(scale) {}
  virtual ~Field() = default;

  const Space& space() const { return *space_; }
  const std::shared_ptr<const Space>& shared_space() const { return space_; }
  Index ndim() const { return space_->ndim(); }
  double scale() const { return scale_; }

  /// A probe of f, or of log f. It must not outlive the field.
  virtual std::unique_ptr<Probe> probe(bool log) const = 0;
  /// The width of the finest features, as a share of the scale.
  virtual double detail() const { return 1; }
  /// How many points the field likes to be asked at once. Above 1, it is asked from one thread.
  virtual Index batch() const { return 1; }

  /// Shares rows among threads, in chunks that suit this field.
  void share(Index rows, Index grain, const std::function<void(Chunks&)>& worker) const {
    parallel(rows, batch() > 1 ? batch() : grain, worker, batch() == 1);
  }

 private:
  std::shared_ptr<const Space> space_;
  double scale_;
};

/// Writes the true derivatives up to `order` at each point into out[0 … order]; NaN where undefined.
void derivatives(const Field& field, bool log, Rows points, Index order, double* const* out);

/// Estimates f, or log f, at each point; −∞ where undefined.
Vector estimate_levels(const Field& field, bool log, Rows points);

}  // namespace stableridge::core
