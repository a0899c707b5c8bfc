// A segmentation as runs of equal pixels along its rows, which take far less memory than the pixels.
#pragma once

#include <span>

#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {

/// The number of one of an image's distinct values.
using Code = std::int32_t;

/// Its pixels are those from the end of the run before, in the same row, up to its own end.
struct PixelRun {
  std::int32_t end;
  Code code;
};

class Runs {
 public:
  /// The ground's code.
  static constexpr Code kGround = 0;

  /// The runs of each row in turn.
  Runs(Ruler within, std::vector<PixelRun> all);

  Index rows() const { return length(firsts_) - 1; }
  std::span<const PixelRun> row(Index number) const {
    return {runs.data() + firsts_[number], runs.data() + firsts_[number + 1]};
  }
  /// Beyond the image all is ground.
  Code at(const Cell& cell) const;
  Code at(const Position& x) const { return at(ruler.nearest(x)); }
  /// The share of an object at a place, interpolated linearly between the pixels.
  double share(Code code, const Position& x) const;

  /// Calls `visit(first cell, size, code)` for each run that is not ground.
  template <class Visit>
  void each_object(const Visit& visit) const {
    for (Index number = 0; number < rows(); ++number) {
      for (Index begin = 0; const auto& [end, code] : row(number)) {
        if (code != kGround)
          visit(Cell{number / ruler.shape[1], number % ruler.shape[1], begin}, end - begin, code);
        begin = end;
      }
    }
  }

  /// Calls `visit(voxel)` for each pixel that is not ground. The box holds them all.
  template <class Visit>
  void each_voxel(const VoxelBox& box, const Visit& visit) const {
    each_object([&](const Cell& first, Index size, Code /*code*/) {
      for (Voxel voxel = box.at(first), end = voxel + size; voxel < end; ++voxel) visit(voxel);
    });
  }

  /// Calls `visit(a, b, count)` for the runs that have so many pairs of pixels one `step` apart. They are
  /// numbered as in `runs`.
  template <class Visit>
  void each_contact(const Cell& step, const Visit& visit) const {
    for (Index number = 0; number < rows(); ++number) {
      const Cell other{number / ruler.shape[1] + step[0], number % ruler.shape[1] + step[1], 0};
      if (!ruler.holds(other)) continue;
      Index a = firsts_[number];
      Index b = firsts_[other[0] * ruler.shape[1] + other[1]];
      const Index last = ruler.shape[2] - std::max<Index>(0, step[2]);
      for (Index x = std::max<Index>(0, -step[2]); x < last;) {
        while (runs[a].end <= x) ++a;
        while (runs[b].end <= x + step[2]) ++b;
        const Index end = std::min<Index>(runs[a].end, runs[b].end - step[2]);
        visit(a, b, end - x);
        x = end;
      }
    }
  }

  /// For each axis, whether the objects' pixels trail off further towards its start than towards its end.
  std::array<bool, 3> leaning() const;
  Runs flipped(const std::array<bool, 3>& axes) const;

  /// With ground in place of the objects that are not kept, and with the closed cavities of a solid filled.
  Runs only(const std::vector<bool>& kept) const;

  Ruler ruler;
  std::vector<PixelRun> runs;

 private:
  void fill_cavities();

  std::vector<Index> firsts_{0};
};

/// Sets of objects, each as a flag for each code. No two in a set touch, so it can be traced as one mask.
std::vector<std::vector<bool>> sets_apart(const Runs& runs);

}  // namespace stableridge::core
