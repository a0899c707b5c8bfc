// Pixels smoothed by a Gaussian. Dividing by the smoothed mask of valid pixels (normalised
// convolution) treats holes and borders alike.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/pixels.hpp"

namespace stableridge::core {

class Image final : public Field {
 public:
  /// Along each axis, the kernel's deviation is the bandwidth or `least` pixels, whichever is more.
  Image(std::shared_ptr<const Pixels> pixels, double bandwidth, double least = 0)
      : Field(Space::open(pixels->ndim), bandwidth), pixels_(std::move(pixels)), least_(least) {}

  double deviation(Index axis) const { return std::max(scale(), least_ * pixels_->spacing[axis]); }
  std::unique_ptr<Probe> probe(bool log) const override;
  const std::shared_ptr<const Pixels>& shared_pixels() const { return pixels_; }
  /// Whether it is one level of a ladder, which is asked only for a few values.
  bool of_level() const { return least_ > 0; }
  /// Whether it reads borrowed floats as they are.
  bool frugal() const { return of_level() && pixels_->floats != nullptr && pixels_->whole(); }
  const Pixels& pixels() const { return *pixels_; }

 private:
  std::shared_ptr<const Pixels> pixels_;
  double least_;
};

}  // namespace stableridge::core
