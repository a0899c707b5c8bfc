#include "stableridge/fields/kernel.hpp"

#include "stableridge/fields/crispy_kde.hpp"
#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/spherical_kde.hpp"
#include "stableridge/spatial/sphere.hpp"

namespace stableridge::core {
namespace {

class CompactKernel final : public Kernel {
 public:
  SharedField direct(const Samples& samples, const Space& flat, double bandwidth) const override {
    return std::make_shared<CompactKde>(samples, std::make_shared<Space>(flat), bandwidth);
  }
  bool gaussian() const override { return false; }
  double log_peak(Index ndim, double bandwidth) const override { return compact_log_peak(ndim, bandwidth); }
  double deviations(Index ndim) const override { return CompactKde::deviations(ndim); }
};

class SphericalKernel final : public Kernel {
 public:
  explicit SphericalKernel(std::shared_ptr<const Space> space) : space_(std::move(space)) {}

  SharedField restricted(SharedField sums) const override {
    return std::make_shared<SphericalKde>(space_, sums);
  }
  bool curved() const override { return true; }
  double log_peak(Index ndim, double bandwidth) const override { return spherical_log_peak(ndim, bandwidth); }

 private:
  std::shared_ptr<const Space> space_;
};

class CrispyKernel final : public Kernel {
 public:
  explicit CrispyKernel(double reach) : reach_(reach) {}

  SharedField direct(const Samples& samples, const Space& flat, double bandwidth) const override {
    return std::make_shared<CrispyKde>(samples, std::make_shared<Space>(flat), bandwidth, reach_);
  }
  bool gaussian() const override { return false; }

 private:
  double reach_;
};

}  // namespace

SharedField Kernel::direct(const Samples& samples, const Space& flat, double bandwidth) const {
  return std::make_shared<GaussianKde>(samples, std::make_shared<Space>(flat), bandwidth);
}

double Kernel::log_peak(Index ndim, double bandwidth) const { return gaussian_log_peak(ndim, bandwidth); }

std::shared_ptr<Kernel> gaussian_kernel() { return std::make_shared<Kernel>(); }
std::shared_ptr<Kernel> compact_kernel() { return std::make_shared<CompactKernel>(); }
std::shared_ptr<Kernel> spherical_kernel(double z_unit) {
  if (z_unit > 0) return std::make_shared<SphericalKernel>(std::make_shared<SphereAndLine>(z_unit));
  return std::make_shared<SphericalKernel>(std::make_shared<Sphere>());
}
std::shared_ptr<Kernel> crispy_kernel(double reach) { return std::make_shared<CrispyKernel>(reach); }

}  // namespace stableridge::core
