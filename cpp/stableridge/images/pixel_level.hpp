// An image at one bandwidth. Its ridge is that of the smoothed pixels less their ground, which is the image
// at a much larger bandwidth. So a slope of the light does not move it.
#pragma once

#include "stableridge/fields/image.hpp"
#include "stableridge/filaments/level.hpp"
#include "stableridge/images/pixel_noise.hpp"

namespace stableridge::core {

class PixelLevel final : public Level {
 public:
  /// In pixels: the blur of a spline through them, which is the least that a kernel can have.
  static constexpr double kSharpest = 0.7071067811865476;

  PixelLevel(std::shared_ptr<const Pixels> pixels, double bandwidth);

  std::unique_ptr<Gauge> gauge() const override;
  void with_ridge_field(Index evaluations, const Work& work) const override;
  void with_density_field(Index /*evaluations*/, const Work& work) const override { work(exact_); }

  const Pixels& pixels() const { return exact_.pixels(); }

  /// The splines of the smoothed pixels, of their ground, and of the kernel's share on valid pixels. The last
  /// is empty if all are valid. A level that only measures has only the first.
  struct Grids {
    PixelGrid image, ground, support;
    std::unique_ptr<const NoiseMap> noise;
  };
  std::shared_ptr<const Grids> grids;

 private:
  Image exact_;
};

}  // namespace stableridge::core
