#include "stableridge/api/filaments.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/knots.hpp"
#include "stableridge/images/search.hpp"
#include "stableridge/masks/tracing.hpp"

namespace stableridge::core {
namespace {

/// A filament among noise is at least this many times as long as it is wide. A stack's blur widens a line
/// across its planes, and its map has told blobs from lines already.
constexpr double kAspect = 3.5;
constexpr double kStackAspect = 2;

/// The last steps, which read no data.
Filaments filaments_of(const Space& space, Traced traced, const Domain& domain, double min_length,
                       bool pixels) {
  auto& [curves, rejections, bandwidths, other_way] = traced;
  if (!domain.whole()) curves = confined(space, domain, curves, rejections);
  curves = only_filaments(space, std::move(curves), min_length,
                          pixels && space.ndim() == 3 ? kStackAspect : kAspect, rejections);
  share_knots(space, curves);
  keep_strongest(rejections);
  return {listing_of(space, std::move(curves)), std::move(bandwidths), std::move(rejections), other_way};
}

Filaments search(const Source& source, const FilamentRequest& request) {
  Domain domain = request.domain;
  domain.chart = source.chart();
  const double least = -std::log10(request.false_alarms);
  const auto pixels = source.pixels();
  const auto traced = [&] {
    if (!pixels) return source.traced(request.bandwidths, domain, least);
    const LineModel& model = request.model != nullptr ? *request.model : LineModel::built_in(pixels->ndim);
    return traced_in(pixels, {model, request.bandwidths, least}, domain);
  };
  return filaments_of(source.searched_space(), traced(), domain, request.min_length, pixels != nullptr);
}

}  // namespace

Filaments find_filaments(const Mosaic& mosaic, const Mosaic::Parcels& finished, const Domain& domain,
                         double min_length) {
  const auto space = Space::open(mosaic.ruler.ndim);
  Filaments all{listing_of(*space, {}), {mosaic.rungs.begin() + 1, mosaic.rungs.end()}, mosaic.rejections};
  mosaic.each_batch(finished, [&](Strands curves) {
    Filaments some =
        filaments_of(*space, {std::move(curves), std::move(all.rejections), {}}, domain, min_length, true);
    all.rejections = std::move(some.rejections);
    all.append(some);
  });
  all.sort();
  return all;
}

Filaments find_filaments(const Source& source, const FilamentRequest& request) {
  Filaments found = search(source, request);
  if (const Chart* chart = source.chart()) {
    chart->lift_all(found.columns.named.at("points").values);
    for (const char* name : {"density", "contrasts"})
      multiply(found.columns.named.at(name).values, std::exp(chart->log_stretch()));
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
