#include "stableridge/network/labels.hpp"

#include "stableridge/base/cell_table.hpp"

namespace stableridge::core {
namespace {

using Triple = std::array<double, 3>;

/// Works in three dimensions, and in units of the last axis's spacing. A plane has one layer.
class Canvas {
 public:
  explicit Canvas(const PixelBox& box) : skipped_(3 - length(box.shape)), unit_(box.spacing.back()) {
    for (Index a = skipped_; a < 3; ++a) {
      corner_[a] = box.corner[a - skipped_];
      shape_[a] = box.shape[a - skipped_];
      spacing_[a] = box.spacing[a - skipped_] / unit_;
    }
    labels.resize(shape_[0] * shape_[1] * shape_[2]);
  }

  void draw(const Station& from, const Station& to, std::int32_t label) {
    const std::array ends{place_of(from), place_of(to)};
    const std::array radii{std::fmax(from.width, 0.0) / unit_ / 2, std::fmax(to.width, 0.0) / unit_ / 2};
    const double reach = std::max(radii[0], radii[1]);
    Triple step{};
    Cell low{};
    Cell high{};
    std::array<Cell, 2> holding{};
    for (Index a = 0; a < 3; ++a) {
      const auto pixel = [&](double x) {
        return floor_index(std::clamp(x / spacing_[a] + 0.5, -0x1p50, 0x1p50));
      };
      step[a] = ends[1][a] - ends[0][a];
      low[a] = std::max(corner_[a], pixel(std::min(ends[0][a], ends[1][a]) - reach));
      high[a] = std::min(corner_[a] + shape_[a] - 1, pixel(std::max(ends[0][a], ends[1][a]) + reach));
      if (low[a] > high[a]) return;
      for (const Index side : {0, 1}) holding[side][a] = pixel(ends[side][a]);
    }
    checkpoint();
    nearest_.resize(labels.size());
    const double inverse = 1 / (dot(step.data(), step.data(), 3) + 1e-300);
    for_cells(low, high, [&](const Cell& pixel) {
      Triple gap{};
      for (Index a = 0; a < 3; ++a) gap[a] = static_cast<double>(pixel[a]) * spacing_[a] - ends[0][a];
      const double share = std::clamp(dot(gap.data(), step.data(), 3) * inverse, 0.0, 1.0);
      add_scaled(gap.data(), -share, step.data(), 3);
      const double squared = dot(gap.data(), gap.data(), 3);
      if (squared > square(radii[0] + share * (radii[1] - radii[0])) && pixel != holding[0] &&
          pixel != holding[1])
        return;
      const Index at =
          ((pixel[0] - corner_[0]) * shape_[1] + pixel[1] - corner_[1]) * shape_[2] + pixel[2] - corner_[2];
      if (labels[at] != 0 && nearest_[at] <= static_cast<float>(squared)) return;
      labels[at] = label;
      nearest_[at] = static_cast<float>(squared);
    });
  }

  std::vector<std::int32_t> labels;

 private:
  Triple place_of(const Station& station) const {
    Triple place{};
    for (Index a = skipped_; a < 3; ++a) place[a] = station.x[a - skipped_] / unit_;
    return place;
  }

  Index skipped_;
  double unit_;
  Cell corner_{}, shape_{1, 1, 1};
  Triple spacing_{1, 1, 1};
  /// For each labelled pixel, the square of its distance.
  std::vector<float> nearest_;
};

}  // namespace

std::vector<std::int32_t> labels_of(const Layout& layout, const std::vector<Index>& labels,
                                    const PixelBox& box) {
  Canvas canvas(box);
  for (Index b = 0; b < length(layout.branches); ++b) {
    const Branch& branch = layout.branches[b];
    const Strand& curve = layout.curves[branch.curve];
    for (Index i = branch.first; i < branch.last; ++i)
      canvas.draw(curve[i % curve.size()], curve[(i + 1) % curve.size()],
                  static_cast<std::int32_t>(labels[b]));
  }
  return std::move(canvas.labels);
}

}  // namespace stableridge::core
