// The direct Gaussian sum at a few places among very many samples. One pass gathers those around a place,
// which costs far less than a tree over all of them.
#pragma once

#include <map>
#include <mutex>

#include "stableridge/base/cell_table.hpp"
#include "stableridge/fields/kde.hpp"

namespace stableridge::core {

/// Its probes throw NeedsDirectSum if they are asked about many places, or one that is far from the samples.
class NearbyKde final : public Field {
 public:
  /// Borrows the samples. The space is open, and has two or three dimensions.
  NearbyKde(const Samples& samples, std::shared_ptr<const Space> space, double bandwidth)
      : Field(std::move(space), bandwidth), samples_(samples) {}

  std::unique_ptr<Probe> probe(bool log) const override;
  /// Equal to the whole sum around `x`, unless that is nearly nothing.
  const GaussianKde& around(const double* x) const;

 private:
  Samples samples_;
  mutable std::mutex mutex_;
  mutable std::map<Cell, std::unique_ptr<const GaussianKde>> places_;
};

}  // namespace stableridge::core
