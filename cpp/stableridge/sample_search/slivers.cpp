#include "stableridge/sample_search/slivers.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"

namespace stableridge::core {
namespace {

/// In spreads. Two lines that are nearer than this have no dip between them.
constexpr double kApart = 2.5;
/// In stations. Noise does not keep two crests apart for longer.
constexpr Index kLongestSliver = 20;
/// The other way round has at most so many branches.
constexpr Index kMostSides = 3;

class Slivers {
 public:
  Slivers(const Space& space, const Strands& branches)
      : gone(branches.size()), space_(space), branches_(branches), stops_(stops_of(branches)) {}

  bool is_one(Index b) {
    way_.assign(1, b);
    const Strand& branch = branches_[b];
    return branch.size() <= kLongestSliver && branch[0].junction >= 0 && goal() >= 0 &&
           branch[0].junction != goal() && leads_round(branch[0].junction);
  }

  std::vector<bool> gone;

 private:
  Index goal() const { return branches_[way_[0]].stations.back().junction; }

  bool beside(const Station& one, Index b) const {
    return std::ranges::any_of(branches_[b].stations, [&](const Station& other) {
      return distance(space_, one, other) < kApart * std::max(one.spread, other.spread);
    });
  }

  bool leads_round(Index junction) {
    if (junction == goal()) {
      return std::ranges::all_of(branches_[way_[0]].stations, [&](const Station& one) {
        return std::any_of(way_.begin() + 1, way_.end(), [&](Index b) { return beside(one, b); });
      });
    }
    if (junction < 0 || length(way_) > kMostSides) return false;
    return std::ranges::any_of(stops_[junction], [&](const Stop& stop) {
      const Strand& next = branches_[stop.strand];
      const Station& end = next[stop.station == 0 ? next.size() - 1 : 0];
      const auto along = [&](const Station& one) { return beside(one, way_[0]); };
      if (gone[stop.strand] || std::ranges::count(way_, stop.strand) > 0 || !along(end) ||
          !std::ranges::all_of(next.stations, along))
        return false;
      way_.push_back(stop.strand);
      const bool found = leads_round(end.junction);
      way_.pop_back();
      return found;
    });
  }

  const Space& space_;
  const Strands& branches_;
  std::vector<std::vector<Stop>> stops_;
  /// The branch in question, and then the other way so far.
  std::vector<Index> way_;
};

}  // namespace

Strands without_slivers(const Space& space, Strands branches) {
  Vector scores(branches.size());
  for (Index b = 0; b < length(branches); ++b) {
    for (const Station& at : branches[b].stations)
      scores[b] += at.score / static_cast<double>(branches[b].size());
  }
  Slivers slivers(space, branches);
  for (const Index b : ascending_order(scores)) slivers.gone[b] = slivers.is_one(b);
  if (std::ranges::count(slivers.gone, true) == 0) return branches;
  Strands kept;
  for (Index b = 0; b < length(branches); ++b) {
    if (!slivers.gone[b]) kept.push_back(std::move(branches[b]));
  }
  return mended(std::move(kept));
}

}  // namespace stableridge::core
