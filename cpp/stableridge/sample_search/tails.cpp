#include "stableridge/sample_search/tails.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/calibration.hpp"

namespace stableridge::core {
namespace {

// Lengths are in bandwidths.
/// An end is blurred over this length, and its way is read over the same.
constexpr double kBlurred = 3;
/// A fainter stretch beyond it stays if it has this sum of its own. Its bend counts, less the second, where a
/// brighter stretch has spoilt its score.
constexpr double kOwnSum = 7;
constexpr double kOwnLess = 1.5;
/// No more than this is cut off.
constexpr double kLongestCut = 30;

}  // namespace

void cut_back(const SearchedLevels& levels, Strand& curve) {
  const Space& space = levels[0]->space();
  for (Index side = 0; side < 2 && !curve.closed; ++side, curve.reverse()) {
    if (curve.ends[0] != End::kFaded) continue;
    const Arc arc(space, curve);
    // In the heights of a given level.
    const auto excess = [&](Index i, Index level) {
      return curve[i].excess * std::exp(levels[curve[i].level]->log_unit - levels[level]->log_unit);
    };
    // The line is read far enough in to be clear of its end.
    const auto full = [&](Index at) {
      Vector inside;
      for (Index i = arc.walked(at, kBlurred * curve[at].h); i <= arc.walked(at, 3 * kBlurred * curve[at].h);
           ++i)
        inside.push_back(excess(i, curve[at].level));
      return median(inside);
    };
    Index best = 0;
    double most = 0;
    double sum = 0;
    for (Index cut = 1; cut + 2 < curve.size() && sum < kOwnSum && curve[cut].junction < 0; ++cut) {
      const double h = curve[cut].h;
      // A blurred end is strong for a little way, and no filament of its own.
      if (arc.position(cut) > kBlurred * h)
        sum +=
            surplus(std::max(curve[cut - 1].score, curve[cut - 1].bend / curve[cut - 1].noise - kOwnLess)) *
            arc.share(cut - 1) / curve[cut - 1].h;
      const double whole = full(cut);
      double lacking = 0;
      for (Index i = 0; i < cut; ++i)
        lacking += (whole / 2 - std::min(excess(i, curve[cut].level), whole)) * arc.share(i) / h;
      lacking *= std::exp(levels[curve[cut].level]->log_unit - levels[curve[0].level]->log_unit);
      if (lacking > most) best = cut;
      most = std::max(most, lacking);
      if (arc.position(cut) > kLongestCut * h) break;
    }
    // The last of a track may hook aside, or belong to a level that suits only the end.
    Station& tip = curve[best];
    tip.way = direction(space, tip.x, curve[arc.walked(best, kBlurred * tip.h)].x).times(-1);
    tip.sill = tip.height - tip.excess + std::max(tip.excess, full(best)) / 2;
    curve.stations.erase(curve.stations.begin(), curve.stations.begin() + best);
  }
}

}  // namespace stableridge::core
