// Whether the lattice or the direct sum is cheaper for a job, judged from the data and the call alone.
#pragma once

#include "stableridge/samples/store.hpp"

namespace stableridge::core {

enum class Method : std::uint8_t { kAuto, kExact, kLattice };

// For a store in a flat space of 2 or 3 dimensions.

/// Whether the direct sum wins however the samples lie, which saves estimating the costs.
bool is_small_job(const SampleStore& store, Index evaluations);
/// Whether building the tree on one thread costs less than starting a job on the lattice again.
bool tree_is_cheap(const SampleStore& store, Index evaluations);

class Costs {
 public:
  Costs(const SampleStore& store, const LatticePlan& plan);
  /// `tree_share` is this job's share in the cost of the direct sum's tree.
  bool favour_lattice(Index evaluations, double tree_share) const;

 private:
  double exact_build_, exact_each_, lattice_build_, lattice_each_;
};

}  // namespace stableridge::core
