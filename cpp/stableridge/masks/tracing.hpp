// The measured curves of a segmentation, which is trusted: they have its parts and its loops.
#pragma once

#include "stableridge/filaments/rejections.hpp"
#include "stableridge/masks/runs.hpp"

namespace stableridge::core {

/// `bandwidths`, if any, bound the smoothing along the curves. The blobs are added to `rejections`.
Strands traced(const Runs& given, const Vector& bandwidths, Rejections& rejections);

}  // namespace stableridge::core
