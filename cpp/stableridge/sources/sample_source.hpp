// Samples as a source: their kernel density estimate, in any space.
#pragma once

#include <variant>

#include "stableridge/sources/source.hpp"
#include "stableridge/sources/sums.hpp"

namespace stableridge::core {

enum class BandwidthRule : std::uint8_t { kAutomatic, kSilverman };
using Bandwidth = std::variant<BandwidthRule, double>;

class SampleSource final : public Source {
 public:
  /// A rule chooses at most half the shortest period of a box.
  SampleSource(const SampleStore::Shared& store, const Estimator& estimator, Bandwidth bandwidth)
      : SampleSource(store, embedded(store), estimator, bandwidth) {}

  const SampleStore& store() const { return *store_; }
  const Sums& sums() const { return sums_; }
  /// log of the density at a lone sample of weight 1.
  double log_unit() const;

  void with_field(Index evaluations, const std::function<void(const Field&)>& work) const override {
    sums_.with_field(evaluations, work);
  }
  void offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const override;
  std::unique_ptr<Ladder> ladder(const Vector& bandwidths) const override;
  std::string why_empty(const RidgeRequest& request) const override;
  std::shared_ptr<const Source> resampled(std::uint64_t seed) const override;

 private:
  SampleSource(SampleStore::Shared store, SampleStore::Shared flat, const Estimator& estimator,
               Bandwidth bandwidth);

  SampleStore::Shared store_;
  Sums sums_;
};

}  // namespace stableridge::core
