// Samples at one bandwidth. A height is the weight under the kernel, Σ wK, and its variance is Σ w²K².
#pragma once

#include "stableridge/geometry/linear_algebra.hpp"
#include "stableridge/sample_search/ladder.hpp"
#include "stableridge/sources/dispersion.hpp"
#include "stableridge/sources/sums.hpp"

namespace stableridge::core {

class SampleGauge;

/// What a level shows at a place, if the samples are taken as independent.
struct Sighting {
  /// The deviation over the height. The rest is filled in only where that is small enough.
  double noise = kInfinity;
  double log_height = 0;
  /// The line_bend there, over the height.
  double bend = 0;
  /// See Dispersion. NaN unless it was asked for, on a crest.
  double ripple = kNaN;
  /// Whether the crest stands clear of the noise, and whether it falls away along itself as a clump's does.
  bool clear = false;
  bool lumpy = false;
};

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
    Dispersion dispersion;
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

  /// At each place. Every `stride`-th has its ripple read; none if that is 0.
  std::vector<Sighting> sightings(Rows rows, double most_noise, Index stride) const;
  /// From then on, its noise is that which the ripples show.
  void measure_noise(Rows rows, const std::vector<Sighting>& seen, Dispersion::Leeway leeway);
  /// Keeps as its starts the places that have under `most_noise` by that measure. Returns its mean square
  /// there.
  double keep_starts(Rows rows, const std::vector<Sighting>& seen, double most_noise);
  const SharedField& field() const { return counts_.field; }

 private:
  Sums exact_;
  Counts counts_;
  Variance variance_;
  /// Rows near the samples, and the line_bend of each in deviations of the least noise.
  Vector starts_, promises_;
};

class SampleGauge final : public Gauge {
 public:
  SampleGauge(const SampleLevel::Counts& counts, const SampleLevel::Variance& variance);

  bool read(const double* x) override;
  void read_heights(const double* x, const double* way, std::span<const double> factors,
                    double* out) override;
  /// The deviation over the height.
  double relative_noise(const double* x);
  Sighting sighting(const double* x, double most_noise, bool rippled);

 private:
  double deviation(const double* x, double sum);
  void read_ripple(const double* x, Sighting& seen);

  const SampleLevel::Counts& counts_;
  const SampleLevel::Variance& variance_;
  std::unique_ptr<Probe> probe_, squares_;
  LinearAlgebra algebra_;
  Vector eigen_;
};

}  // namespace stableridge::core
