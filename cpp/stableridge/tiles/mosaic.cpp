#include "stableridge/tiles/mosaic.hpp"

#include <map>

#include "stableridge/filaments/curves.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/images/drafting.hpp"
#include "stableridge/tiles/parcel.hpp"
#include "stableridge/tiles/seams.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths. A step is made no longer than this before the cutting, so that it stays within a tile's
/// margin.
constexpr double kLongestStep = 3;
/// A batch has about so many voxels of the skeleton. An errand is full at so many numbers, which Dask sends
/// at ease.
constexpr Index kBatchVoxels = 1 << 14;
constexpr Index kErrandNumbers = 1 << 19;

/// A tiling, and one of its tiles.
using Address = std::pair<Index, Cell>;

Address address_of(const std::vector<Tiling>& tilings, const Station& from, const Station& to) {
  // A junction may have the level of another curve.
  const Index level = from.junction < 0 ? from.level : to.level;
  const auto holds = [&](const Tiling& tiling) {
    return level >= tiling.first_level && level < tiling.first_level + tiling.levels;
  };
  Address address{std::ranges::find_if(tilings, holds) - tilings.begin(), {}};
  for (Index a = 0; a < from.x.size(); ++a)
    address.second[a] = std::max<Index>(0, floor_index(from.x[a] / tilings.at(address.first).sides[a]));
  return address;
}

/// A curve's pieces, each with its tile. Neighbours share a station.
std::vector<std::pair<Address, Strand>> pieces_of(const Strand& curve, const std::vector<Tiling>& tilings) {
  const Index n = curve.size();
  const Index steps = curve.closed ? n : n - 1;
  const auto address = [&](Index step) { return address_of(tilings, curve[step], curve[(step + 1) % n]); };
  std::vector<std::pair<Address, Strand>> pieces;
  for (Index begin = 0, end = 1; begin < steps; begin = end++) {
    while (end < steps && address(end) == address(begin)) ++end;
    pieces.emplace_back(address(begin),
                        end - begin == steps ? curve : curve.part(begin, end + 1, End::kJunction));
  }
  return pieces;
}

/// The tiles' skeletons as one. Adds their valid pixels to `room`.
Sightings gathered(const Mosaic::Parcels& sighted, double& room) {
  Index count = 0;
  for (const std::span<const double> tile : sighted) {
    room += Unpacker(tile).number();
    count += length(tile) / 3;
  }
  Sightings all;
  all.voxels.reserve(count);
  all.evidence.reserve(count);
  for (const std::span<const double> tile : sighted) {
    for (Unpacker packed(tile.subspan(1)); !packed.done();) {
      const auto [voxel, evidence] = packed.sighting();
      all.add(voxel, evidence);
    }
  }
  return all.in_order();
}

/// Shares out the pieces of curves among the tiles.
class Dispatcher {
 public:
  explicit Dispatcher(const std::vector<Tiling>& tilings) : tilings_(tilings) {}

  /// Returns the errand of each of its pieces.
  std::vector<Index> add(const Strand& curve) {
    const Index d = curve[0].x.size();
    std::vector<Index> numbers;
    for (auto& [address, piece] : pieces_of(curve, tilings_)) {
      Index& number = open_.try_emplace(address, length(errands)).first->second;
      if (number < length(errands) && length(errands[number].pieces) > kErrandNumbers)
        number = length(errands);
      if (number == length(errands))
        errands.push_back({address.first, Vector(d, kInfinity), Vector(d, -kInfinity), {}});
      Errand& errand = errands[numbers.emplace_back(number)];
      const Tiling& tiling = tilings_[address.first];
      for (Station& station : piece.stations) {
        station.level = std::clamp(station.level, tiling.first_level, tiling.first_level + tiling.levels - 1);
        for (Index a = 0; a < d; ++a) {
          errand.low[a] = std::min(errand.low[a], station.x[a]);
          errand.high[a] = std::max(errand.high[a], station.x[a]);
        }
      }
      pack(piece, Finish::kDraft, errand.pieces);
    }
    return numbers;
  }

  std::vector<Errand> errands;

 private:
  const std::vector<Tiling>& tilings_;
  std::map<Address, Index> open_;
};

}  // namespace

std::vector<Errand> Mosaic::choose(const Parcels& sighted, const std::vector<Tiling>& tilings, double least,
                                   double caution) {
  double room = 0;
  const Sightings sightings = stitched(ruler, gathered(sighted, room));
  const Terms terms(sightings.evidence, room, least, caution);
  const auto space = Space::open(ruler.ndim);
  Dispatcher dispatcher(tilings);
  Index junctions = 0;
  for (const std::vector<Node>& nodes : batches_of(VoxelBox(ruler), sightings.voxels, kBatchVoxels)) {
    Traced draft = drafted(ruler, sightings.only(nodes), rungs, terms);
    std::ranges::move(draft.rejections, std::back_inserter(rejections));
    keep_strongest(rejections);
    Batch& batch = batches_.emplace_back(Batch{{}, junctions});
    for (Strand& curve : draft.curves) {
      checkpoint();
      for (Station& station : curve.stations) {
        if (station.junction >= 0)
          junctions = std::max(junctions, (station.junction += batch.first_junction) + 1);
      }
      const bool closed = curve.closed;
      batch.cuts.push_back({dispatcher.add(filled(*space, std::move(curve), kLongestStep)), closed});
    }
  }
  return std::move(dispatcher.errands);
}

void Mosaic::each_batch(const Parcels& finished, const std::function<void(Strands)>& take) const {
  const auto space = Space::open(ruler.ndim);
  std::vector<Unpacker> packed(finished.begin(), finished.end());
  for (const Batch& batch : batches_) {
    Strands curves;
    for (const Cut& cut : batch.cuts) {
      checkpoint();
      Strand& curve = curves.emplace_back();
      for (const Index errand : cut.errands) {
        Strand piece = packed.at(errand).strand(ruler.ndim, Finish::kMeasured);
        // The station that two pieces share is the later one's.
        curve.stations.empty() ? void(curve.ends[0] = piece.ends[0]) : curve.stations.pop_back();
        curve.ends[1] = piece.ends[1];
        std::ranges::move(piece.stations, std::back_inserter(curve.stations));
      }
      curve.closed = cut.closed;
      if (cut.closed && cut.errands.size() > 1) curve.stations.pop_back();
      for (Station& station : curve.stations) {
        station.h = rungs.at(length(rungs) - 1 - station.level);
        station.junction -= station.junction >= 0 ? batch.first_junction : 0;
      }
    }
    share_hubs(curves);
    for (Strand& curve : curves) curve = filled(*space, std::move(curve), kLongestSettledStep);
    take(std::move(curves));
  }
}

}  // namespace stableridge::core
