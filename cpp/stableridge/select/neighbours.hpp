// How far the other samples are from each of some: the evidence for a bandwidth.
#pragma once

#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

/// For each query, a histogram of the others' weight by squared distance. Weight between two knots is
/// shared linearly, so that all results move smoothly with the samples.
class Neighbours {
 public:
  /// The samples are in `even_order`, in units near their spread. About the nearest `exact` are
  /// counted one by one, and the rest from an even subset.
  Neighbours(const Space& flat, const Samples& samples, const std::vector<Index>& queries, Index exact);

  /// For each query, the distance within which the others have so much weight.
  Vector reach(double weight) const;
  /// For each width, each query's Gaussian sum over the others.
  std::vector<Vector> kernel_sums(const Vector& widths) const;

  /// Without its empty knots at either end.
  struct Histogram {
    Index first = 0;
    Vector weights;
  };

 private:
  std::vector<Histogram> histograms_;
};

}  // namespace stableridge::core
