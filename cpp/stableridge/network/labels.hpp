// A network drawn into pixels.
#pragma once

#include "stableridge/network/layout.hpp"

namespace stableridge::core {

/// A box of an image's pixels, with two or three entries in each member.
struct PixelBox {
  std::vector<Index> corner, shape;
  Vector spacing;
};

/// Gives each pixel within half a width of a branch the label of the nearest such, and the others 0. A pixel
/// that a branch's point lies in always counts, so that the thinnest lines show.
std::vector<std::int32_t> labels_of(const Layout& layout, const std::vector<Index>& labels,
                                    const PixelBox& box);

}  // namespace stableridge::core
