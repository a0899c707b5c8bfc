// The functions of the installed header. They check and copy their input, and call what Python calls.
#include "stableridge/api/filaments.hpp"
#include "stableridge/api/ridge.hpp"
#include "stableridge/base/messages.hpp"
#include "stableridge/masks/recognition.hpp"
#include "stableridge/sources/pixel_source.hpp"
#include "stableridge/sources/sample_source.hpp"
#include "stableridge/stableridge.hpp"

namespace stableridge {
namespace {

using core::Index;
using core::require;

core::SampleStore::Shared store_of(const double* samples, std::size_t count, std::size_t ndim,
                                   const std::vector<double>& weights) {
  require(samples != nullptr && count > 0, "there are no samples");
  require(ndim >= 2 && ndim <= core::kMaxDimension, "ndim must be from 2 to 100");
  require(weights.empty() || weights.size() == count, "weights must have one entry for each sample");
  core::OwnSamples own{static_cast<Index>(ndim), {samples, samples + count * ndim}, weights};
  const auto space = core::Space::open(own.ndim);
  core::Census raw;
  raw.add(own.view());
  const auto preparation = core::Preparation::after(raw, space->periods());
  const Index kept =
      preparation.apply(own.points.data(), weights.empty() ? nullptr : own.weights.data(), own.size(), 0);
  own.points.resize(kept * own.ndim);
  return core::MemoryStore::of(space, std::move(own), preparation.weight_exponent);
}

core::Job job_of(int threads) {
  require(threads >= 0, "threads must not be negative");
  return core::Job(threads);
}

std::vector<Curve> curves_of(const double* samples, std::size_t count, std::size_t ndim,
                             core::Bandwidth bandwidth, const Options& options) {
  require(options.min_length.value_or(0) >= 0, "min_length must not be negative");
  const core::Job job = job_of(options.threads);
  core::RidgeRequest request;
  request.min_density = options.min_density;
  request.min_length = options.min_length;
  const core::SampleSource source(store_of(samples, count, ndim, options.weights), {}, bandwidth);
  std::vector<Curve> curves;
  for (const core::Curve& curve : core::find_ridge(source, request).network.curves) {
    const core::Columns columns = curve.points.columns();
    curves.push_back({columns["points"], columns["density"], curve.length, curve.closed});
  }
  return curves;
}

Filament filament_of(const core::Filaments& found, Index curve, Index first) {
  const auto& outline = found.curves[curve];
  const auto column = [&](const char* name) {
    const core::Vector& all = found.columns[name];
    const Index width = core::length(all) / found.columns.rows;
    return core::Vector(all.begin() + first * width, all.begin() + (first + outline.size) * width);
  };
  const core::Vector bridged = column("bridged");
  return {{column("points"), column("density"), outline.length, outline.closed},
          found.measures["significance"][curve],
          found.measures["width"][curve],
          found.measures["mass"][curve],
          column("widths"),
          column("errors"),
          column("bandwidths"),
          {bridged.begin(), bridged.end()}};
}

bool positive(double value) { return std::isnormal(value) && value > 0; }

void check_image(const double* pixels, const std::vector<std::size_t>& shape,
                 const std::vector<double>& spacing) {
  const std::size_t ndim = shape.size();
  require(ndim == 2 || ndim == 3, "shape must have two or three entries");
  require(spacing.empty() || spacing.size() == ndim, "spacing must have one entry for each axis");
  require(std::ranges::all_of(spacing, positive), "spacing must be positive and finite");
  double count = 1;
  for (const std::size_t extent : shape) count *= static_cast<double>(extent);
  require(pixels != nullptr && count > 0, "there are no pixels");
  require(std::ranges::min(shape) > 1, "an image needs two or more pixels along each axis");
  require(count <= 0x1p31, "the image is over the limit of 2^31 pixels");
  const std::span values(pixels, static_cast<std::size_t>(count));
  require(std::ranges::none_of(values, [](double value) { return std::isinf(value); }),
          "pixels must not be infinite");
  require(!std::ranges::all_of(values, [](double value) { return std::isnan(value); }),
          "every pixel is missing");
}

/// `values` are those of a segmentation's codes.
template <class Data>
Filaments filaments_of(const Data& source, const FilamentOptions& options, const core::Vector& values = {0}) {
  require(std::ranges::all_of(options.bandwidths, positive), "bandwidths must be positive and finite");
  require(positive(options.false_alarms), "false_alarms must be positive and finite");
  require(options.min_length >= 0, "min_length must not be negative");
  const core::Filaments found =
      core::find_filaments(source, {options.bandwidths, options.false_alarms, options.min_length, {}});
  Filaments out{{}, {}, found.bandwidths};
  for (Index c = 0, first = 0; c < core::length(found.curves); first += found.curves[c++].size) {
    out.curves.push_back(filament_of(found, c, first));
    out.curves.back().label = values[static_cast<std::size_t>(found.measures["label"][c])];
  }
  for (const std::vector<core::Stop>& stops : found.stops) {
    core::Junction junction;
    for (const core::Stop& stop : stops) junction.add(stop.strand);
    const Index d = found.columns.named.at("points").shape[0];
    const auto point = out.curves[stops[0].strand].points.begin() + stops[0].station * d;
    out.junctions.push_back({{point, point + d}, {junction.curves.begin(), junction.curves.end()}});
  }
  return out;
}

}  // namespace

std::vector<Curve> find_curves(const double* samples, std::size_t count, std::size_t ndim, double bandwidth,
                               const Options& options) {
  require(std::isnormal(bandwidth) && bandwidth > 0, "bandwidth must be positive and finite");
  return curves_of(samples, count, ndim, bandwidth, options);
}

std::vector<Curve> find_curves(const double* samples, std::size_t count, std::size_t ndim,
                               const Options& options) {
  return curves_of(samples, count, ndim, core::BandwidthRule::kAutomatic, options);
}

Filaments find_filaments(const double* samples, std::size_t count, std::size_t ndim,
                         const FilamentOptions& options) {
  require(!options.labels, "labels is for images; samples have none");
  const core::Job job = job_of(options.threads);
  // The ladder brings its own bandwidths, so the source's is of no account.
  return filaments_of(core::SampleSource(store_of(samples, count, ndim, options.weights), {}, 1.0), options);
}

Filaments find_filaments(const double* pixels, const std::vector<std::size_t>& shape,
                         const std::vector<double>& spacing, bool dark, const FilamentOptions& options) {
  require(options.weights.empty(), "weights are for samples; an image has none");
  const core::Job job = job_of(options.threads);
  check_image(pixels, shape, spacing);
  const std::vector<Index> extents(shape.begin(), shape.end());
  const core::Vector steps = spacing.empty() ? core::Vector(shape.size(), 1) : spacing;
  if (options.labels.value_or(true)) {
    const core::Ruler ruler(extents, steps);
    core::SegmentationReader reader(ruler, dark, options.labels.has_value());
    reader.add(pixels, ruler.shape[0] * ruler.shape[1] * ruler.shape[2]);
    if (const auto image = reader.finish()) return filaments_of(image->runs, options, image->values);
  }
  const auto held = std::make_shared<core::Pixels>(pixels, extents, steps, dark);
  return filaments_of(core::PixelSource(held, std::ranges::max(steps)), options);
}

}  // namespace stableridge
