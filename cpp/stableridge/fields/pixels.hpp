// The pixels of an image or a volume, ready to be smoothed at any bandwidth.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/base/lazy.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

class Pixels {
 public:
  /// Copies row-major pixels, of which NaN ones are missing. At least one is not. `dark` negates them.
  Pixels(const double* given, const std::vector<Index>& extents, const Vector& steps, bool dark = false);
  /// Borrows them, and `owner` keeps them alive.
  Pixels(const float* given, std::shared_ptr<const void> owner, const std::vector<Index>& extents,
         const Vector& steps, bool dark);

  Index size() const { return shape[0] * shape[1] * shape[2]; }
  /// The shape and the spacing as they were given, with `ndim` entries.
  std::vector<Index> extents() const { return {shape.end() - ndim, shape.end()}; }
  Vector steps() const { return {spacing.end() - ndim, spacing.end()}; }
  bool whole() const { return valid_share == 1; }
  /// The pixel less the background, or NaN.
  double excess(Index i) const {
    if (floats != nullptr) return sign * floats[i] - background;
    return whole() || table().mask[i] > 0 ? table().values[i] : kNaN;
  }

  /// The excess as doubles, with 0 where it is missing, and a mask of 0 and 1 if any is.
  struct Table {
    Vector values, mask;
  };
  /// For borrowed pixels it is made when first needed.
  const Table& table() const {
    return *table_.get([&] { return tabled(floats); });
  }

  Index ndim;
  Cell shape{1, 1, 1};  // a plane has one layer
  std::array<double, 3> spacing{1, 1, 1};
  /// If they are a reduced copy, the variance of the blur that this has added, in their own steps squared.
  std::array<double, 3> blur{};
  double sign;
  /// The median. Pixels are summed as differences from it, so that a bright sky costs no digits.
  double background = 0;
  /// The size of the largest such difference.
  double largest = 0;
  double valid_share = 1;
  /// The share of the pixels beside a valid one that are valid too. Scattered holes lower it, and a masked
  /// region does not.
  double usual_share = 1;
  /// As they were given, if they are borrowed.
  const float* floats = nullptr;

 private:
  template <class T>
  void survey(const T* given, const std::vector<Index>& extents, const Vector& steps);
  template <class T>
  std::shared_ptr<const Table> tabled(const T* given) const {
    // A window's padded rows may read just past the last pixel.
    const auto table =
        std::make_shared<Table>(Table{Vector(size() + kPad), Vector(whole() ? 0 : size() + kPad)});
    parallel_for(size(), 1 << 16, [&](Index i) {
      if (std::isnan(given[i])) return;
      table->values[i] = sign * given[i] - background;
      if (!whole()) table->mask[i] = 1;
    });
    return table;
  }

  std::shared_ptr<const void> owner_;
  Lazy<Table> table_;
};

/// Enough of the finite values to give good quantiles.
Vector scattered_values(const double* values, Index count);

}  // namespace stableridge::core
