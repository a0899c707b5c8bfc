#include "stableridge/network/sholl.hpp"

#include <numeric>

namespace stableridge::core {

std::vector<Index> crossings(const Layout& layout, const Point& centre, const Vector& radii) {
  const Space& space = layout.space;
  std::vector<Index> changes(radii.size() + 1);
  const auto beyond = [&](double radius) { return std::ranges::upper_bound(radii, radius) - radii.begin(); };
  Point foot(space.ndim());
  for (const Strand& curve : layout.curves) {
    for (Index i = 0; i < (curve.closed ? curve.size() : curve.size() - 1); ++i) {
      const Point& from = curve[i].x;
      const Point& to = curve[(i + 1) % curve.size()].x;
      // A long step may enter a sphere and leave it again, so it is parted where it comes nearest.
      const double share = space.foot(from.data(), to.data(), centre.data());
      space.between(from.data(), to.data(), share, foot.data());
      const std::array ends{distance(space, centre, from), distance(space, centre, to)};
      const double nearest =
          std::min({ends[0], ends[1], share > 0 && share < 1 ? distance(space, centre, foot) : kInfinity});
      for (const double end : ends) {
        ++changes[beyond(nearest)];
        --changes[beyond(end)];
      }
    }
  }
  std::partial_sum(changes.begin(), changes.end(), changes.begin());
  changes.pop_back();
  return changes;
}

}  // namespace stableridge::core
