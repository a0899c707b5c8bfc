#include "stableridge/sources/sums.hpp"

#include "stableridge/fields/cell_kde.hpp"
#include "stableridge/fields/lattice_kde.hpp"
#include "stableridge/fields/nearby_kde.hpp"

namespace stableridge::core {
namespace {

/// A spline's.
constexpr double kRoughAccuracy = 1e-3;
/// A direct sum that stands in for the lattice keeps this far within its accuracy, since many parts are
/// skipped.
constexpr double kSkipped = 0.003;
/// About four levels of a ladder hold most of the curves.
constexpr double kTreeShare = 0.25;
/// Up to so many samples are sorted into cells for each level. From the second on, a tree is worth sparing.
constexpr Index kMostInCells = 1 << 21;
constexpr Index kDearTree = 1 << 20;

}  // namespace

bool Sums::uses_lattice(Index evaluations) const {
  const Index d = store_->ndim();
  if (estimator_.method == Method::kExact || !estimator_.kernel->gaussian() || (d != 2 && d != 3))
    return false;
  double farthest = store_->census().magnitude;
  for (const double period : store_->space().periods())
    farthest = std::max(farthest, std::isinf(period) ? 0.0 : period);
  if (!plan().reaches(farthest)) return false;
  if (estimator_.method == Method::kLattice || !store_->loadable()) return true;
  return !is_small_job(*store_, evaluations) &&
         costs_.get([&] { return std::make_shared<Costs>(*store_, plan()); })
             ->favour_lattice(evaluations, shares_tree_ ? kTreeShare : 1.0);
}

const SharedField& Sums::direct() const {
  return direct_.get([&] {
    SharedField field;
    if (!estimator_.kernel->gaussian()) {
      store_->load([&](const Samples& samples) {
        field = estimator_.kernel->direct(samples, store_->space(), bandwidth_);
      });
      return field;
    }
    const auto build = [&] {
      std::shared_ptr<GaussianKde> first;
      store_->load([&](const Samples& samples) {
        first = std::make_shared<GaussianKde>(samples, store_->shared_space(), bandwidth_);
      });
      return first;
    };
    field = std::make_shared<GaussianKde>(*gaussian_->get(build), bandwidth_);
    return field;
  });
}

const std::shared_ptr<const Lattice>& Sums::lattice(Packed packed) const {
  return lattice_.get([&] {
    Spread spread(plan());
    packed.empty() ? store_->feed(spread) : spread.absorb(packed);
    return spread.lattice;
  });
}

void Sums::with_field(Index evaluations, const std::function<void(const Field&)>& work) const {
  const Kernel& kernel = *estimator_.kernel;
  if (!uses_lattice(evaluations)) {
    SharedField field = direct();
    if (estimator_.method == Method::kAuto && kernel.gaussian() &&
        (store_->ndim() == 3 || (store_->ndim() == 4 && kernel.curved())) &&
        !is_small_job(*store_, evaluations)) {
      const auto skipping = std::make_shared<GaussianKde>(*gaussian_->peek(), bandwidth_);
      skipping->accuracy = kSkipped * estimator_.accuracy;
      field = skipping;
    }
    work(*kernel.restricted(field));
    return;
  }
  const auto on_lattice = [&](const LatticeKde::Direct& exact) {
    work(*kernel.restricted(std::make_shared<LatticeKde>(lattice(), store_->shared_space(), exact)));
  };
  // One thread builds the tree while the others wait, unless it is better to start again with all.
  const bool at_once = store_->in_memory() && tree_is_cheap(*store_, evaluations);
  SharedField nearby;
  if (!at_once && store_->in_memory() && store_->census().rows > kDearTree && !store_->space().periodic())
    store_->load([&](const Samples& all) {
      nearby = std::make_shared<NearbyKde>(all, store_->shared_space(), bandwidth_);
    });
  try {
    on_lattice([&] { return nearby ? nearby : (at_once || has_tree() ? direct() : throw NeedsDirectSum()); });
  } catch (const NeedsDirectSum&) {
    if (store_->loadable()) {
      direct();
    } else {
      warn(
          "some points need the direct sum, but the samples are too many to load; the field is undefined "
          "(NaN, or OUTSIDE) at those points, which are far from the data or nearly degenerate");
    }
    on_lattice([&] { return direct_.peek(); });
  }
}

SharedField RoughSums::at(double bandwidth, Index evaluations, const Vector& origin) {
  const Census& census = store_->census();
  // Floats must hold the weights.
  if (store_->loadable() && census.rows <= kMostInCells && CellKde::suits(store_->space(), bandwidth) &&
      census.least_weight > 1e-25 * census.largest_weight) {
    SharedField cells;
    store_->load([&](const Samples& all) {
      cells = std::make_shared<CellKde>(all, store_->shared_space(), bandwidth, origin);
    });
    return cells;
  }
  // A rough direct sum is some three times cheaper than the prices say.
  const Sums sums(store_, {gaussian_kernel(), Method::kAuto, kRoughAccuracy}, bandwidth);
  if (sums.uses_lattice(evaluations / 3))
    return std::make_shared<LatticeKde>(sums.lattice(), store_->shared_space(), [] { return nullptr; });
  if (!first_)
    store_->load([&](const Samples& samples) {
      first_ = std::make_shared<GaussianKde>(samples, store_->shared_space(), bandwidth);
    });
  const auto direct = std::make_shared<GaussianKde>(*first_, bandwidth);
  direct->accuracy = kRoughAccuracy;
  return direct;
}

}  // namespace stableridge::core
