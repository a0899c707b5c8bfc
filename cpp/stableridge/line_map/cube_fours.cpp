#include "stableridge/line_map/cube_fours.hpp"

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

/// A thread takes so many rows through all the planes, and keeps three planes of them in its cache.
constexpr Index kBand = 16;
constexpr Index kBatch = kConvolvedPixels;

/// One thread's means of convolving bands of rows.
class Band {
 public:
  Band(const Layer& layer, const Features& in, const Sites& sites, Features& out)
      : layer_(layer),
        in_(in),
        sites_(sites),
        out_(out),
        fours_(divide_up(sites.shape[2], 4)),
        step_(round_up(layer.inputs, kFloatPad)),
        slots_((kBand + 2) * fours_),
        numbers_(3 * slots_),
        parts_((3 * slots_ + 1) * 6 * step_),
        six_(6 * layer.inputs + kFloatPad),
        results_(4 * kBatch * layer.outputs) {}

  void convolve(Range rows) {
    rows_ = rows;
    for (Index z = -1; z <= sites_.shape[0]; ++z) {
      checkpoint();
      split(z);
      if (z > 0) convolve_plane(z - 1);
    }
  }

 private:
  /// Where a four's number is kept. That is its row of `parts_`, or 0 if it has only zeros.
  std::int32_t& number(Index z, Index y, Index four) {
    return numbers_[(z + 1) % 3 * slots_ + (y - rows_.begin + 1) * fours_ + four];
  }

  /// The numbers of a four's cubes, between those of the two beside it.
  std::array<std::int32_t, 6> cubes(Index z, Index y, Index four) const {
    std::array<std::int32_t, 6> found{};
    const std::int32_t* first = sites_.row(z, y) + 4 * four;
    if (four + 1 < fours_) {
      std::copy_n(first, 6, found.begin());
    } else {
      std::copy_n(first, sites_.shape[2] + 2 - 4 * four, found.begin());
    }
    return found;
  }

  void split(Index z) {
    auto next = static_cast<std::int32_t>(1 + (z + 1) % 3 * slots_);
    for (Index y = rows_.begin - 1; y <= rows_.end; ++y) {
      for (Index four = 0; four < fours_; ++four) {
        const std::array own = cubes(z, y, four);
        const bool awake = (own[0] | own[1] | own[2] | own[3] | own[4] | own[5]) != 0;
        number(z, y, four) = awake ? next : 0;
        if (!awake) continue;
        // Cubes that follow each other in a row do so among the features.
        const bool whole = own[0] != 0 && own[5] == own[0] + 5 && own[5] + 1 < in_.rows;
        for (Index i = 0; i < 6 && !whole; ++i) std::copy_n(in_[own[i]], in_.columns, &six_[i * in_.columns]);
        loops_.split_fours(whole ? in_[own[0]] : six_.data(), 1, in_.columns, step_,
                           &parts_[6 * step_ * next++]);
      }
    }
  }

  void convolve_plane(Index z) {
    for (Index y = rows_.begin; y < rows_.end; ++y) {
      for (Index four = 0; four < fours_; ++four) {
        if (number(z, y, four) == 0) continue;
        const std::array own = cubes(z, y, four);
        if ((own[1] | own[2] | own[3] | own[4]) == 0) continue;
        std::copy_n(&own[1], 4, &targets_[4 * waiting_]);
        for (Index k = 0; k < 9; ++k)
          sources_[k * kBatch + waiting_] = number(z + k / 3 - 1, y + k % 3 - 1, four);
        if (++waiting_ == kBatch) flush();
      }
    }
    if (waiting_ > 0) flush();
  }

  void flush() {
    loops_.convolve_cube_fours({{parts_.data()},
                                9,
                                layer_.inputs,
                                step_,
                                kBatch,
                                layer_.outputs,
                                layer_.weights.data(),
                                layer_.biases.data(),
                                0,
                                results_.data()},
                               sources_.data());
    for (Index i = 0; i < 4 * waiting_; ++i) {
      if (targets_[i] != 0) std::copy_n(&results_[i * out_.columns], out_.columns, out_[targets_[i]]);
    }
    waiting_ = 0;
  }

  const Layer& layer_;
  const Features& in_;
  const Sites& sites_;
  Features& out_;
  const Kernels& loops_ = kernels();
  /// The fours of a row, the values in a part of one, and the fours of a band's plane.
  Index fours_, step_, slots_;
  Range rows_{};
  std::vector<std::int32_t> numbers_;
  std::vector<float> parts_, six_, results_;
  /// Of the fours that wait for their batch: what they are made of, and their cubes.
  std::array<std::int32_t, 9 * kBatch> sources_{};
  std::array<std::int32_t, 4 * kBatch> targets_{};
  Index waiting_ = 0;
};

}  // namespace

Features convolved_in_fours(const Layer& layer, const Features& in, const Sites& sites) {
  Features out(sites.size() + 1, layer.outputs);
  parallel(sites.shape[1], kBand, [&](Chunks& chunks) {
    Band band(layer, in, sites, out);
    for (Range rows; chunks.next(rows);) {
      band.convolve(rows);
      report_share(static_cast<double>(rows.end - rows.begin) /
                   static_cast<double>(kLayerTurns * sites.shape[1]));
    }
  });
  return out;
}

}  // namespace stableridge::core
