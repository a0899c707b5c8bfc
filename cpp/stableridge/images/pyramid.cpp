#include "stableridge/images/pyramid.hpp"

#include <numbers>

#include "stableridge/base/messages.hpp"
#include "stableridge/images/pixel_level.hpp"

namespace stableridge::core {
namespace {

/// The finest bandwidth, in the pixels' least spacing. Under it, ridges follow the grid.
constexpr double kFinestPixel = 1.0;
/// The coarsest, over the longest side and over the next. A line must be a few widths long, and have flanks.
constexpr double kLongShare = 0.14;
constexpr double kWideShare = 0.3;
/// The ground's bandwidth over the level's. It leaves a line's bend whole, and the flanks of its neighbours.
constexpr double kGround = 6;

/// Smoothed pixels, and their smoothed mask if any is missing.
struct Smoothed {
  Smoothed further(const Point& deviations, bool sloping = false) const {
    return {sums.smoothed(deviations, sloping),
            mask.empty() ? PixelGrid() : mask.smoothed(deviations, sloping)};
  }

  /// The sum over the mask. Deep in a hole it fades to the background.
  float mean(Index i) const { return mask.empty() ? sums[i] : sums[i] / (mask[i] + 1e-9F); }

  PixelGrid sums, mask;
};

Smoothed unsmoothed(const Pixels& pixels, double unit) {
  std::array<GridAxis, 3> axes;
  for (Index a = 0; a < 3; ++a)
    axes[a] = {pixels.shape[a], 0, pixels.spacing[a], pixels.blur[a], GridAxis::Edge::kHeld};
  Smoothed out{{pixels.ndim, axes}, pixels.whole() ? PixelGrid() : PixelGrid(pixels.ndim, axes)};
  const double inverse = 1 / unit;
  parallel(pixels.size(), 1 << 16, [&](Chunks& chunks) {
    for (Range range; chunks.next(range);) {
      if (pixels.floats != nullptr && pixels.whole()) {
        std::transform(pixels.floats + range.begin, pixels.floats + range.end, &out.sums[range.begin],
                       [sign = pixels.sign, ground = pixels.background, inverse](float pixel) {
                         return static_cast<float>((sign * pixel - ground) * inverse);
                       });
        continue;
      }
      for (Index i = range.begin; i < range.end; ++i) {
        const double excess = pixels.excess(i);
        out.sums[i] = std::isnan(excess) ? 0.0F : static_cast<float>(excess * inverse);
        if (!out.mask.empty()) out.mask[i] = std::isnan(excess) ? 0.0F : 1.0F;
      }
    }
  });
  return out;
}

/// `sloped` keeps the slopes whole up to the edges. Where the pixels by an edge are missing, a slope is a
/// wild guess, and gives way to `level`.
PixelGrid ground_of(const Smoothed& sloped, const Smoothed& level) {
  if (sloped.mask.empty()) return sloped.sums.extended();
  PixelGrid ground(sloped.sums.ndim(), sloped.sums.axes());
  for (Index i = 0; i < ground.size(); ++i) {
    const float trust = std::min(1.0F, 2 * sloped.mask[i] / (level.mask[i] + 1e-9F) - 1);
    ground[i] = trust > 0 ? std::lerp(level.mean(i), sloped.mean(i), trust) : level.mean(i);
  }
  return ground.extended();
}

}  // namespace

Vector pixel_rungs(const std::vector<Index>& shape, const Vector& spacing, Vector given) {
  Vector rungs = std::move(given);
  const double least = std::ranges::min(spacing);
  Vector sides;
  for (Index a = 0; a < length(shape); ++a) sides.push_back(static_cast<double>(shape[a]) * spacing[a]);
  std::sort(sides.rbegin(), sides.rend());
  if (rungs.empty()) {
    rungs.push_back(kFinestPixel * least);
    while (rungs.back() * std::numbers::sqrt2 <= std::min(kLongShare * sides[0], kWideShare * sides[1]))
      rungs.push_back(rungs.back() * std::numbers::sqrt2);
  }
  std::sort(rungs.begin(), rungs.end());
  require(rungs[0] >= PixelLevel::kSharpest * least * 0.999,
          "bandwidths go down to " + shown(rungs[0]) + ", under the limit of " + shown(0.71 * least) +
              ", which is 0.71 of the least spacing");
  require(rungs.back() <= sides[0], "bandwidths reach " + shown(rungs.back()) +
                                        ", more than the whole image; they are in the units of spacing");
  // A level of the pixels themselves settles nothing, but measures thin lines.
  rungs.insert(rungs.begin(), std::min(PixelLevel::kSharpest * least, rungs[0]));
  return rungs;
}

Levels levels_of(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs) {
  // The values are brought near 1, so that floats hold them.
  const double unit = std::max(pixels->largest, 1e-300);
  Levels levels;
  Smoothed next = unsmoothed(*pixels, unit);
  Smoothed sloped;
  Smoothed flat;
  const NoiseMap* finer = nullptr;
  for (Index k = 0; k < length(rungs); ++k) {
    const auto level = std::make_shared<PixelLevel>(pixels, rungs[k]);
    level->line_mass = unit * std::pow(std::sqrt(2 * std::numbers::pi) * rungs[k], pixels->ndim - 1);
    const auto grids = std::make_shared<PixelLevel::Grids>();
    level->grids = grids;
    Smoothed own = std::exchange(next, {});
    if (k + 1 < length(rungs)) next = own.further(PixelLevel(pixels, rungs[k + 1]).deviations);
    if (k > 0) {
      const Point wide = level->deviations.times(kGround);
      sloped = (k == 1 ? own : sloped).further(wide, true);
      if (!own.mask.empty()) flat = (k == 1 ? own : flat).further(wide);
      grids->ground = ground_of(sloped, flat);
    }
    if (!own.mask.empty())
      parallel_for(own.sums.size(), 1 << 16, [&](Index i) { own.sums[i] = own.mean(i); });
    grids->image = std::move(own.sums);
    if (k > 0) {
      grids->support = std::move(own.mask);
      grids->noise = std::make_unique<NoiseMap>(grids->image, grids->support, level->deviations, finer);
      finer = grids->noise.get();
    }
    levels.insert(levels.begin(), level);
  }
  return levels;
}

}  // namespace stableridge::core
