// Kernel density estimates by direct summation, exact to rounding.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/sample_blocks.hpp"

namespace stableridge::core {

class DirectKde : public Field {
 public:
  DirectKde(const Samples& samples, const std::shared_ptr<const Space>& space, double bandwidth)
      : Field(space, bandwidth), blocks_(samples, *space, bandwidth) {}

  const SampleBlocks& blocks() const { return blocks_; }

 private:
  SampleBlocks blocks_;
};

/// The bandwidth is the kernel's standard deviation.
class GaussianKde final : public DirectKde {
 public:
  using DirectKde::DirectKde;
  std::unique_ptr<Probe> probe(bool log) const override;

  /// Whether five digits will do, as for a search whose points are corrected afterwards.
  bool rough = false;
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
