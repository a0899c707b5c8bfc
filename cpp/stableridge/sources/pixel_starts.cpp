#include "stableridge/sources/pixel_starts.hpp"

#include <bit>
#include <cstring>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/tracks.hpp"
#include "stableridge/geometry/small_eigen.hpp"

namespace stableridge::core {
namespace {

/// A line goes on and noise does not. So a start's bend is averaged with those so many deviations ahead and
/// behind, and must keep this share of what it needs.
constexpr double kAlong = 2;
constexpr double kKeptShare = 0.8;
/// Rows are taken so many at a time, with three planes of their bends in the cache.
constexpr Index kStrip = 32;
/// The noise changes slowly, and is read once for a square of this side.
constexpr Index kPatch = 8;

/// A node's index, under a key that orders it.
using Found = std::pair<std::int32_t, Index>;

class Scanner {
 public:
  Scanner(const PixelGrid& image, double sign, const Point& deviations, const NoiseMap& noise, double least)
      : image_(image),
        axes_(image.axes()),
        noise_(noise),
        d_(image.ndim()),
        columns_(axes_[2].count),
        sign_(sign),
        least_(least),
        bends_(3 * (kStrip + 2) * columns_, -std::numeric_limits<float>::infinity()),
        floor_(columns_ + kPatch),
        marks_(columns_) {
    for (Index a = 2; a >= 3 - d_; --a) {
      scales_[a] = deviations[a + d_ - 3] / axes_[a].step;
      const auto unit = static_cast<float>(sign * square(scales_[a]));
      weights_[0] += 2 * unit;
      weights_.insert(weights_.end(), 2, -unit);
    }
  }

  /// The first and last columns have no starts.
  void scan(Index first, std::vector<Found>& found) {
    const Index end = std::min(first + kStrip, axes_[1].count);
    const auto bends_at = [&](Index plane, Index row) {
      return &bends_[(axes_[0].fold(plane) % 3 * (kStrip + 2) + axes_[1].fold(row) - first + 1) * columns_ +
                     1];
    };
    const auto image_at = [&](Index plane, Index row) {
      return &image_[image_.at({axes_[0].fold(plane), axes_[1].fold(row), 1})];
    };
    const auto around = [](const auto& at, Index plane, Index row) {
      const float* here = at(plane, row);
      return std::array<const float*, 7>{here,
                                         here - 1,
                                         here + 1,
                                         at(plane, row - 1),
                                         at(plane, row + 1),
                                         at(plane - 1, row),
                                         at(plane + 1, row)};
    };
    for (Index plane = -1; plane < axes_[0].count; ++plane) {
      checkpoint();
      for (Index row = std::max<Index>(0, first - 1);
           row <= std::min(end, axes_[1].count - 1) && plane + 1 < axes_[0].count; ++row)
        kernels().blend_rows(around(image_at, plane + 1, row).data(), weights_.data(), length(weights_),
                             columns_ - 2, bends_at(plane + 1, row));
      for (Index row = first; row < end && plane >= 0; ++row) {
        if ((row - first) % kPatch == 0) read_floor(plane, row);
        const auto rows = around(bends_at, plane, row);
        kernels().mark_tops(rows[0], floor_.data(), &rows[1], d_, d_ - 1, columns_ - 2, marks_.data());
        collect(plane, row, found);
      }
    }
  }

 private:
  /// A little under the least bend, since each node is then judged by its own noise.
  void read_floor(Index plane, Index row) {
    for (Index column = 0; column < columns_; column += kPatch) {
      const std::array x{axes_[0].place(plane), axes_[1].place(row + kPatch / 2),
                         axes_[2].place(column + kPatch / 2)};
      std::fill_n(&floor_[column], kPatch,
                  static_cast<float>(0.8 * least_ * static_cast<double>(d_ - 1) * noise_.at(&x[3 - d_])));
    }
  }

