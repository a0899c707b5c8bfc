#include "stableridge/api/filaments.hpp"

#include <numeric>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/candidates.hpp"
#include "stableridge/filaments/knots.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/merge.hpp"
#include "stableridge/filaments/shapes.hpp"

namespace stableridge::core {
namespace {

void sort_by_length(const Space& space, Strands& strands, Meetings& meetings) {
  Vector shortness;
  for (const Strand& strand : strands) shortness.push_back(-Arc(space, strand).total());
  Strands sorted;
  std::vector<Index> rank(strands.size());
  for (const Index s : ascending_order(shortness)) {
    rank[s] = length(sorted);
    sorted.push_back(std::move(strands[s]));
  }
  strands = std::move(sorted);
  for (Meetings::Stop& stop : meetings.stops) stop.strand = rank[stop.strand];
}

void tabulate(const Space& space, const Strands& strands, Filaments& found) {
  found.measures.rows = length(strands);
  for (const Strand& strand : strands) found.columns.rows += strand.size();
  Vector& significance = found.measures.add("significance");
  Vector& width = found.measures.add("width");
  Vector& mass = found.measures.add("mass");
  Vector& points = found.columns.add("points", {space.ndim()});
  Vector& bridged = found.columns.add("bridged", {}, Column::Kind::kFlag);
  for (Index s = 0, row = 0; s < length(strands); ++s) {
    const Strand& strand = strands[s];
    const Arc arc(space, strand);
    found.curves.push_back({strand.size(), arc.total(), strand.closed, strand.ends});
    significance[s] = -kInfinity;
    width[s] = median(strand.values(&Station::width));
    for (Index i = 0; i < strand.size(); ++i, ++row) {
      std::copy_n(strand[i].x.data(), space.ndim(), &points[row * space.ndim()]);
      bridged[row] = strand[i].bridged ? 1 : 0;
      significance[s] = std::max(significance[s], strand[i].significance);
      mass[s] += strand[i].line_mass * arc.share(i);
    }
  }
  for (const auto& [name, member] : {std::pair{"density", &Station::density},
                                     {"widths", &Station::width},
                                     {"errors", &Station::error},
                                     {"bandwidths", &Station::h}}) {
    auto out = found.columns.add(name).begin();
    for (const Strand& strand : strands) {
      for (const Station& station : strand.stations) *out++ = station.*member;
    }
  }
}

Filaments search(const Source& source, const FilamentRequest& request) {
  const Space& space = source.searched_space();
  Domain domain = request.domain;
  domain.chart = source.chart();
  const std::unique_ptr<Ladder> ladder = source.ladder(request.bandwidths);
  Stages stages(ladder->expected() + 2);
  const Candidates candidates = climb_down(*ladder, domain, request.false_alarms, stages);
  const std::vector<Level>& levels = candidates.levels;

  Strands strands;
  for (Index k = length(levels) - 1; k >= 0; --k) {
    if (candidates.significant[k].empty()) continue;
    mark_braids(space, levels, strands);
    strands = merged(space, levels[k].law, strands, candidates.significant[k]);
  }
  strands = confined(space, domain, continued(space, levels, std::move(strands)));
  parallel_for(length(strands), 1, [&](Index s) { measure(levels, strands[s]); });
  strands = only_filaments(space, levels, std::move(strands), request.min_length);
  stages.advance();

  Filaments found;
  found.meetings = meet(space, domain, levels, strands);
  share_knots(space, found.meetings, strands);
  polish(levels, strands);
  sort_by_length(space, strands, found.meetings);
  tabulate(space, strands, found);
  found.bandwidths.assign(candidates.searched.rbegin(), candidates.searched.rend());
  found.strongest = candidates.strongest;
  found.too_short = found.curves.empty() && found.strongest >= -std::log10(request.false_alarms);
  return found;
}

}  // namespace

Filaments find_filaments(const Source& source, const FilamentRequest& request) {
  Filaments found = search(source, request);
  if (const Chart* chart = source.chart()) {
    chart->lift_all(found.columns.named.at("points").values);
    multiply(found.columns.named.at("density").values, std::exp(chart->log_stretch()));
    for (Vector& junction : found.meetings.junctions) chart->lift_all(junction);
  }
  if (const auto valleys = found.curves.empty() ? source.inverted() : nullptr)
    found.other_way = !search(*valleys, request).curves.empty();
  return found;
}

double typical_bandwidth(const Source& source) {
  const Filaments found = search(source, {});
  // Points are spaced by their bandwidth, so that is the length that each stands for.
  const Vector& bandwidths = found.columns["bandwidths"];
  return bandwidths.empty() ? found.bandwidths[0] : weighted_quantile(bandwidths, bandwidths.data(), 0.5);
}

}  // namespace stableridge::core
