// One sample from each occupied cell of a grid, in one to three dimensions, or around a sphere and a line.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/samples/tally.hpp"

namespace stableridge::core {

/// A cell keeps its least sample, by the first coordinate and then the next.
class CellSamples final : public Tally {
 public:
  CellSamples(Index ndim, double side, Vector origin = {})
      : ndim_(ndim), side_(side), origin_(std::move(origin)) {
    origin_.resize(4);
  }

  Recipe recipe() const override {
    return {"cells", {side_, origin_[0], origin_[1], origin_[2], origin_[3]}};
  }
  void add(const Samples& samples) override;
  Vector pack() const override { return points_; }
  void absorb(Packed packed) override { offer({packed.data(), length(packed) / ndim_, ndim_}); }

  Index size() const { return table_.size(); }
  double side() const { return side_; }
  /// In the order of their cells.
  Vector sorted() const;
  /// Adds a point whose cell is empty, and says whether it was.
  bool claim(const double* point);

 private:
  void offer(Rows points);
  template <Index D>
  void offer_in(Rows points);

  Index ndim_;
  double side_;
  Vector origin_;
  CellTable table_;
  Vector points_;
};

}  // namespace stableridge::core
