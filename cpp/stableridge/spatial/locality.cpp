#include "stableridge/spatial/locality.hpp"

#include <numeric>

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

constexpr Index kFewRows = 2048;
/// The grid repeats after this many bits of cells, so that an outlier does not stretch it.
constexpr Index kKeyBits = 15;

}  // namespace

std::vector<Index> nearby_order(Rows points, double side) {
  std::vector<Index> order(points.count);
  if (points.count < kFewRows) {
    std::iota(order.begin(), order.end(), 0);
    return order;
  }
  const Index axes = std::min<Index>(points.ndim, 3);
  std::vector<std::uint16_t> keys(points.count);
  parallel_for(points.count, 1 << 14, [&](Index i) {
    Index key = 0;
    for (Index a = 0; a < axes; ++a) {
      const Index cell = clamped_floor(points[i][a] / side);
      for (Index bit = 0; bit < kKeyBits / axes; ++bit) key |= ((cell >> bit) & 1) << (bit * axes + a);
    }
    keys[i] = static_cast<std::uint16_t>(key);
  });
  std::vector<Index> next((1 << kKeyBits) + 1);
  for (const Index key : keys) ++next[key + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  for (Index i = 0; i < points.count; ++i) order[next[keys[i]]++] = i;
  return order;
}

}  // namespace stableridge::core
