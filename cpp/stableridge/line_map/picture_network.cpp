// Each layer makes its rows when the next one asks for them, and keeps only the last few. So the memory does
// not grow with the picture's height, and a row is used while it is still in the cache.
#include "stableridge/line_map/picture_network.hpp"

#include <deque>

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

/// The picture is filled up with missing pixels to a multiple of this.
constexpr Index kCoarsest = 16;
/// The deeper layers run up to so many of the picture's rows ahead of a connection that skips them.
constexpr Index kLag = 128;
/// A thread must first make that many rows again, so it gets no fewer than this.
constexpr Index kLeastBand = 192;

/// The rows of one layer's result, with the channels of a pixel side by side. Beyond its edges are zeros.
class Tensor {
 public:
  using Make = std::function<void(Index row, float* out)>;

  Tensor(Index height, Index width, Index depth, Make make)
      : rows(height), columns(width), channels(depth), make_(std::move(make)) {}

  /// It holds until `kept` other rows have been asked for.
  const float* operator[](Index row) {
    // The loops work on whole blocks of pixels, and may take four steps for each.
    const Index size = (columns + 4 * kConvolvedPixels + 6) * channels;
    values_.resize((kept + 1) * size);
    held_.resize(kept, -1);
    if (row < 0 || row >= rows) return &values_[kept * size + channels];
    float* slot = &values_[row % kept * size + channels];
    if (held_[row % kept] != row) {
      make_(row, slot);
      std::fill_n(slot + columns * channels, 5 * channels, 0.0F);
      held_[row % kept] = row;
    }
    return slot;
  }

  Index rows, columns, channels;
  Index kept = 3;

 private:
  Make make_;
  std::vector<float> values_;
  std::vector<Index> held_;
};

/// One thread's layers.
class Pass {
 public:
  Pass(const Layers& layers, const std::array<FloatSheet, 2>& details, bool wide) : next_(layers.data()) {
    std::vector<Tensor*> skips{&convolved(convolved(folded(details)))};
    while (next_->stride == 2) {
      skips.back()->kept = kLag >> length(skips);
      skips.push_back(&convolved(convolved(*skips.back())));
    }
    Tensor* deep = &convolved(*skips.back());
    for (skips.pop_back(); !skips.empty(); skips.pop_back())
      deep = &convolved(joined(*skips.back(), convolved(*deep, false)));
    next_ += wide ? 1 : 0;
    convolved(*deep, false);
  }

  Tensor& result() { return tensors_.back(); }

 private:
  /// Each square of 2 × 2 pixels becomes one, with their two details and whether they are there at all.
  Tensor& folded(const std::array<FloatSheet, 2>& details) {
    const Index columns = round_up(details[0].columns, kCoarsest) / 2;
    return tensors_.emplace_back(round_up(details[0].rows, kCoarsest) / 2, columns, 12,
                                 [&, columns](Index row, float* out) {
                                   std::fill_n(out, 12 * columns, 0.0F);
                                   for (Index y = 2 * row; y < std::min(2 * row + 2, details[0].rows); ++y) {
                                     for (Index x = 0; x < details[0].columns; ++x) {
                                       if (std::isnan(details[0][y][x])) continue;
                                       float* pixel = out + 12 * (x >> 1) + 2 * (y & 1) + (x & 1);
                                       pixel[0] = details[0][y][x];
                                       pixel[4] = details[1][y][x];
                                       pixel[8] = 1;
                                     }
                                   }
                                 });
  }

  Tensor& convolved(Tensor& in, bool rectified = true) {
    const Layer& layer = *next_++;
    const Index columns = in.columns / layer.stride;
    const float least = rectified ? 0 : std::numeric_limits<float>::lowest();
    if (layer.in_fours) return convolved_in_fours(layer, in, least);
    return tensors_.emplace_back(in.rows / layer.stride, columns, layer.outputs,
                                 [&, columns, least](Index row, float* out) {
                                   Convolution job{{},
                                                   layer.side,
                                                   layer.side * layer.inputs,
                                                   layer.stride * layer.inputs,
                                                   columns,
                                                   layer.outputs,
                                                   layer.weights.data(),
                                                   layer.biases.data(),
                                                   least,
                                                   out};
                                   for (Index k = 0, back = layer.side / 2; k < layer.side; ++k)
                                     job.rows[k] = in[layer.stride * row + k - back] - back * layer.inputs;
                                   kernels().convolve(job);
                                 });
  }

  Tensor& convolved_in_fours(const Layer& layer, Tensor& in, float least) {
    const Index fours = divide_up(in.columns, 4);
    const Index step = (fours + 1) * in.channels;
    Tensor& parts =
        tensors_.emplace_back(in.rows, 6 * (fours + 1), in.channels, [&, fours, step](Index row, float* out) {
          kernels().split_fours(in[row] - in.channels, fours, in.channels, step, out);
        });
    in.kept = 1;  // nothing else reads it
    return tensors_.emplace_back(
        in.rows, in.columns, layer.outputs, [&, fours, step, least](Index row, float* out) {
          Convolution job{
              {},    3,  in.channels, step, fours, layer.outputs, layer.weights.data(), layer.biases.data(),
              least, out};
          for (Index k = 0; k < 3; ++k) job.rows[k] = parts[row + k - 1];
          kernels().convolve_fours(job);
        });
  }

  /// The sum of one tensor and of another at half its resolution.
  Tensor& joined(Tensor& fine, Tensor& coarse) {
    return tensors_.emplace_back(fine.rows, fine.columns, fine.channels, [&](Index row, float* out) {
      // In this order, since making the coarse row moves the fine tensor on.
      const float* wide = coarse[row / 2];
      const float* own = fine[row];
      const Index depth = fine.channels;
      for (Index x = 0; x < fine.columns; ++x)
        std::transform(own + x * depth, own + (x + 1) * depth, wide + x / 2 * depth, out + x * depth,
                       std::plus());
    });
  }

  const Layer* next_;
  std::deque<Tensor> tensors_;
};

}  // namespace

void mark_picture(const Layers& layers, const std::array<FloatSheet, 2>& details, bool wide,
                  const MarkedRows& take) {
  const Index rows = details[0].rows;
  const Index columns = details[0].columns;
  const Index band = round_up(std::max(kLeastBand, divide_up(rows, job_threads())), 2);
  parallel(rows, band, [&](Chunks& chunks) {
    Pass pass(layers, details, wide);
    std::array<std::vector<float>, 2> results;
    results.fill(std::vector<float>(columns));
    for (Range range; chunks.next(range);) {
      for (Index row = range.begin; row < range.end; ++row) {
        checkpoint();
        if (!wide) report_share(0.9 / static_cast<double>(rows));
        const float* squares = pass.result()[row / 2] + 2 * (row & 1);
        for (Index x = 0; x < columns; ++x) {
          results[0][x] = squares[8 * (x >> 1) + (x & 1)];
          results[1][x] = squares[8 * (x >> 1) + (x & 1) + 4];
        }
        take(row, results[0].data(), results[1].data());
      }
    }
  });
}

}  // namespace stableridge::core
