// Pixels smoothed by a Gaussian. Dividing by the smoothed mask of valid pixels (normalised
// convolution) treats holes and borders alike.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/fields/pixels.hpp"

namespace stableridge::core {

class Image final : public Field {
 public:
  Image(std::shared_ptr<const Pixels> pixels, double bandwidth)
      : Field(Space::open(pixels->ndim), bandwidth), pixels_(std::move(pixels)) {}

  std::unique_ptr<Probe> probe(bool log) const override;
  const std::shared_ptr<const Pixels>& shared_pixels() const { return pixels_; }
  const Pixels& pixels() const { return *pixels_; }

 private:
  std::shared_ptr<const Pixels> pixels_;
};

}  // namespace stableridge::core
