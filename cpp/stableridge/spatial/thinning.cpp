#include "stableridge/spatial/thinning.hpp"

#include <bit>

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

constexpr Index kSliceRows = 1 << 18;

class Sketcher {
 public:
  Sketcher(Index ndim, Index level) : ndim_(ndim) { result.level = level; }

  void add(const double* point, double weight, double copies) {
    std::uint64_t hash = 1;
    // Adding zero turns −0 into 0.
    for (Index a = 0; a < ndim_; ++a) hash = scramble(hash + std::bit_cast<std::uint64_t>(point[a] + 0.0));
    if ((hash & ((std::uint64_t{1} << result.level) - 1)) != 0) return;
    const Index id = table_.insert({static_cast<Index>(hash), 0, 0});
    if (id == length(result.weights)) {
      append(result.points, point, ndim_);
      result.weights.push_back(0);
      result.copies.push_back(0);
    }
    result.weights[id] += weight;
    result.copies[id] += copies;
    if (table_.size() > Sketch::kCapacity) halve();
  }

  void add(const Sketch& other) {
    while (result.level < other.level) halve();
    for (Index i = 0; i < length(other.weights); ++i)
      add(&other.points[i * ndim_], other.weights[i], other.copies[i]);
  }

  Sketch result;

 private:
  void halve() {
    Sketcher next(ndim_, result.level + 1);
    next.add(result);
    *this = std::move(next);
  }

  Index ndim_;
  CellTable table_;
};

template <Index D>
Cell cell_of(const double* point, double inverse_side) {
  Cell cell{};
  for (Index a = 0; a < D; ++a) cell[a] = clamped_floor(point[a] * inverse_side);
  return cell;
}

template <Index D>
std::vector<Index> first_rows(Rows points, double inverse_side) {
  const auto keep_if_new = [&](Index row, CellTable& seen, std::vector<Index>& kept) {
    if (seen.insert(cell_of<D>(points[row], inverse_side)) == length(kept)) kept.push_back(row);
  };
  std::vector<std::vector<Index>> slices(divide_up(points.count, kSliceRows));
  parallel(points.count, kSliceRows, [&](Chunks& chunks) {
    for (Range range; chunks.next(range);) {
      CellTable seen;
      std::vector<Index> kept;
      for (Index row = range.begin; row < range.end; ++row) keep_if_new(row, seen, kept);
      slices[range.begin / kSliceRows] = std::move(kept);
    }
  });
  if (slices.size() == 1) return slices.front();
  CellTable seen;
  std::vector<Index> kept;
  for (const auto& slice : slices) {
    checkpoint();
    for (const Index row : slice) keep_if_new(row, seen, kept);
  }
  return kept;
}

}  // namespace

std::vector<Index> first_in_each_cell(Rows points, double side) {
  if (points.ndim == 1) return first_rows<1>(points, 1 / side);
  return points.ndim == 2 ? first_rows<2>(points, 1 / side) : first_rows<3>(points, 1 / side);
}

Sketch sketch(const Samples& samples, const double* copies, Index level) {
  const Rows points = samples.points;
  Sketcher whole(points.ndim, level);
  // Each round starts at the level that the rounds before have reached, so most rows are only hashed.
  for (Index first = 0, size = kSliceRows; first < points.count; first += size, size *= 4) {
    const Index count = std::min(size, points.count - first);
    std::vector<Sketch> slices(divide_up(count, kSliceRows));
    parallel(count, kSliceRows, [&](Chunks& chunks) {
      for (Range range; chunks.next(range);) {
        Sketcher part(points.ndim, whole.result.level);
        for (Index i = first + range.begin; i < first + range.end; ++i)
          part.add(points[i], samples.weight(i), copies != nullptr ? copies[i] : 1.0);
        slices[range.begin / kSliceRows] = std::move(part.result);
      }
    });
    if (count == points.count) return std::move(slices.front());
    for (const Sketch& slice : slices) whole.add(slice);
  }
  return std::move(whole.result);
}

}  // namespace stableridge::core
