// The tallies behind a pyramid of grids: where the samples lie, and their weight at each node.
#pragma once

#include "stableridge/fields/node_grid.hpp"
#include "stableridge/samples/tally.hpp"

namespace stableridge::core {

/// Of the samples within a frame: their bounding box and their spread.
class Extent final : public Tally {
 public:
  /// The frame's low corner, and then its high one.
  explicit Extent(Vector frame);

  Recipe recipe() const override { return {"extent", frame_}; }
  void add(const Samples& samples) override;
  Vector pack() const override { return sums_; }
  void absorb(Packed packed) override;

  double low(Index axis) const { return sums_[4 * axis]; }
  double high(Index axis) const { return sums_[4 * axis + 1]; }
  /// The root-mean-square distance from the mean.
  double radius() const;

 private:
  Vector frame_;
  double unit_ = 0;
  /// For each axis: the least and the most, Σ w·u and Σ w·u² about the frame's middle. Then Σ w.
  Vector sums_;
};

class Binning final : public Tally {
 public:
  /// For each axis of the grid: its count, origin and step, and 1 if it is periodic.
  explicit Binning(Vector axes);

  Recipe recipe() const override { return {"binning", axes_}; }
  void add(const Samples& samples) override { grid.bin(samples); }
  Vector pack() const override { return grid.values; }
  void absorb(Packed packed) override { add_scaled(grid.values.data(), 1, packed.data(), grid.size()); }

  NodeGrid grid;

 private:
  Vector axes_;
};

}  // namespace stableridge::core