  /// By differences.
  template <Index D>
  std::array<double, D * D> hessian_at(const Cell& node) const {
    const float* here = &image_[image_.at(node)];
    std::array<Index, D> before{};
    std::array<Index, D> after{};
    std::array<double, D * D> hessian{};
    for (Index a = D - 1, stride = 1; a >= 0; stride *= axes_[3 - D + a--].count) {
      before[a] = node[3 - D + a] > 0 ? -stride : 0;
      after[a] = node[3 - D + a] + 1 < axes_[3 - D + a].count ? stride : 0;
      const double unit = sign_ * scales_[3 - D + a];
      hessian[a * D + a] = unit * scales_[3 - D + a] * ((here[before[a]] - *here) + (here[after[a]] - *here));
      for (Index b = a + 1; b < D; ++b) {
        hessian[a * D + b] = hessian[b * D + a] =
            unit * scales_[3 - D + b] / 4 *
            ((here[after[a] + after[b]] - here[after[a] + before[b]]) -
             (here[before[a] + after[b]] - here[before[a] + before[b]]));
      }
    }
    return hessian;
  }

  /// A node's line_bend over the noise, with the nodes ahead and behind averaged in. 0 if it is too little.
  template <Index D>
  float promise(const Cell& node, double floor) const {
    std::array hessian = hessian_at<D>(node);
    const double own = line_bend(eigenvalues_of(hessian).data());
    if (own * (D - 1) < floor) return 0;
    const std::array x{axes_[0].place(node[0]), axes_[1].place(node[1]), axes_[2].place(node[2])};
    const double noise = noise_.at(&x[3 - D]);
    if (own < least_ * noise) return 0;
    std::array<double, D> values{};
    std::array<double, D * D> vectors{};
    (D == 2 ? plane_eigen : solid_eigen)(hessian.data(), values.data(), vectors.data());
    for (const Index way : {1, -1}) {
      Cell other = node;
      for (Index a = 3 - D; a < 3; ++a)
        other[a] = axes_[a].fold(node[a] + way * floor_index(kAlong * vectors[a + D - 3] * scales_[a] + 0.5));
      add_scaled(hessian.data(), 1, hessian_at<D>(other).data(), D * D);
    }
    const double mean = line_bend(eigenvalues_of(hessian).data()) / (3 * noise);
    return mean > kKeptShare * least_ ? static_cast<float>(mean) : 0.0F;
  }

  void collect(Index plane, Index row, std::vector<Found>& found) const {
    const unsigned char* end = marks_.data() + columns_;
    for (const unsigned char* mark = marks_.data();
         (mark = static_cast<const unsigned char*>(std::memchr(mark, 1, end - mark))) != nullptr; ++mark) {
      const Index column = mark - marks_.data();
      const Cell node{plane, row, column + 1};
      const float ratio = d_ == 2 ? promise<2>(node, floor_[column]) : promise<3>(node, floor_[column]);
      // With few digits, so that rounding has no say in the order.
      if (ratio > 0) found.emplace_back(-(std::bit_cast<std::int32_t>(ratio) >> 8), image_.at(node));
    }
  }

  const PixelGrid& image_;
  const std::array<GridAxis, 3>& axes_;
  const NoiseMap& noise_;
  Index d_, columns_;
  double sign_, least_;
  /// The kernel's deviation along each axis, in steps.
  std::array<double, 3> scales_{};
  /// Of a node and of its two neighbours along each axis, in its bend.
  std::vector<float> weights_{0};
  std::vector<float> bends_, floor_;
  std::vector<unsigned char> marks_;
};

}  // namespace

Vector crest_nodes(const PixelGrid& image, double sign, const Point& deviations, const NoiseMap& noise,
                   double least) {
  const std::array<GridAxis, 3>& axes = image.axes();
  if (axes[2].count < 3) return {};
  std::vector<std::vector<Found>> strips(divide_up(axes[1].count, kStrip));
  parallel(length(strips), 1, [&](Chunks& chunks) {
    Scanner scanner(image, sign, deviations, noise, least);
    for (Range strip; chunks.next(strip);) scanner.scan(strip.begin * kStrip, strips[strip.begin]);
  });
  std::vector<Index> nodes;
  Vector keys;
  for (const auto& some : strips) {
    for (const auto& [key, node] : some) {
      keys.push_back(key);
      nodes.push_back(node);
    }
  }
  Vector starts;
  starts.reserve(nodes.size() * image.ndim());
  for (const Index i : ascending_order(keys)) {
    const Index node = nodes[i];
    const Index row = node / axes[2].count;
    const std::array x{axes[0].place(row / axes[1].count), axes[1].place(row % axes[1].count),
                       axes[2].place(node % axes[2].count)};
    append(starts, &x[3 - image.ndim()], image.ndim());
  }
  return starts;
}

}  // namespace stableridge::core
