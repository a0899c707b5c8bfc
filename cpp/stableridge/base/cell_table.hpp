// A hash table that numbers the cells of an unbounded grid in the order in which they first appear.
#pragma once

#include <array>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

using Cell = std::array<Index, 3>;

class CellTable {
 public:
  static constexpr Index kAbsent = -1;

  Index size() const { return length(cells_); }
  const std::vector<Cell>& cells() const { return cells_; }

  Index find(const Cell& cell) const { return slots_[locate(cell)]; }

  /// The cell's number, which is the former size() if the cell is new.
  [[gnu::always_inline]] Index insert(const Cell& cell) {
    const std::uint64_t slot = locate(cell);
    return slots_[slot] != kAbsent ? slots_[slot] : add(slot, cell);
  }

 private:
  [[gnu::noinline]] Index add(std::uint64_t slot, Cell cell) {
    slots_[slot] = size();
    cells_.push_back(cell);
    if (4 * cells_.size() > slots_.size()) grow();
    return size() - 1;
  }

  [[gnu::always_inline]] std::uint64_t locate(const Cell& cell) const {
    std::uint64_t hash = static_cast<std::uint64_t>(cell[0]) * 0x9e3779b97f4a7c15 +
                         static_cast<std::uint64_t>(cell[1]) * 0x6a09e667f3bcc909 +
                         static_cast<std::uint64_t>(cell[2]) * 0xbb67ae8584caa73b;
    for (hash >>= shift_;; hash = (hash + 1) & (slots_.size() - 1)) {
      if (slots_[hash] == kAbsent) return hash;
      const Cell& held = cells_[slots_[hash]];
      if (((held[0] ^ cell[0]) | (held[1] ^ cell[1]) | (held[2] ^ cell[2])) == 0) return hash;
    }
  }

  void grow() {
    slots_.assign(4 * slots_.size(), kAbsent);
    shift_ -= 2;
    for (Index i = 0; i < size(); ++i) slots_[locate(cells_[i])] = i;
  }

  std::vector<Cell> cells_;
  std::vector<Index> slots_ = std::vector<Index>(256, kAbsent);
  unsigned shift_ = 56;  // keeps as many top bits of the hash as address a slot
};

/// The same cell on a grid that has so many round each axis, or 0 for an open one.
inline Cell wrapped_cell(Cell cell, const Cell& around) {
  for (Index i = 0; i < 3; ++i) {
    if (around[i] > 0 && (cell[i] < 0 || cell[i] >= around[i]))
      cell[i] = (cell[i] % around[i] + around[i]) % around[i];
  }
  return cell;
}

/// Calls `visit` with every cell from `low` to `high`, both included, the last axis fastest.
template <class Visit>
void for_cells(const Cell& low, const Cell& high, const Visit& visit) {
  for (Index i = low[0]; i <= high[0]; ++i) {
    for (Index j = low[1]; j <= high[1]; ++j) {
      for (Index k = low[2]; k <= high[2]; ++k) visit(Cell{i, j, k});
    }
  }
}

}  // namespace stableridge::core
