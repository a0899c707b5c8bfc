// How samples become a field. The sums run in the flat space around the samples' own.
#pragma once

#include "stableridge/fields/field.hpp"

namespace stableridge::core {

using SharedField = std::shared_ptr<const Field>;

/// By default, the Gaussian in a flat space.
class Kernel {
 public:
  virtual ~Kernel() = default;

  /// The exact sum over embedded samples.
  virtual SharedField direct(const Samples& samples, const Space& flat, double bandwidth) const;
  /// Whether that sum is the Gaussian one, for which a lattice can stand in.
  virtual bool gaussian() const { return true; }
  /// The field in the samples' own space, from the sums.
  virtual SharedField restricted(SharedField sums) const { return sums; }
  /// Whether that space is curved, and has one dimension fewer.
  virtual bool curved() const { return false; }
  /// log of the density at a lone sample.
  virtual double log_peak(Index ndim, double bandwidth) const;
  /// The bandwidth in standard deviations of the kernel.
  virtual double deviations(Index /*ndim*/) const { return 1; }
};

std::shared_ptr<Kernel> gaussian_kernel();
std::shared_ptr<Kernel> compact_kernel();
/// With a line, unless its unit is 0.
std::shared_ptr<Kernel> spherical_kernel(double z_unit);
/// See CrispyKde.
std::shared_ptr<Kernel> crispy_kernel(double reach);

}  // namespace stableridge::core
