#include "stableridge/tiles/tile.hpp"

#include "stableridge/images/readings.hpp"
#include "stableridge/images/search.hpp"
#include "stableridge/tiles/parcel.hpp"

namespace stableridge::core {

Vector sight_tile(const Ruler& whole, const Pixels& pixels, const Cell& corner, const Cell& low,
                  const Cell& high, const std::array<double, 2>& range, const Sought& sought) {
  Index valid = (high[0] - low[0]) * (high[1] - low[1]) * (high[2] - low[2]);
  if (!pixels.whole()) {
    for_cells(low, {high[0] - 1, high[1] - 1, high[2] - 1}, [&](const Cell& cell) {
      const Index row = (cell[0] - corner[0]) * pixels.shape[1] + cell[1] - corner[1];
      valid -= std::isnan(pixels.excess(row * pixels.shape[2] + cell[2] - corner[2])) ? 1 : 0;
    });
  }
  // The image's own borders are no seams.
  const auto within = [&](const Cell& cell) {
    Index depth = 1;
    for (Index a = 0; a < 3; ++a) {
      if (low[a] > 0) depth = std::min(depth, corner[a] + cell[a] - low[a]);
      if (high[a] < whole.shape[a]) depth = std::min(depth, high[a] - 1 - corner[a] - cell[a]);
    }
    return depth;
  };
  const Sightings sightings = sightings_of(pixels, {pixels, range}, sought, 1, within);
  const Ruler ruler(pixels.extents(), pixels.steps());
  const VoxelBox own(ruler);
  const VoxelBox box(whole);
  Vector out{static_cast<double>(valid)};
  for (Index i = 0; i < length(sightings.voxels); ++i) {
    const Cell cell = own.cell(sightings.voxels[i]);
    pack(box.at({corner[0] + cell[0], corner[1] + cell[1], corner[2] + cell[2]}), sightings.evidence[i], out);
  }
  return out;
}

Vector finish_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Domain& domain,
                   std::span<const double> pieces) {
  const Index d = pixels->ndim;
  if (auto tame = tamed(*pixels, UsualRange(*pixels))) pixels = std::move(tame);
  // The plain share would depend on how much of a large hole falls on the tile.
  pixels->valid_share = pixels->usual_share;
  for (Index a = 0; a < d; ++a) pixels->blur[3 - d + a] = (1 - 1 / square(tile.reduction[a])) / 12;
  const Point origin(tile.origin.data(), d);
  Domain own = domain;
  for (Vector* place : {&own.low, &own.high, &own.centre})
    add_scaled(place->data(), -1, origin.data(), length(*place));
  Strands curves;
  for (Unpacker packed(pieces); !packed.done();) {
    for (Station& station : curves.emplace_back(packed.strand(d, Finish::kDraft)).stations) {
      station.x.add(-1, origin);
      station.level -= tile.first_level;
      station.h = tile.rungs.at(length(tile.rungs) - 1 - station.level);
    }
  }
  finish(pixels, tile.rungs, own, curves);
  Vector out;
  for (Strand& curve : curves) {
    for (Station& station : curve.stations) {
      station.x.add(1, origin);
      station.level += tile.first_level;
    }
    pack(curve, Finish::kMeasured, out);
  }
  return out;
}

}  // namespace stableridge::core
