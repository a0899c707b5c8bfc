#include "stableridge/spatial/grid.hpp"

#include <numeric>

namespace stableridge::core {

Grid::Grid(const Space& space, double side, Rows typical) : space_(&space), axes_(space.flat().ndim()) {
  std::iota(axes_.begin(), axes_.end(), 0);
  if (length(axes_) > 3) {
    Vector spread(axes_.size());
    std::array<Coordinates, 2> places{};
    for (Index i = 0; i < typical.count; ++i) {
      space.embed(typical[i], places[i % 2].data());
      for (Index a = 0; i > 0 && a < length(spread); ++a) spread[a] += std::abs(places[0][a] - places[1][a]);
    }
    std::sort(axes_.begin(), axes_.end(), [&](Index a, Index b) { return spread[a] > spread[b]; });
    axes_.resize(3);
  }
  for (Index i = 0; i < length(axes_); ++i) {
    const double period = space.flat().periods()[axes_[i]];
    counts_[i] = std::isfinite(period) ? std::max<Index>(1, clamped_floor(period / side)) : 0;
    sides_[i] = counts_[i] > 0 ? period / static_cast<double>(counts_[i]) : side;
  }
}

void Grid::insert(const double* x) {
  Coordinates place;
  space_->embed(x, place.data());
  const Index id = table_.insert(wrapped_cell(cell_of(place.data(), 0), counts_));
  if (id == length(newest_)) newest_.push_back(-1);
  older_.push_back(newest_[id]);
  newest_[id] = length(older_) - 1;
}

}  // namespace stableridge::core
