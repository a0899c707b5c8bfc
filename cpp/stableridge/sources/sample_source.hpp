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
  /// A rule chooses at most half the shortest period of a box. With a chart, the store is in its flat space.
  SampleSource(const SampleStore::Shared& store, const Estimator& estimator, Bandwidth bandwidth,
               std::shared_ptr<const Chart> chart = nullptr)
      : SampleSource(store, embedded(store), estimator, bandwidth, std::move(chart)) {}

  const Chart* chart() const override { return chart_.get(); }
  const SampleStore& store() const { return *store_; }
  const Sums& sums() const { return sums_; }
  /// log of the density at a lone sample of weight 1.
  double log_unit() const;

  void with_field(Index evaluations, const std::function<void(const Field&)>& work) const override;
  void offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const override;
  Traced traced(const Vector& bandwidths, const Domain& domain, double least) const override;
  Levels levels(const Vector& bandwidths) const override;
  std::string why_empty(const RidgeRequest& request) const override;
  std::shared_ptr<const Source> resampled(std::uint64_t seed) const override;

 private:
  SampleSource(SampleStore::Shared store, SampleStore::Shared flat, const Estimator& estimator,
               Bandwidth bandwidth, std::shared_ptr<const Chart> chart);

  std::shared_ptr<const Chart> chart_;
  SampleStore::Shared store_;
  Sums sums_;
};

}  // namespace stableridge::core
