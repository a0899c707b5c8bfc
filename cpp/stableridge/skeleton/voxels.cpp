#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

Ruler::Ruler(const std::vector<Index>& extents, const Vector& steps)
    : ndim(length(extents)), unit(std::ranges::min(steps)) {
  for (Index a = 0; a < ndim; ++a) {
    shape[first_axis() + a] = extents[a];
    spacing[first_axis() + a] = steps[a] / unit;
  }
  for_cells({2 - ndim, -1, -1}, {ndim - 2, 1, 1}, [&](const Cell& step) {
    if (step != Cell{}) around.push_back(step);
  });
}

VoxelBox::VoxelBox(const Ruler& within, const Cell& low, const Cell& high) : ruler(within) {
  for (Index a = 2; a >= 0; --a) {
    const Index margin = a < ruler.first_axis() ? 0 : 1;
    corner[a] = low[a] - margin;
    strides[a] = size;
    size *= high[a] - low[a] + 1 + 2 * margin;
  }
  for (const Cell& step : ruler.around)
    around.push_back(step[0] * strides[0] + step[1] * strides[1] + step[2]);
}

}  // namespace stableridge::core
