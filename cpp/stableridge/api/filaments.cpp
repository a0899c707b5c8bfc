#include "stableridge/api/filaments.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/curves.hpp"
#include "stableridge/filaments/knots.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/pruning.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/masks/tracing.hpp"
#include "stableridge/pictures/drafting.hpp"
#include "stableridge/pictures/readings.hpp"
#include "stableridge/sources/pixel_ladder.hpp"

namespace stableridge::core {
namespace {

/// A filament among noise is at least this many times as long as it is wide.
constexpr double kAspect = 3.5;

Filaments search_picture(const std::shared_ptr<const Pixels>& pixels, const FilamentRequest& request) {
  const std::vector shape{pixels->shape[1], pixels->shape[2]};
  const Vector spacing{pixels->spacing[1], pixels->spacing[2]};
  const Vector rungs = pixel_rungs(shape, spacing, request.bandwidths);
  const double least = -std::log10(request.false_alarms);
  Stages stages(3);
  const UsualRange range(*pixels);
  const auto draft_of = [&](float sign) {
    Sightings sightings = sightings_of(*pixels, range, request.bandwidths, least, sign);
    if (sign > 0) stages.advance();
    return drafted({shape, spacing}, std::move(sightings), {rungs.rbegin(), rungs.rend() - 1},
                   pixels->valid_share * static_cast<double>(pixels->size()), least);
  };
  auto [curves, rejections] = draft_of(1);
  const bool other_way = curves.empty() && !draft_of(-1).curves.empty();
  stages.advance();
  const std::shared_ptr<const Pixels> tame = tamed(*pixels, range);
  const Levels levels = ladder_at(tame ? tame : pixels, rungs)->next({});
  parallel_for(length(curves), 8, [&](Index c) {
    read_along(levels, curves[c]);
    carry_on(levels, request.domain, curves[c]);
  });
  if (!curves.empty()) settle(levels, curves);
  parallel_for(length(curves), 1, [&](Index c) { measure(levels, curves[c]); });
  Filaments found =
      filaments_of(levels, std::move(curves), std::move(rejections), request.domain, request.min_length);
  found.other_way = other_way;
  return found;
}

Filaments search(const Source& source, const FilamentRequest& request) {
  if (const auto pixels = source.picture()) return search_picture(pixels, request);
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
  Rejections rejections = passed_over(candidates, selection, least);
  std::ranges::move(candidates.rejections, std::back_inserter(rejections));
  Strands curves = curves_of(space, branches_of(selection));
  stages.advance();
  parallel_for(length(curves), 8, [&](Index c) {
    cut_back(candidates.levels, curves[c]);
    carry_on(candidates.levels, domain, curves[c]);
  });
  if (!curves.empty()) settle(levels, curves);
  parallel_for(length(curves), 1, [&](Index c) { measure(levels, curves[c]); });
  Filaments found =
      filaments_of(levels, std::move(curves), std::move(rejections), domain, request.min_length);
  found.other_way = found.curves.empty() && has_valleys(candidates, domain, least);
  return found;
}

}  // namespace

Filaments filaments_of(const Levels& levels, Strands curves, Rejections rejections, const Domain& domain,
                       double min_length) {
  const Space& space = levels[0]->space();
  if (!domain.whole()) curves = confined(space, domain, curves, rejections);
  curves = only_filaments(space, std::move(curves), min_length, kAspect, rejections);
  share_knots(space, curves);
  keep_strongest(rejections);
  Filaments found{listing_of(space, std::move(curves)), {}, std::move(rejections)};
  for (Index k = length(levels) - 1; k >= 0; --k) {
    if (levels[k]->searched) found.bandwidths.push_back(levels[k]->bandwidth());
  }
  return found;
}

Filaments find_filaments(const Source& source, const FilamentRequest& request) {
  Filaments found = search(source, request);
  if (const Chart* chart = source.chart()) {
    chart->lift_all(found.columns.named.at("points").values);
    for (const char* name : {"density", "contrasts"})
      multiply(found.columns.named.at(name).values, std::exp(chart->log_stretch()));
    for (Junction& junction : found.junctions) chart->lift_all(junction.point);
    for (Rejection& one : found.rejections) chart->lift(Point(one.middle).data(), one.middle.data());
  }
  return found;
}

Filaments find_filaments(const Runs& image, const FilamentRequest& request) {
  const auto space = Space::open(image.ruler.ndim);
  Rejections rejections;
  Strands curves = traced(image, request.bandwidths, rejections);
  if (!request.domain.whole()) curves = confined(*space, request.domain, curves, rejections);
  curves = only_filaments(*space, std::move(curves), request.min_length, 0, rejections);
  keep_strongest(rejections);
  return {listing_of(*space, std::move(curves)), request.bandwidths, std::move(rejections)};
}

double typical_bandwidth(const Source& source) {
  const Filaments found = search(source, {});
  // Points are spaced by their bandwidth, so that is the length that each stands for.
  const Vector& bandwidths = found.columns["bandwidths"];
  return bandwidths.empty() ? found.bandwidths[0] : weighted_quantile(bandwidths, bandwidths.data(), 0.5);
}

}  // namespace stableridge::core
