#include "stableridge/sources/sample_grid.hpp"

namespace stableridge::core {
namespace {

/// Outliers are fewer than a filament needs, and further off than the others are wide.
constexpr Index kMostOutliers = 8;
/// A guide has at most 128 MiB of nodes. An evaluation on it spares the time of smoothing so many nodes, or
/// of binning so many samples. Under the least number of evaluations, nothing is worth sparing.
constexpr double kMostGuideNodes = 1 << 24;
constexpr double kNodesSpared = 200;
constexpr double kSamplesSpared = 100;
constexpr Index kLeastGuided = 20000;
/// In bandwidths. Where the samples that make the density are further off, a spline has few digits.
constexpr double kFaithful = 3.7;

/// A box around all but the outliers, with room to spare.
Vector frame_of(const SampleStore& store) {
  const Sketch& sketch = store.sketch();
  const Index d = store.ndim();
  const Index spare = std::min(kMostOutliers, sketch.size() / (2 * kMostOutliers));
  Vector frame(2 * d);
  double widest = 0;
  for (Index a = 0; a < d; ++a) {
    Vector column(sketch.size());
    for (Index i = 0; i < sketch.size(); ++i) column[i] = sketch.points[i * d + a];
    std::nth_element(column.begin(), column.begin() + spare, column.end());
    frame[a] = column[spare];
    std::nth_element(column.begin(), column.end() - 1 - spare, column.end());
    frame[d + a] = column[sketch.size() - 1 - spare];
    widest = std::max(widest, frame[d + a] - frame[a]);
  }
  for (Index a = 0; a < d; ++a) {
    const double period = store.space().periods()[a];
    frame[a] = std::isfinite(period) ? 0.0 : frame[a] - std::max(widest, 1e-300);
    frame[d + a] = std::isfinite(period) ? period : frame[d + a] + std::max(widest, 1e-300);
  }
  return frame;
}

/// The grid that a bandwidth needs, as Binning takes it, and its nodes.
std::pair<Vector, double> grid_for(const Space& flat, const Extent& bulk, double h) {
  Vector axes;
  double nodes = 1;
  for (Index a = 0; a < flat.ndim(); ++a) {
    const double period = flat.periods()[a];
    const double step = GridAxis::kStep * h;
    const double span = bulk.high(a) - bulk.low(a);
    // The splines of the samples and of a point each reach a few nodes further.
    const double count =
        std::isfinite(period) ? std::ceil(period / step - 1e-6) : std::ceil(span / step + 1e-6) + 9;
    if (std::isfinite(period)) axes.insert(axes.end(), {count, 0, period / count, 1});
    if (std::isinf(period))
      axes.insert(axes.end(), {count, bulk.low(a) + (span - (count - 1) * step) / 2, step, 0});
    nodes *= count;
  }
  return {axes, nodes};
}

class BackedProbe final : public Probe {
 public:
  BackedProbe(const Field& likeness, const Field& field, bool log)
      : likeness_(likeness.probe(true)), field_(field.probe(log)), log_(log) {}

  bool evaluate(const double* x, Index order) override {
    if (likeness_->evaluate(x, order) && (order < 2 || faithful(likeness_->jet))) {
      std::swap(jet, likeness_->jet);
      if (!log_) jet.take_exp();
      return true;
    }
    const bool defined = field_->evaluate_roughly(x, order);
    std::swap(jet, field_->jet);
    jet.error = 0;
    return defined;
  }

 private:
  /// The derivatives of log f give the mean squared distance of the samples.
  static bool faithful(const Jet& found) {
    double squared = dot(found.gradient(), found.gradient());
    for (Index a = 0; a < found.ndim; ++a) squared += 1 + found.hessian()[a * (found.ndim + 1)];
    return squared < square(kFaithful);
  }

  std::unique_ptr<Probe> likeness_, field_;
  bool log_;
};

class BackedField final : public Field {
 public:
  BackedField(SharedField likeness, const Field& field)
      : Field(field.shared_space(), field.scale()), likeness_(std::move(likeness)), field_(field) {}

  std::unique_ptr<Probe> probe(bool log) const override {
    return std::make_unique<BackedProbe>(*likeness_, field_, log);
  }

 private:
  SharedField likeness_;
  const Field& field_;
};

}  // namespace

Extent bulk_of(const SampleStore& store) {
  Extent bulk(frame_of(store));
  store.feed(bulk);
  return bulk;
}

double nodes_for(const Space& flat, const Extent& bulk, double h) { return grid_for(flat, bulk, h).second; }

std::shared_ptr<const Spline> binned_spline(const SampleStore& store, const Extent& bulk, double h) {
  Binning binning(grid_for(store.space(), bulk, h).first);
  store.feed(binning);
  double log_factor = -std::log(store.census().total_weight);
  for (Index a = 3 - store.ndim(); a < 3; ++a) log_factor -= std::log(binning.grid.axes[a].step);
  return std::make_shared<Spline>(binning.grid.smoothed(h), store.shared_space(), h, log_factor);
}

SharedField guiding_spline(const SampleStore& store, double h, Index evaluations) {
  const double spared =
      static_cast<double>(evaluations) - static_cast<double>(store.census().rows) / kSamplesSpared;
  if (store.ndim() != 3 || evaluations < kLeastGuided || spared < 0) return nullptr;
  const Extent bulk = bulk_of(store);
  const bool pays = nodes_for(store.space(), bulk, h) < std::min(kMostGuideNodes, kNodesSpared * spared);
  return pays ? binned_spline(store, bulk, h) : nullptr;
}

SharedField backed_by(SharedField likeness, const Field& field) {
  return std::make_shared<BackedField>(std::move(likeness), field);
}

}  // namespace stableridge::core
