#include "stableridge/filaments/knots.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"

namespace stableridge::core {
namespace {

/// A knot has over this many times its curve's usual line mass. A mere crossing of like lines has up to that.
constexpr double kKnot = 2;

/// One strand's line masses over their median.
struct Surplus {
  Surplus(const Space& space, const Strand& strand)
      : arc(space, strand), usual(median(strand.values(&Station::line_mass))), taken(strand.size()) {}

  /// The stations of the knot around one, except those that another junction has taken.
  std::vector<Index> take(const Strand& strand, Index at) {
    std::vector<Index> stations;
    const Index n = strand.size();
    for (const Index way : {1, -1}) {
      for (Index k = way > 0 ? at : at - 1; strand.closed || (k >= 0 && k < n); k += way) {
        const Index i = (k + n) % n;
        if (taken[i] || !(strand[i].line_mass > kKnot * usual)) break;
        taken[i] = true;
        stations.push_back(i);
      }
    }
    return stations;
  }

  Arc arc;
  double usual;
  std::vector<bool> taken;
};

}  // namespace

void share_knots(const Space& space, Strands& strands) {
  std::vector<std::unique_ptr<Surplus>> surplus(strands.size());
  parallel_for(length(strands), 64,
               [&](Index s) { surplus[s] = std::make_unique<Surplus>(space, strands[s]); });
  for (const auto& here : stops_of(strands)) {
    std::vector<std::pair<Station*, double>> knot;  // each with its usual line mass
    double claimed = 0;
    double whole = 0;
    for (const auto& [s, at] : here) {
      Strand& strand = strands[s];
      double seen = 0;
      for (const Index i : surplus[s]->take(strand, at)) {
        seen += (strand[i].line_mass - surplus[s]->usual) * surplus[s]->arc.share(i);
        knot.emplace_back(&strand[i], surplus[s]->usual);
      }
      const bool ends = !strand.closed && (at == 0 || at + 1 == strand.size());
      claimed += seen;
      whole = std::max(whole, ends ? 2 * seen : seen);  // one that ends in the middle has seen half
    }
    if (!(claimed > whole)) continue;
    for (const auto& [station, usual] : knot)
      station->line_mass = std::lerp(usual, station->line_mass, whole / claimed);
  }
}

}  // namespace stableridge::core
