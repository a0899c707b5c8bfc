// The cubes of a stack on which the network works. The others are asleep, and count as zeros.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/line_map/sheet.hpp"

namespace stableridge::core {

/// For the progress: the layers of a stack and of its copies take about so many turns.
inline constexpr Index kLayerTurns = 36;

/// The cubes that are awake at one resolution, numbered from 1. Their cells count from their slab's corner.
class Sites {
 public:
  template <class Awake>
  Sites(const Cell& sides, const Awake& awake)
      : shape(sides),
        strides_{(sides[1] + 2) * (sides[2] + 2), sides[2] + 2, 1},
        numbers_((sides[0] + 2) * strides_[0]) {
    for_cells({}, {shape[0] - 1, shape[1] - 1, shape[2] - 1}, [&](const Cell& cell) {
      if (!awake(cell)) return;
      cells_.push_back({static_cast<std::int32_t>(cell[0]), static_cast<std::int32_t>(cell[1]),
                        static_cast<std::int32_t>(cell[2])});
      numbers_[at(cell)] = static_cast<std::int32_t>(cells_.size());
    });
  }

  /// At half the resolution.
  Sites coarser() const {
    return {{divide_up(shape[0], 2), divide_up(shape[1], 2), divide_up(shape[2], 2)}, [&](const Cell& cell) {
              const std::int32_t* first = &numbers_[at({2 * cell[0], 2 * cell[1], 2 * cell[2]})];
              std::int32_t any = 0;
              for (const Index step : {Index{0}, strides_[0], strides_[1], strides_[0] + strides_[1]})
                any |= first[step] | first[step + 1];
              return any != 0;
            }};
  }

  Index size() const { return length(cells_); }
  Cell cell(Index number) const {
    return {cells_[number - 1][0], cells_[number - 1][1], cells_[number - 1][2]};
  }
  /// 0 for one that is asleep.
  Index number(const Cell& cell) const { return numbers_[at(cell)]; }
  /// Those of a row, from the cube before its first to the one after its last.
  const std::int32_t* row(Index z, Index y) const { return &numbers_[at({z, y, -1})]; }
  /// Writes the numbers of the `side`³ cubes around one, `step` apart.
  void around(const Cell& middle, Index side, std::int32_t* out, Index step) const {
    const std::int32_t* first = &numbers_[at(middle) - side / 2 * (strides_[0] + strides_[1] + 1)];
    for (Index z = 0; z < side; ++z) {
      for (Index y = 0; y < side; ++y) {
        for (Index x = 0; x < side; ++x, out += step) *out = first[z * strides_[0] + y * strides_[1] + x];
      }
    }
  }

  Cell shape;

 private:
  Index at(const Cell& cell) const {
    return (cell[0] + 1) * strides_[0] + (cell[1] + 1) * strides_[1] + cell[2] + 1;
  }

  Cell strides_;
  std::vector<std::int32_t> numbers_;
  std::vector<std::array<std::int32_t, 3>> cells_;
};

/// A row of channels for each number. That of 0 has zeros.
using Features = FloatSheet;

}  // namespace stableridge::core
