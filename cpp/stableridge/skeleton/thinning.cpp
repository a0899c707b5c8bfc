#include "stableridge/skeleton/thinning.hpp"

#include <bit>

#include "stableridge/base/paged.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

/// A cube of 3 × 3 × 3 voxels, with bit 9z + 3y + x for each.
using Cube = std::uint32_t;
constexpr Cube kAll = (1U << 27U) - 1;
constexpr Cube kLeft = 0111111111;
constexpr Cube kTop = 0007007007;
constexpr Cube kMiddle = 0000020000;
constexpr Cube kFaces = 0020252020;
constexpr Cube kCorners = 0505000505;

Cube along_x(Cube some) { return (some << 1U & ~kLeft) | (some & ~kLeft) >> 1U; }
Cube along_y(Cube some) { return (some << 3U & ~kTop) | (some & ~kTop) >> 3U; }
Cube along_z(Cube some) { return some << 9U | some >> 9U; }

Cube by_faces(Cube some) { return some | along_x(some) | along_y(some) | along_z(some); }
Cube by_corners(Cube some) {
  some |= along_x(some) & kAll;
  some |= along_y(some) & kAll;
  return some | along_z(some);
}

/// Whether `wanted` is not empty, and all of one piece within `room`.
template <class Grow>
bool joined(Cube wanted, Cube room, const Grow& grow) {
  Cube reached = wanted & (~wanted + 1);
  for (Cube before = 0; reached != before && (wanted & ~reached) != 0; reached = grow(reached) & room)
    before = reached;
  return wanted != 0 && (wanted & ~reached) == 0;
}

/// Whether the middle is no free end, and can go without changing the topology: its neighbours are one piece,
/// and so is the ground that it touches (Bertrand and Malandain, 1994).
bool spare(Cube neighbours) {
  const Cube ground = ~neighbours & kAll & ~kCorners & ~kMiddle;
  return !std::has_single_bit(neighbours) && joined(neighbours, neighbours, by_corners) &&
         joined(ground & kFaces, ground, by_faces);
}

/// For each square of 3 × 3 pixels.
const std::array<bool, 512>& spare_in_plane() {
  static const std::array<bool, 512> table = [] {
    std::array<bool, 512> all{};
    for (Cube square = 0; square < all.size(); ++square) all[square] = spare(square << 9U & ~kMiddle);
    return all;
  }();
  return table;
}

/// The voxels take turns by the parity of their coordinates. Those of one turn are never neighbours, so a
/// band two voxels wide cannot come undone from its end.
class Thinner {
 public:
  Thinner(const VoxelBox& box, const Peeling& layers, const Voxels& fixed,
          const std::function<bool(Voxel)>& may_end)
      : box_(box), may_end_(may_end), states_(box.size, 0) {
    for (const Voxel voxel : fixed) states_.set(voxel, kOn);
    for (const Voxels& layer : layers) {
      for (const Voxel voxel : layer) states_.set(voxel, kOn);
    }
  }

  bool on(Voxel voxel) const { return states_[voxel] != 0; }

  void peel(const Voxels& layer) {
    for (const Voxel voxel : layer) {
      const Cell cell = box_.cell(voxel);
      Index turn = 0;
      for (Index a = 0; a < 3; ++a) turn = 2 * turn + ((cell[a] - box_.corner[a]) & 1);
      states_[voxel] = static_cast<std::uint8_t>(kOn + kTurn * turn);
      turns_[turn].push_back(voxel);
    }
    while (std::ranges::any_of(turns_, [](const Voxels& some) { return !some.empty(); })) {
      for (Voxels& turn : turns_) {
        for (Index i = 0; i < length(turn); ++i) {
          if (i % 65536 == 0) checkpoint();
          examine(turn[i]);
        }
        turn.clear();
      }
    }
  }

 private:
  /// A voxel that could not go rests until one of its neighbours does.
  static constexpr std::uint8_t kOn = 1, kResting = 2, kTurn = 4;

  Cube square_at(Voxel middle) const {
    Cube square = 0;
    for (const Voxel row : {middle + box_.strides[1], middle, middle - box_.strides[1]})
      square =
          square << 3U | (states_[row - 1] & 1U) | (states_[row] & 1U) << 1U | (states_[row + 1] & 1U) << 2U;
    return square;
  }

  void examine(Voxel voxel) {
    const Cube square = square_at(voxel);
    const auto cube = [&] {
      return square_at(voxel - box_.strides[0]) | square << 9U | square_at(voxel + box_.strides[0]) << 18U;
    };
    const bool flat = box_.ruler.ndim == 2;
    const Cube around = (flat ? square << 9U : cube()) & ~kMiddle;
    const bool spur = may_end_ && std::has_single_bit(around) && !may_end_(voxel);
    if (!spur && !(flat ? in_plane_[square] : spare(around))) {
      states_[voxel] |= kResting;
      return;
    }
    states_[voxel] = 0;
    for (const Voxel step : box_.around) {
      std::uint8_t& state = states_[voxel + step];
      if ((state & kResting) == 0) continue;
      state ^= kResting;
      turns_[state / kTurn].push_back(voxel + step);
    }
  }

  const VoxelBox& box_;
  const std::function<bool(Voxel)>& may_end_;
  const std::array<bool, 512>& in_plane_ = spare_in_plane();
  Paged<std::uint8_t> states_;
  std::array<Voxels, 8> turns_;
};

}  // namespace

Voxels thinned(const VoxelBox& box, const Peeling& layers, const Voxels& fixed,
               const std::function<bool(Voxel)>& may_end) {
  Thinner thinner(box, layers, fixed, may_end);
  for (const Voxels& layer : layers) thinner.peel(layer);
  Voxels left = fixed;
  for (const Voxels& layer : layers)
    std::ranges::copy_if(layer, std::back_inserter(left), [&](Voxel voxel) { return thinner.on(voxel); });
  std::ranges::sort(left);
  return left;
}

}  // namespace stableridge::core
