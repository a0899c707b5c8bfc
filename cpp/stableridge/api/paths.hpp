// Adding a path that a user has pointed out to a finished network.
#pragma once

#include "stableridge/network/layout.hpp"
#include "stableridge/sources/source.hpp"

namespace stableridge::core {

struct PathRequest {
  /// Two or more, in the layout's space.
  Rows points;
  /// The source may be a part of an image, whose first pixel is here.
  Point corner;
  /// In a segmentation, that of a path which joins nothing. Otherwise 0.
  std::int32_t label = 0;
};

Strands with_path(const Layout& layout, const Source& source, const PathRequest& request);

}  // namespace stableridge::core
