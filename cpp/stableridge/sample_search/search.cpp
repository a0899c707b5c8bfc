#include "stableridge/sample_search/search.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/sample_search/pairing.hpp"
#include "stableridge/sample_search/tails.hpp"

namespace stableridge::core {
namespace {

/// A Gaussian profile's variance is its excess over its bend.
void prepare_measures(const Space& space, Strand& strand) {
  const Arc arc(space, strand);
  Vector ratios;
  for (const Station& at : strand.stations)
    ratios.push_back(at.bend > 0 ? at.h * std::sqrt(std::clamp(at.excess / at.bend, 1.0, 64.0)) : kNaN);
  ratios = smoothed(strand, arc, ratios, 4 * median(strand.values(&Station::h)));
  for (Index i = 0; i < strand.size(); ++i) {
    Station& at = strand[i];
    at.spread = std::isnan(ratios[i]) ? at.h : ratios[i];
    // The score is held down along a track, so that one bright spot cannot pay for a line.
    at.score = std::max({0.0, at.score, at.score >= kCap ? at.strength : 0.0});
  }
}

}  // namespace

Traced traced_in(Ladder& ladder, const Domain& domain, double least, bool observed) {
  Stages stages(3);
  Candidates candidates = find_candidates(ladder, domain, observed);
  const Levels given(candidates.given.begin(), candidates.given.end());
  const Levels searched(candidates.levels.begin(), candidates.levels.end());
  const Space& space = given[0]->space();
  stages.advance();
  const Selection selection = select(candidates, least);
  Traced found{curves_of(space, branches_of(selection)), passed_over(candidates, selection, least), {}};
  std::ranges::move(candidates.rejections, std::back_inserter(found.rejections));
  for (Index k = length(given) - 1; k >= 0; --k) found.bandwidths.push_back(given[k]->bandwidth());
  stages.advance();
  Strands& curves = found.curves;
  parallel_for(length(curves), 8, [&](Index c) {
    cut_back(candidates.levels, curves[c]);
    carry_on(searched, domain, curves[c]);
  });
  if (!curves.empty()) settle(given, curves);
  parallel_for(length(curves), 1, [&](Index c) {
    prepare_measures(space, curves[c]);
    measure(given, curves[c]);
    report_share(0.5 / static_cast<double>(curves.size()));
  });
  return found;
}

}  // namespace stableridge::core
