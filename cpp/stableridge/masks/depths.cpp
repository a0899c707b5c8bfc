#include "stableridge/masks/depths.hpp"

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

Depths::Depths(const Runs& mask, const VoxelBox& box) : mask_(mask), box_(box), squares_(box.size, 0) {
  mask_.each_voxel(box_, [&](Voxel voxel) { squares_.set(voxel, 1e30F); });
  for (Index axis = 2; axis >= box.ruler.first_axis(); --axis) spread_along(axis);
}

/// The lower envelope of parabolas (Felzenszwalb and Huttenlocher, 2012), on each stretch between two pixels
/// of the ground. So the ground costs nothing.
void Depths::spread_along(Index axis) {
  const Voxel stride = box_.strides[axis];
  const double step = square(box_.ruler.spacing[axis]);
  struct Parabola {
    double place, height, start;
  };
  std::vector<Parabola> lowest;
  Index work = 0;
  mask_.each_voxel(box_, [&](Voxel first) {
    if (squares_[first - stride] != 0) return;
    if (++work % 1024 == 0) checkpoint();
    lowest.assign(1, {0, 0, -kInfinity});
    double place = 0;
    for (Voxel voxel = first; place == 0 || lowest.back().height > 0; voxel += stride) {
      Parabola next{place += 1, squares_[voxel] / step, 0};
      for (;; lowest.pop_back()) {
        const Parabola& last = lowest.back();
        next.start = ((next.height - last.height) / (place - last.place) + place + last.place) / 2;
        if (next.start > last.start) break;
      }
      lowest.push_back(next);
    }
    Voxel voxel = first;
    for (Index i = 1, k = 0; static_cast<double>(i) < place; ++i, voxel += stride) {
      const auto here = static_cast<double>(i);
      while (k + 1 < length(lowest) && lowest[k + 1].start < here) ++k;
      squares_[voxel] = static_cast<float>(step * (square(here - lowest[k].place) + lowest[k].height));
    }
  });
}

Peeling Depths::layers() const {
  constexpr float kDeepest = 1 << 15;
  // The offset keeps whole depths clear of the layers' bounds, where rounding would decide.
  const auto layer = [&](Voxel voxel) {
    return static_cast<Index>(2 * std::min((*this)[voxel], kDeepest) + 0.3F);
  };
  std::vector<Index> sizes;
  mask_.each_voxel(box_, [&](Voxel voxel) {
    sizes.resize(std::max(length(sizes), layer(voxel) + 1));
    ++sizes[layer(voxel)];
  });
  Peeling all(sizes.size());
  for (Index k = 0; k < length(all); ++k) all[k].reserve(sizes[k]);
  mask_.each_voxel(box_, [&](Voxel voxel) { all[layer(voxel)].push_back(voxel); });
  return all;
}

}  // namespace stableridge::core
