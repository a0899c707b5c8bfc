// The kernel sums of some samples at one bandwidth, by the method that suits each job.
#pragma once

#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/kernel.hpp"
#include "stableridge/select/method.hpp"

namespace stableridge::core {

struct Estimator {
  std::shared_ptr<const Kernel> kernel = gaussian_kernel();
  Method method = Method::kAuto;
  double accuracy = 1e-6;
};

class Sums {
 public:
  /// The store's space is flat.
  Sums(SampleStore::Shared store, Estimator estimator, double bandwidth)
      : store_(std::move(store)), estimator_(std::move(estimator)), bandwidth_(bandwidth) {}
  /// One of a ladder's bandwidths, which all use the other's tree.
  Sums(const Sums& other, double bandwidth)
      : store_(other.store_),
        estimator_(other.estimator_),
        bandwidth_(bandwidth),
        gaussian_(other.gaussian_),
        shares_tree_(true) {}

  const SampleStore& store() const { return *store_; }
  const SampleStore::Shared& shared_store() const { return store_; }
  const Estimator& estimator() const { return estimator_; }

  /// As Source::with_field, with the field in the samples' own space.
  void with_field(Index evaluations, const std::function<void(const Field&)>& work) const;
  /// The choice depends on the data and the job, and never on earlier jobs.
  bool uses_lattice(Index evaluations) const;

  /// Spreads the samples, unless that is done or `packed` holds the result.
  const std::shared_ptr<const Lattice>& lattice(Packed packed = {}) const;
  std::shared_ptr<const Lattice> built_lattice() const { return lattice_.peek(); }
  const SharedField& direct() const;
  bool has_tree() const { return direct_.peek() != nullptr; }

 private:
  LatticePlan plan() const {
    return {store_->ndim(), bandwidth_, estimator_.accuracy, store_->space().periods()};
  }

  SampleStore::Shared store_;
  Estimator estimator_;
  double bandwidth_;
  Lazy<Costs> costs_;
  Lazy<Field> direct_;
  std::shared_ptr<const Lazy<GaussianKde>> gaussian_ =
      std::make_shared<Lazy<GaussianKde>>();  // at any bandwidth
  bool shares_tree_ = false;
  Lazy<Lattice> lattice_;
};

/// Gaussian sums in a store's flat space, for rough evaluations and nothing else.
class RoughSums {
 public:
  explicit RoughSums(SampleStore::Shared store) : store_(std::move(store)) {}
  /// `origin` is a place near the samples, which moves with them.
  SharedField at(double bandwidth, Index evaluations, const Vector& origin);

 private:
  SampleStore::Shared store_;
  std::shared_ptr<const DirectKde> first_;  // whose tree the later ones share
};

}  // namespace stableridge::core
