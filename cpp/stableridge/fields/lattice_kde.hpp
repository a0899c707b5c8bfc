// The Gaussian KDE from a lattice, with the direct sum wherever the lattice would miss its accuracy.
#pragma once

#include <exception>

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/lattice.hpp"

namespace stableridge::core {

/// Asks the caller to build the direct sum and try again. Most jobs never need it, and building it
/// costs far more than the lattice.
struct NeedsDirectSum : std::exception {
  const char* what() const noexcept override { return "the lattice needs the direct sum here"; }
};

class LatticeKde final : public Field {
 public:
  /// Gives the direct sum when a point first needs it, on that point's thread. It may throw
  /// NeedsDirectSum, or give null, which leaves such points undefined.
  using Direct = std::function<std::shared_ptr<const Field>()>;

  LatticeKde(std::shared_ptr<const Lattice> lattice, std::shared_ptr<const Space> space, Direct direct);
  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  friend class LatticeProbe;
  std::shared_ptr<const Lattice> lattice_;
  Direct direct_;
  /// For each node of a window, the relative error that its whole term would bring to a Hessian.
  Vector penalties_;
};

}  // namespace stableridge::core
