// An image or a volume as a source. Its starts are the nodes of a grid.
#pragma once

#include "stableridge/fields/image.hpp"
#include "stableridge/sources/source.hpp"

namespace stableridge::core {

class PixelSource final : public Source {
 public:
  PixelSource(std::shared_ptr<const Pixels> pixels, double bandwidth)
      : Source(Space::open(pixels->ndim), bandwidth), image_(std::move(pixels), bandwidth) {}

  void with_field(Index /*evaluations*/, const std::function<void(const Field&)>& work) const override {
    work(image_);
  }
  void offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const override;
  std::shared_ptr<const Pixels> pixels() const override { return image_.shared_pixels(); }
  std::string why_empty(const RidgeRequest& request) const override;

 private:
  Image image_;
};

}  // namespace stableridge::core
