#include "stableridge/fields/nearby_kde.hpp"

#include "stableridge/fields/lattice_kde.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths: the side of a place, and how far from its middle the samples are gathered.
constexpr double kPlace = 2;
constexpr double kGathered = 14;
/// The others add under e⁻⁷⁵ of the kernel's peak. That is lost in rounding if the sum is over e to this
/// power.
constexpr double kLeastLog = -28;
/// So many passes cost under a fifth of the tree.
constexpr Index kMostPlaces = 12;

class NearbyProbe final : public Probe {
 public:
  NearbyProbe(const NearbyKde& kde, bool log) : kde_(kde), log_(log) {}

  bool evaluate(const double* x, Index order) override {
    const auto probe = kde_.around(x).probe(true);
    if (!probe->evaluate(x, order) ||
        probe->jet.value() < gaussian_log_peak(kde_.ndim(), kde_.scale()) + kLeastLog)
      throw NeedsDirectSum();
    jet = std::move(probe->jet);
    if (!log_) jet.take_exp();
    return true;
  }

 private:
  const NearbyKde& kde_;
  bool log_;
};

}  // namespace

const GaussianKde& NearbyKde::around(const double* x) const {
  const Index d = ndim();
  Cell cell{};
  std::array<double, 3> middle{};
  for (Index a = 0; a < d; ++a) {
    cell[a] = clamped_floor(x[a] / (kPlace * scale()));
    middle[a] = (static_cast<double>(cell[a]) + 0.5) * kPlace * scale();
  }
  const std::scoped_lock lock(mutex_);
  if (const auto known = places_.find(cell); known != places_.end()) return *known->second;
  if (length(places_) == kMostPlaces) throw NeedsDirectSum();
  OwnSamples near{d, {}, {}};
  double others = 0;
  double run = 0;  // summed in short runs, which keeps the rounding small
  const double inverse = 1 / (kGathered * scale());
  for (Index i = 0; i < samples_.points.count; ++i) {
    if (i % 4096 == 0) others += std::exchange(run, 0.0);
    double squared = 0;
    for (Index a = 0; a < d; ++a) squared += square((samples_.points[i][a] - middle[a]) * inverse);
    if (squared < 1) near.push(samples_.points[i], samples_.weight(i));
    if (squared >= 1) run += samples_.weight(i);
  }
  // One sample far away stands for the others' weight.
  middle[0] += 100 * kGathered * scale();
  if (others + run > 0) near.push(middle.data(), others + run);
  return *(places_[cell] = std::make_unique<GaussianKde>(near.view(), shared_space(), scale()));
}

std::unique_ptr<Probe> NearbyKde::probe(bool log) const { return std::make_unique<NearbyProbe>(*this, log); }

}  // namespace stableridge::core
