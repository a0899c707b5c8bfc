#include "stableridge/sources/pixel_ladder.hpp"

#include <numbers>

#include "stableridge/base/messages.hpp"
#include "stableridge/sources/pixel_level.hpp"

namespace stableridge::core {
namespace {

/// The finest bandwidth, in the pixels' least spacing. Under it, ridges follow the grid.
constexpr double kFinestPixel = 1.0;
/// The coarsest, over the longest side and over the next. A line must be a few widths long, and have flanks.
constexpr double kLongShare = 0.14;
constexpr double kWideShare = 0.3;
/// The ground's bandwidth over the level's. It leaves a line's bend whole, and the flanks of its neighbours.
constexpr double kGround = 6;
/// The law of white noise in a stack, fitted to simulations (benchmarks/false_alarms.py). A picture's levels
/// only settle and measure, and need none.
constexpr double kRate = 0.52;
constexpr double kShare = 0.5;
constexpr double kLift = 1.2;
/// A solid of so few nodes offers noise little room, so a line that bends only this much can be significant.
constexpr double kSmallSolid = 1e5;
constexpr double kSmallSeed = 2.3;
/// Grainy noise stays high for longer. The rate falls with this power of what is not grain, and the lift by
/// this times the grain's square. That must also keep the specks of clipped noise from linking up.
constexpr double kGrainy = 0.85;
constexpr double kGrainLift = 1.9;
/// Anything smoother is ground and no noise, or the fibres themselves.
constexpr double kMostGrain = 0.7;

/// See NoiseLaw::flank. It is halfway, in logs, to what Gaussian grain would give at 2.5 deviations, since
/// part of a real grain is ground that the flanks share.
double flank_noise(double grain) {
  constexpr double kDecay = -2.5 * 2.5 / 4;
  return std::sqrt(std::sqrt(std::expm1(kDecay * (1 - grain)) / std::expm1(kDecay)) / (1 - grain));
}

void adapt(NoiseLaw& law, double grain) {
  grain = std::min(grain, kMostGrain);
  law.flank = flank_noise(grain);
  law.rate = kRate * std::pow(1 - grain, kGrainy);
  law.share = kShare;
  law.lumps = 0;  // in a solid they seldom line up, and fibres are often beaded
  law.lift = kLift - kGrainLift * square(grain);
}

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
    level->searched = k > 0;
    const auto grids = std::make_shared<PixelLevel::Grids>();
    level->grids = grids;
    Smoothed own = std::exchange(next, {});
    if (k + 1 < length(rungs)) next = own.further(PixelLevel(pixels, rungs[k + 1]).deviations);
    if (level->searched) {
      const Point wide = level->deviations.times(kGround);
      sloped = (k == 1 ? own : sloped).further(wide, true);
      if (!own.mask.empty()) flat = (k == 1 ? own : flat).further(wide);
      grids->ground = ground_of(sloped, flat);
    }
    if (!own.mask.empty())
      parallel_for(own.sums.size(), 1 << 16, [&](Index i) { own.sums[i] = own.mean(i); });
    grids->image = std::move(own.sums);
    if (level->searched) {
      grids->support = std::move(own.mask);
      grids->noise = std::make_unique<NoiseMap>(grids->image, grids->support, level->deviations, finer);
      finer = grids->noise.get();
      adapt(level->law, finer->grain());
      if (pixels->ndim == 3 && static_cast<double>(grids->image.size()) < kSmallSolid)
        level->law.seed = kSmallSeed;
    }
    levels.insert(levels.begin(), level);
  }
  return levels;
}

class PixelLadder final : public Ladder {
 public:
  explicit PixelLadder(Levels levels) : levels_(std::move(levels)) {}

  Levels next(const Outlook& /*outlook*/) override { return std::exchange(levels_, {}); }

 private:
  Levels levels_;
};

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
  // A level of the pixels themselves is not searched, but measures thin lines.
  rungs.insert(rungs.begin(), std::min(PixelLevel::kSharpest * least, rungs[0]));
  return rungs;
}

std::unique_ptr<Ladder> ladder_at(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs) {
  return std::make_unique<PixelLadder>(levels_of(pixels, rungs));
}

std::unique_ptr<Ladder> pixel_ladder(const std::shared_ptr<const Pixels>& pixels, Vector bandwidths) {
  const Index d = pixels->ndim;
  return ladder_at(pixels,
                   pixel_rungs({pixels->shape.end() - d, pixels->shape.end()},
                               {pixels->spacing.end() - d, pixels->spacing.end()}, std::move(bandwidths)));
}

}  // namespace stableridge::core
