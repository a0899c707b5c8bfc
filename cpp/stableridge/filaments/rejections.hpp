// The stretches that were turned down, and why.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

enum class Reason : std::uint8_t { kWeak, kShort, kBlob, kEdge, kDuplicate, kOutside };

/// As users read it.
const char* name_of(Reason reason);

struct Rejection {
  Rejection() = default;
  /// Of the stations of a strand.
  Rejection(const Space& space, const Strand& strand, Stretch stretch, double worth, Reason why);

  Point middle;
  double bandwidth = 0;
  double length = 0;
  /// What it has, or would have but for its reason.
  double significance = 0;
  Reason reason = Reason::kWeak;
};
using Rejections = std::vector<Rejection>;

/// Keeps the strongest, in order. Duplicates only fill the room that the others leave.
void keep_strongest(Rejections& rejections);

}  // namespace stableridge::core
