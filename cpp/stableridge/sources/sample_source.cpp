#include "stableridge/sources/sample_source.hpp"

#include "stableridge/base/messages.hpp"
#include "stableridge/fields/charted.hpp"
#include "stableridge/sample_search/search.hpp"
#include "stableridge/select/bandwidth.hpp"
#include "stableridge/select/floor.hpp"
#include "stableridge/sources/sample_grid.hpp"
#include "stableridge/sources/sample_ladder.hpp"
#include "stableridge/sources/sample_starts.hpp"
#include "stableridge/sources/subspace.hpp"

namespace stableridge::core {
namespace {

/// The side of the cells that each give a start, in deviations of the kernel. Ridges are two or more
/// apart, so each has starts. A solid has so many more cells beside a curve that larger ones serve.
constexpr double kPlaneCell = 0.7;
constexpr double kSolidCell = 1.0;
/// A start's walk, and its share of the tracing.
constexpr Index kEvaluationsAStart = 8;
/// With a guide, the field itself is left this share of them.
constexpr Index kGuidedShare = 12;
/// Each cell has a start, so one that takes longer than this to reach a curve is not the nearest to it.
constexpr Index kCellIterations = 6;
/// A small domain may hold no sample, so it gets some starts of its own. Each is dear beyond 3-D.
constexpr Index kDomainStarts = 1024;
constexpr Index kDearDomainStarts = 64;
/// So few samples cannot hold up a surface that is too large.
constexpr Index kFewForSurface = 50000;

double bandwidth_for(const SampleStore& store, const SampleStore& flat, const Kernel& kernel,
                     Bandwidth wanted) {
  if (const double* given = std::get_if<double>(&wanted)) return *given;
  const bool automatic = std::get<BandwidthRule>(wanted) == BandwidthRule::kAutomatic;
  const double chosen =
      (automatic ? automatic_bandwidth(store) : silverman_bandwidth(flat)) * kernel.deviations(store.ndim());
  require(chosen >= 1e-300 && chosen <= 1e300,
          "the chosen bandwidth must be positive and finite (from 1e-300 to 1e300), not " + shown(chosen));
  const Vector& periods = flat.space().periods();
  return std::min(chosen, *std::min_element(periods.begin(), periods.end()) / 2);
}

}  // namespace

SampleSource::SampleSource(SampleStore::Shared store, SampleStore::Shared flat, const Estimator& estimator,
                           Bandwidth bandwidth, std::shared_ptr<const Chart> chart)
    : Source(chart ? chart : store->shared_space(),
             bandwidth_for(*store, *flat, *estimator.kernel, bandwidth)),
      chart_(std::move(chart)),
      store_(std::move(store)),
      sums_(std::move(flat), estimator, scale()) {}

double SampleSource::log_unit() const {
  return sums_.estimator().kernel->log_peak(space().ndim(), scale()) -
         std::log(store_->census().total_weight);
}

void SampleSource::with_field(Index evaluations, const std::function<void(const Field&)>& work) const {
  sums_.with_field(evaluations,
                   [&](const Field& field) { chart_ ? work(Charted(chart_, field)) : work(field); });
}

void SampleSource::offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const {
  require(request.min_density.value_or(0) >= 0,
          "min_density must be finite and not negative, not " + shown(request.min_density.value_or(0)));
  // The floor is asked and told in the user's density.
  const double log_stretch = chart_ ? chart_->log_stretch() : 0.0;
  const Index d = space().ndim();
  const bool gridded = d <= 3;
  const double side = (d < 3 ? kPlaneCell : kSolidCell) * scale() / sums_.estimator().kernel->deviations(d);
  CellSamples cells(space().flat().ndim(), side);
  if (gridded && !request.starts) sums_.store().feed(cells);
  const OwnSamples weighed = request.trim ? store_->by_weight() : OwnSamples{d, {}, {}};
  const Index starts = request.starts ? request.starts->count : cells.size();

  const Kernel& kernel = *sums_.estimator().kernel;
  const bool guided = request.dim == 1 && !request.starts && kernel.gaussian();
  const SharedField spline =
      guided ? guiding_spline(sums_.store(), scale(), kEvaluationsAStart * starts) : nullptr;
  const SharedField thinned = gridded ? nullptr : thinned_likeness(*store_, kernel, scale());
  const Index evaluations = kEvaluationsAStart * starts / (spline ? kGuidedShare : 1);

  sums_.with_field(evaluations + default_floor_evaluations(*store_), [&](const Field& field) {
    const SharedField guide = spline ? backed_by(kernel.restricted(spline), field) : nullptr;
    const auto wanted_floor = [&] {
      if (request.min_density) return std::log(*request.min_density) - log_stretch;
      if (request.trim) return trimmed_floor(field, weighed.view(), *request.trim);
      return default_floor(field, thinned.get(), store_->sketch(), request.dim, log_unit());
    };
    const double floor = std::max(wanted_floor(), lowest_floor(*store_, log_unit()));
    const auto seeds = [&](const Search& search) {
      if (request.dim > 1 && kernel.gaussian() && store_->census().rows > kFewForSurface)
        survey_size(search, *store_, kernel.log_peak(d, scale()));
      const Vector scattered =
          scattered_over(request.domain, field, gridded ? kDomainStarts : kDearDomainStarts);
      const Rows extra = rows_of(scattered, d);
      if (!gridded) return seeds_in_waves(search, *store_, thinned.get(), floor, extra);
      Vector points = flooded_starts(guide ? *guide : field, cells, floor);
      const Vector high = points_above(extra, estimate_levels(field, true, extra), floor - kStartMargin);
      append(points, high.data(), length(high));
      return rough_seeds(search, rows_of(points, d), kCellIterations);
    };
    work({field, above_log(floor), request.min_density.value_or(std::exp(floor + log_stretch)), seeds,
          Search::kFarthest, guide, true});
  });
}

Traced SampleSource::traced(const Vector& bandwidths, const Domain& domain, double least) const {
  if (const auto subspace = Subspace::of(*store_)) {
    Traced found = SampleSource(subspace->samples, sums_.estimator(), scale()).traced(bandwidths, {}, least);
    subspace->lift(found);
    return found;
  }
  return traced_in(*sample_ladder(*store_, sums_, bandwidths), domain, least, chart_ && chart_->observed());
}

Levels SampleSource::levels(const Vector& bandwidths) const {
  Vector allowed = bandwidths;
  const double most = std::ranges::min(sums_.store().space().periods()) / 10;
  std::erase_if(allowed, [&](double h) { return h > most; });
  if (allowed.empty()) allowed.push_back(most);
  const SearchedLevels levels = sample_ladder(*store_, sums_, allowed)->first(length(allowed));
  return {levels.begin(), levels.end()};
}

std::string SampleSource::why_empty(const RidgeRequest& /*request*/) const {
  return "at bandwidth " + shown(scale()) +
         " the samples are isolated points or one round blob; try another bandwidth";
}

std::shared_ptr<const Source> SampleSource::resampled(std::uint64_t seed) const {
  const SampleStore::Shared drawn = store_->resampled(seed);
  return drawn->census().rows > 0 ? std::make_shared<SampleSource>(drawn, sums_.estimator(), scale(), chart_)
                                  : nullptr;
}

}  // namespace stableridge::core
