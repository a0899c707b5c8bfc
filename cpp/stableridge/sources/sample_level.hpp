// Samples at one bandwidth. A height is the weight under the kernel, Σ wK, and its variance is Σ w²K².
#pragma once

#include "stableridge/geometry/linear_algebra.hpp"
#include "stableridge/sample_search/ladder.hpp"
#include "stableridge/sources/sums.hpp"

namespace stableridge::core {

class SampleGauge;

class SampleLevel final : public SearchedLevel {
 public:
  /// A density, which over exp(log_unit) is a sum of weights.
  struct Counts {
    SharedField field;
    double log_unit = 0;
  };
  /// A factor times such a sum or, without one, times the height.
  struct Variance {
    Counts squares;
    double factor;
  };

  /// `sums` has the samples as they were given, of which results are to be true.
  SampleLevel(const Sums& sums, Counts counts, Variance variance);

  std::unique_ptr<SampleGauge> sample_gauge() const;
  std::unique_ptr<Gauge> gauge() const override;
  Vector starts(double least_score) const override;
  double noise_over(double ground, double crest, double noise) const override;
  std::vector<bool> artefacts(const SearchedLevels& levels, const Strand& run) const override;
  void with_ridge_field(Index evaluations, const Work& work) const override {
    exact_.with_field(evaluations, work);
  }
  void with_density_field(Index evaluations, const Work& work) const override {
    exact_.with_field(evaluations, work);
  }

  /// Rows near the samples, and the promise of each.
  Vector places, promises;

 private:
  Sums exact_;
  Counts counts_;
  Variance variance_;
};

class SampleGauge final : public Gauge {
 public:
  SampleGauge(const SampleLevel::Counts& counts, const SampleLevel::Variance& variance);

  bool read(const double* x) override;
  void read_heights(const double* x, const double* way, std::span<const double> factors,
                    double* out) override;
  /// The deviation over the height.
  double relative_noise(const double* x);
  /// The line_bend there, in deviations of the least noise.
  double promise(const double* x);

 private:
  double deviation(const double* x, double sum);

  const SampleLevel::Counts& counts_;
  const SampleLevel::Variance& variance_;
  std::unique_ptr<Probe> probe_, squares_;
  LinearAlgebra algebra_;
  Vector eigen_;
};

}  // namespace stableridge::core
