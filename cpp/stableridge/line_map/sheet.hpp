// A picture's worth of values, and its copies at lower resolutions.
#pragma once

#include "stableridge/base/pages.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

template <class T>
struct Sheet {
  Sheet() = default;
  Sheet(Index height, Index width, T value = {})
      : rows(height), columns(width), values(on_huge_pages(height * width, value)) {}

  T* operator[](Index row) { return values.data() + row * columns; }
  const T* operator[](Index row) const { return values.data() + row * columns; }

  Index rows = 0, columns = 0;
  std::vector<T> values;
};

/// NaN is missing.
using FloatSheet = Sheet<float>;
/// The planes of a solid, or the one of a picture.
using Stack = std::vector<FloatSheet>;

/// Calls `work(plane)` for each. The threads share out the planes of a solid, and the work within a picture.
template <class Work>
void for_planes(Index count, const Work& work) {
  count == 1 ? work(0) : parallel_for(count, 1, work);
}

/// With no early exit, so that many are compared at a time.
inline bool any_over(const float* values, Index count, float bound) {
  int found = 0;
  for (Index i = 0; i < count; ++i) found |= values[i] > bound ? 1 : 0;
  return found != 0;
}

/// The sums of the values in square blocks, and the numbers of those that are not missing.
std::array<FloatSheet, 2> block_sums(const FloatSheet& sheet, Index block);
/// Their means. One is missing if most of its pixels are.
FloatSheet reduced(const FloatSheet& sheet, Index block);

/// Without what is bright and under three pixels wide: the greatest of the least values in squares of that
/// side.
FloatSheet opened(FloatSheet sheet);

/// Where a pixel lies among so many blocks: the one before it, the one after, and its share of the way.
struct Between {
  Between(double pixel, Index block, Index blocks);

  std::int32_t low, high;
  float share;
};

/// Interpolates a reduced copy linearly, a row at a time.
class Enlarger {
 public:
  Enlarger(const FloatSheet& small, Index block, Index columns);

  /// It holds until the next call.
  const float* row(Index number);

 private:
  const FloatSheet& small_;
  Index block_;
  std::vector<Between> across_;
  /// Two rows of the small sheet at full width, and the first one's number.
  std::array<std::vector<float>, 2> wide_;
  Index low_ = -2;
  std::vector<float> out_;
};

/// Calls `work(row, enlarged row)` for each row of a picture, in parallel.
template <class Work>
void with_enlarged(const FloatSheet& small, Index block, Index rows, Index columns, const Work& work) {
  parallel(rows, 32, [&](Chunks& chunks) {
    Enlarger enlarger(small, block, columns);
    for (Range range; chunks.next(range);) {
      for (Index row = range.begin; row < range.end; ++row) work(row, enlarger.row(row));
    }
  });
}

}  // namespace stableridge::core
