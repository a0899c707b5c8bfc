// Kernel density estimates by direct summation, exact to rounding.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/sample_blocks.hpp"

namespace stableridge::core {

class DirectKde : public Field {
 public:
  DirectKde(const Samples& samples, const std::shared_ptr<const Space>& space, double bandwidth)
      : Field(space, bandwidth), blocks_(std::make_shared<SampleBlocks>(samples, *space)) {}
  /// The same samples at another bandwidth, with no copy of them.
  DirectKde(const DirectKde& other, double bandwidth)
      : Field(other.shared_space(), bandwidth), blocks_(other.blocks_) {}

  const SampleBlocks& blocks() const { return *blocks_; }
  SampleBlocks::View view() const { return {1 / scale(), {}, {}, 0, false, {}}; }

 private:
  std::shared_ptr<const SampleBlocks> blocks_;
};

/// The bandwidth is the kernel's standard deviation.
class GaussianKde final : public DirectKde {
 public:
  using DirectKde::DirectKde;
  std::unique_ptr<Probe> probe(bool log) const override;

  /// Samples are skipped while that errs by less than this share. The default is rounding's.
  double accuracy = 0;
};

/// The kernel is proportional to (1 − ‖u‖²)⁵ in the unit ball, and the bandwidth is its radius.
class CompactKde final : public DirectKde {
 public:
  using DirectKde::DirectKde;
  std::unique_ptr<Probe> probe(bool log) const override;
  /// The radius in standard deviations.
  static double deviations(Index ndim) { return std::sqrt(static_cast<double>(ndim + 12)); }
  double detail() const override { return 1 / deviations(ndim()); }
};

/// log of each kernel's height.
double gaussian_log_peak(Index ndim, double bandwidth);
double compact_log_peak(Index ndim, double bandwidth);

/// Derivatives of a Gaussian sum from the packed moments of its offsets about x + scale · lean/2.
/// exp(log_unit) is the density that a unit of the zeroth moment stands for. Leaves a jet of log f.
bool jet_from_moments(const double* moments, const double* lean, double log_unit, Jet& jet);

}  // namespace stableridge::core
