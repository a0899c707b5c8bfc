#include "stableridge/filaments/shapes.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/junctions.hpp"
#include "stableridge/filaments/tune.hpp"

namespace stableridge::core {
namespace {

/// A lone filament is this many times as long as it is wide. A branch of a network may be stubbier.
constexpr double kLoneAspect = 3;
constexpr double kBranchAspect = 1.5;

/// The length over which the strand has half the mass of its heavier stretches.
double half_length(const Strand& strand, const Arc& arc) {
  const Vector excess = strand.values(&Station::line_mass);
  const double least = quantile(excess, 0.75) / 2;
  double total = 0;
  for (Index i = 0; i < strand.size(); ++i)
    total += excess[i] >= least && !strand[i].bridged ? arc.share(i) : 0.0;
  return total;
}

}  // namespace

Strands only_filaments(const Space& space, const std::vector<Level>& /*levels*/, Strands strands,
                       double min_length) {
  const std::vector<bool> joined = attached(space, strands);
  Strands kept;
  for (Index s = 0; s < length(strands); ++s) {
    const Arc arc(space, strands[s]);
    const double width = median(strands[s].values(&Station::width));
    if (arc.total() >= min_length &&
        half_length(strands[s], arc) >= (joined[s] ? kBranchAspect : P("ASPECT", kLoneAspect)) * width)
      kept.push_back(std::move(strands[s]));
  }
  return kept;
}

}  // namespace stableridge::core
