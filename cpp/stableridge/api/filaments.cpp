#include "stableridge/api/filaments.hpp"

#include <numeric>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"
#include "stableridge/filaments/knots.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/pruning.hpp"
#include "stableridge/filaments/settle.hpp"

namespace stableridge::core {
namespace {

void sort_by_length(const Space& space, Strands& strands) {
  Vector shortness;
  for (const Strand& strand : strands) shortness.push_back(-Arc(space, strand).total());
  Strands sorted;
  for (const Index s : ascending_order(shortness)) sorted.push_back(std::move(strands[s]));
  strands = std::move(sorted);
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
  Stages stages(3);
  const std::unique_ptr<Ladder> ladder = source.ladder(request.bandwidths);
  const double least = -std::log10(request.false_alarms);
  Candidates candidates = find_candidates(*ladder, domain);
  const Levels& levels = candidates.given;
  stages.advance();
  const Selection selection = select(candidates, least);
  Filaments found;
  found.rejections = passed_over(candidates, selection, least);
  std::ranges::move(candidates.rejections, std::back_inserter(found.rejections));
  Strands curves = curves_of(space, branches_of(selection));
  stages.advance();
  parallel_for(length(curves), 8,
               [&](Index c) { curves[c] = trimmed(candidates.levels, domain, std::move(curves[c])); });
  if (!curves.empty()) settle(levels, curves);
  if (!domain.whole()) curves = confined(space, domain, curves, found.rejections);
  parallel_for(length(curves), 1, [&](Index c) { measure(levels, curves[c]); });
  curves = only_filaments(space, std::move(curves), request.min_length, found.rejections);
  share_knots(space, curves);
  sort_by_length(space, curves);

  keep_strongest(found.rejections);
  found.other_way = curves.empty() && has_valleys(candidates, domain, least);
  tabulate(space, curves, found);
  found.stops = stops_of(curves);
  for (const auto& stops : found.stops) {
    const Point& x = curves[stops[0].strand][stops[0].station].x;
    Junction& junction = found.junctions.emplace_back();
    append(junction.point, x.data(), x.size());
    for (const Stop& stop : stops) junction.add(stop.strand);
  }
  for (Index k = length(levels) - 1; k >= 0; --k) {
    if (levels[k]->searched) found.bandwidths.push_back(levels[k]->bandwidth());
  }
  return found;
}

}  // namespace

Filaments find_filaments(const Source& source, const FilamentRequest& request) {
  Filaments found = search(source, request);
  if (const Chart* chart = source.chart()) {
    chart->lift_all(found.columns.named.at("points").values);
    multiply(found.columns.named.at("density").values, std::exp(chart->log_stretch()));
    for (Junction& junction : found.junctions) chart->lift_all(junction.point);
    for (Rejection& one : found.rejections) chart->lift(Point(one.middle).data(), one.middle.data());
  }
  return found;
}

double typical_bandwidth(const Source& source) {
  const Filaments found = search(source, {});
  // Points are spaced by their bandwidth, so that is the length that each stands for.
  const Vector& bandwidths = found.columns["bandwidths"];
  return bandwidths.empty() ? found.bandwidths[0] : weighted_quantile(bandwidths, bandwidths.data(), 0.5);
}

}  // namespace stableridge::core
