#include "stableridge/samples/cells.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

/// Thinned by one thread. Most rows of so many fall into a cell that it already has.
constexpr Index kSliceRows = 1 << 18;
/// It remembers the least sample of so many cells, by the low bits of their indices.
constexpr Index kRememberedBits = 18;

[[gnu::always_inline]] inline Cell cell_of(const double* point, Index ndim, const Vector& origin,
                                           double inverse_side) {
  Cell cell{};
  for (Index a = 0; a < std::min<Index>(ndim, 3); ++a)
    cell[a] = clamped_floor((point[a] - origin[a]) * inverse_side);
  // Four are a sphere and a line. The sphere has under 2³⁰ cells across, so two of its axes share a number.
  if (ndim == 4)
    cell = {cell[0] * (Index{1} << 31) + cell[1], cell[2],
            clamped_floor((point[3] - origin[3]) * inverse_side)};
  return cell;
}

struct Remembered {
  Cell cell{};
  double least = kInfinity;  // the first coordinate of a sample there
};

/// The rows that may be the least of their cells, which are far fewer.
template <Index D>
Vector contenders(Rows points, const Vector& origin, double inverse_side, std::vector<Remembered>& known) {
  constexpr Index kBits = kRememberedBits / D;
  known.resize(1 << kRememberedBits);
  Vector rows;
  for (Index i = 0; i < points.count; ++i) {
    const double* point = points.data + D * i;
    const Cell cell = cell_of(point, D, origin, inverse_side);
    Index slot = 0;
    for (Index a = 0; a < D; ++a) slot = (slot << kBits) + (cell[a] & ((Index{1} << kBits) - 1));
    Remembered& held = known[slot];
    if (held.least < point[0] &&
        ((held.cell[0] ^ cell[0]) | (held.cell[1] ^ cell[1]) | (held.cell[2] ^ cell[2])) == 0)
      continue;
    held = {cell, point[0]};
    append(rows, point, D);
  }
  return rows;
}

}  // namespace

template <Index D>
void CellSamples::offer_in(Rows points) {
  const double inverse_side = 1 / side_;
  for (Index i = 0; i < points.count; ++i) {
    const double* point = points[i];
    const Index at = D * table_.insert(cell_of(point, D, origin_, inverse_side));
    if (at == length(points_)) {
      append(points_, point, D);
    } else if (std::lexicographical_compare(point, point + D, &points_[at], &points_[at] + D)) {
      std::copy_n(point, D, &points_[at]);
    }
  }
}

void CellSamples::offer(Rows points) {
  checkpoint();
  if (ndim_ == 1) offer_in<1>(points);
  if (ndim_ == 2) offer_in<2>(points);
  if (ndim_ == 3) offer_in<3>(points);
  if (ndim_ == 4) offer_in<4>(points);
}

void CellSamples::add(const Samples& samples) {
  const Rows points = samples.points;
  if (points.count <= kSliceRows || (ndim_ != 2 && ndim_ != 3)) {
    offer(points);
    return;
  }
  std::vector<Vector> slices(divide_up(points.count, kSliceRows));
  parallel(points.count, kSliceRows, [&](Chunks& chunks) {
    std::vector<Remembered> known;
    for (Range range; chunks.next(range);) {
      const Rows rows{points[range.begin], range.end - range.begin, ndim_};
      CellSamples part(ndim_, side_, origin_);
      if (ndim_ == 2) part.absorb(contenders<2>(rows, origin_, 1 / side_, known));
      if (ndim_ == 3) part.absorb(contenders<3>(rows, origin_, 1 / side_, known));
      slices[range.begin / kSliceRows] = std::move(part.points_);
    }
  });
  for (const Vector& slice : slices) absorb(slice);
}

Vector CellSamples::sorted() const {
  std::vector<std::pair<Cell, Index>> cells;
  cells.reserve(table_.size());
  for (const Cell& cell : table_.cells()) cells.emplace_back(cell, length(cells));
  std::ranges::sort(cells, [](const auto& a, const auto& b) {
    const Index axis = a.first[0] != b.first[0] ? 0 : (a.first[1] != b.first[1] ? 1 : 2);
    return a.first[axis] < b.first[axis];
  });
  std::vector<Index> order;
  order.reserve(cells.size());
  for (const auto& [cell, row] : cells) order.push_back(row);
  return chosen_rows(rows_of(points_, ndim_), order);
}

bool CellSamples::claim(const double* point) {
  if (table_.insert(cell_of(point, ndim_, origin_, 1 / side_)) * ndim_ < length(points_)) return false;
  append(points_, point, ndim_);
  return true;
}

}  // namespace stableridge::core
