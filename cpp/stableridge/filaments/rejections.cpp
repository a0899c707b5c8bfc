#include "stableridge/filaments/rejections.hpp"

namespace stableridge::core {

const char* name_of(Reason reason) {
  constexpr std::array kNames{"weak", "short", "blob", "edge", "duplicate", "outside"};
  return kNames.at(static_cast<std::size_t>(reason));
}

Rejection::Rejection(const Space& space, const Strand& strand, Stretch stretch, double worth, Reason why)
    : significance(worth), reason(why) {
  const Index n = strand.size();
  const Station& station = strand[(stretch.begin + stretch.end) / 2 % n];
  middle = station.x;
  bandwidth = station.h;
  const bool round = strand.closed && stretch.end - stretch.begin == n;
  for (Index i = stretch.begin + 1; i < stretch.end + static_cast<Index>(round); ++i)
    length += distance(space, strand[(i - 1) % n], strand[i % n]);
}

void keep_strongest(Rejections& rejections) {
  constexpr Index kMost = 1000;
  const auto stronger = [](const Rejection& a, const Rejection& b) {
    return a.significance > b.significance;
  };
  std::stable_sort(rejections.begin(), rejections.end(), stronger);
  if (length(rejections) <= kMost) return;
  std::stable_partition(rejections.begin(), rejections.end(),
                        [](const Rejection& one) { return one.reason != Reason::kDuplicate; });
  rejections.erase(rejections.begin() + kMost, rejections.end());
  std::stable_sort(rejections.begin(), rejections.end(), stronger);
}

}  // namespace stableridge::core
