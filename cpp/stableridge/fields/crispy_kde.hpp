// The Gaussian KDE as crispy-learn sees it, for the compat module alone.
#pragma once

#include "stableridge/fields/kde.hpp"

namespace stableridge::core {

/// The kernel is cut off at `reach` bandwidths. The Hessian of log f is H/f − ggᵀ for the gradient g of
/// log f, but crispy subtracts ‖g‖² from every entry instead, and so does this. It serves mean-shift
/// steps on log f and nothing else: values are not normalised, and stability means nothing.
class CrispyKde final : public DirectKde {
 public:
  CrispyKde(const Samples& samples, const std::shared_ptr<const Space>& space, double bandwidth, double reach)
      : DirectKde(samples, space, bandwidth), reach_(reach) {}

  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  double reach_;
};

}  // namespace stableridge::core
