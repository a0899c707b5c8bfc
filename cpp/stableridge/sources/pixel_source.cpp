#include "stableridge/sources/pixel_source.hpp"

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/ridge/cover.hpp"
#include "stableridge/select/floor.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths. The nearest node is then on the concave part of even the sharpest line.
constexpr double kNodeSpacing = 1.5;
/// In each direction across, that node keeps this share of even the sharpest peak's height.
constexpr double kNodeHeight = 0.7;
/// A node is beside a crest if Newton's step to it is under this many bandwidths.
constexpr double kCrestReach = 2;

/// From the first pixel to the last along each axis.
Vector grid_over(const Image& image) {
  const Pixels& pixels = image.pixels();
  Cell last{};
  std::array<double, 3> steps{};
  for (Index a = 3 - pixels.ndim; a < 3; ++a) {
    const double size = static_cast<double>(pixels.shape[a] - 1) * pixels.spacing[a];
    last[a] =
        std::max<Index>(1, -floor_index(-size / std::max(kNodeSpacing * image.scale(), pixels.spacing[a])));
    steps[a] = size / static_cast<double>(last[a]);
  }
  Vector nodes;
  nodes.reserve((last[0] + 1) * (last[1] + 1) * (last[2] + 1) * pixels.ndim);
  for_cells({}, last, [&](const Cell& node) {
    for (Index a = 3 - pixels.ndim; a < 3; ++a) nodes.push_back(static_cast<double>(node[a]) * steps[a]);
  });
  return nodes;
}

Vector beside_crests(const Search& search, Rows nodes) {
  Vector promise(nodes.count);
  search.field.share(nodes.count, 256, [&](Chunks& chunks) {
    LocalGeometry geometry(search.field, search.dim, search.log);
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        if (geometry.locate(nodes[i], false))
          promise[i] = -kCrestReach * geometry.eigenvalues()[search.dim] - norm(geometry.heading());
      }
    }
  });
  return points_above(nodes, promise, 0);
}

/// See refuse_if_too_large.
void survey_size(const Search& search, const Image& image) {
  // A sheet has its flanks, so no volume under this, in cubed bandwidths, holds too much of it.
  constexpr double kSmallVolume = 1e6;
  const Pixels& pixels = image.pixels();
  Random random;
  Vector places(kSurveyedPlaces * 3);
  double volume = 1;
  for (Index a = 0; a < 3; ++a) {
    const double side = static_cast<double>(pixels.shape[a] - 1) * pixels.spacing[a];
    volume *= side / image.scale();
    for (Index i = 0; i < kSurveyedPlaces; ++i) places[3 * i + a] = side * random.uniform();
  }
  if (volume > kSmallVolume)
    refuse_if_too_large(search, rows_of(places, 3), Vector(kSurveyedPlaces, volume / kSurveyedPlaces));
}

double floor_for(const Image& image, const RidgeRequest& request, const Vector& levels) {
  if (request.min_density) return *request.min_density;
  const Vector valid = scattered_values(levels.data(), length(levels));
  if (valid.empty()) return image.pixels().background;
  return request.trim ? quantile(valid, *request.trim) : default_floor(image, valid);
}

}  // namespace

void PixelSource::offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const {
  const Index d = image_.ndim();
  const Vector grid = grid_over(image_);
  const Vector levels = estimate_levels(image_, false, rows_of(grid, d));
  const double floor = floor_for(image_, request, levels);
  const auto seeds = [&](const Search& search) {
    if (search.dim > 1) survey_size(search, image_);
    const Index across = d - search.dim;
    const double margin = (1 - std::pow(kNodeHeight, across)) * std::abs(floor - image_.pixels().background);
    const Vector high = points_above(rows_of(grid, d), levels, floor - margin);
    // With more directions across, the nearest node may lie where the peak is no longer concave.
    return seeds_from(search, rows_of(across == 1 ? beside_crests(search, rows_of(high, d)) : high, d));
  };
  work({image_, both(above(floor), on_crest()), floor, seeds, Search::kFarthest, nullptr, true});
}

std::string PixelSource::why_empty(const RidgeRequest& request) const {
  if (request.log && image_.pixels().background <= 0)
    return "log=True needs positive values, and most pixels are not; leave it out, or add a constant";
  return "nothing stands out from the noise; for dark lines pass dark=True, or lower min_density";
}

}  // namespace stableridge::core
