// The von Mises–Fisher KDE: a Gaussian KDE of points on the sphere, restricted to the sphere.
#pragma once

#include "stableridge/fields/field.hpp"

namespace stableridge::core {

class SphericalKde final : public Field {
 public:
  /// `around` is the Gaussian KDE, by any method, of the samples as `space` embeds them: a Sphere or a
  /// SphereAndLine.
  SphericalKde(std::shared_ptr<const Space> space, std::shared_ptr<const Field> around);
  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  std::shared_ptr<const Field> around_;
};

/// log of the kernel's height, per steradian, for a bandwidth in degrees. With a line, also per degree of
/// that.
double spherical_log_peak(Index ndim, double bandwidth);

}  // namespace stableridge::core
