#include "stableridge/fields/image.hpp"

#include <numbers>

#include "stableridge/fields/window.hpp"

namespace stableridge::core {
namespace {

/// Bandwidths to each side, where the kernel has fallen to 10⁻¹⁴; and to 10⁻⁵, for an estimate.
constexpr double kReach = 8;
constexpr double kRoughReach = 4.8;
/// A level gives only densities, which lose under 10⁻⁷ of the pixels' range beyond this.
constexpr double kLevelReach = 5.6;
/// The field is undefined deep in a hole, where less than this share of the usual pixels is valid.
constexpr double kLeastSupport = 0.25;
/// With pixels this many bandwidths apart or less, the kernel's sum ripples by under 10⁻¹⁵.
constexpr double kFineStep = 0.7;

class ImageProbe final : public Probe {
 public:
  ImageProbe(const Image& image, bool log)
      : image_(image), pixels_(image.pixels()), d_(image.ndim()), log_(log) {}

  bool evaluate(const double* x, Index order) override {
    return smooth(x, order, image_.of_level() ? kLevelReach : kReach);
  }
  bool evaluate_roughly(const double* x, Index order) override { return smooth(x, order, kRoughReach); }

 private:
  bool smooth(const double* x, Index order, double reach) {
    rows_ = order + 1;
    even_ = pixels_.whole();
    even_share_ = 1;
    for (Index a = 3 - d_; a < 3; ++a) {
      if (!place_window(a, x[a + d_ - 3], reach)) return false;
    }
    contract(image_.frugal() ? nullptr : pixels_.table().values.data(), sum_);
    if (!even_) {
      const double full = weigh_window();
      if (!pixels_.whole()) contract(pixels_.table().mask.data(), support_);
      if (!(support_.at(0, 0, 0) > kLeastSupport * pixels_.valid_share * full)) return false;
      sum_.divide(support_, order);
    }
    jet.prepare(d_, order);
    sum_.write(jet);
    for (Index j = 0; even_ && j <= order; ++j) multiply(jet.tensors[j], even_share_);
    jet.value() += pixels_.background;
    return jet.finish(log_);
  }

  /// False beyond the outer edge of the outer pixels.
  bool place_window(Index axis, double x, double reach) {
    const double place = x / pixels_.spacing[axis];
    const auto last = static_cast<double>(pixels_.shape[axis] - 1);
    if (!(place >= -0.5 && place <= last + 0.5)) return false;
    double step = pixels_.spacing[axis] / image_.deviation(axis);
    if (pixels_.blur[axis] > 0) step /= std::sqrt(1 - pixels_.blur[axis] * square(step));
    const double pixels = std::max(1.0, reach / step);
    even_ = even_ && step <= kFineStep && place >= pixels && place + pixels <= last;
    even_share_ *= step / std::sqrt(2 * std::numbers::pi);
    first_[axis] = -floor_index(-std::max(0.0, place - pixels));
    count_[axis] = floor_index(std::min(last, place + pixels)) - first_[axis] + 1;
    taps_[axis].resize(count_[axis] * kTaps);
    gaussian_.fill((static_cast<double>(first_[axis]) - place) * step, step, count_[axis],
                   taps_[axis].data());
    return true;
  }

  /// Null stands for the borrowed floats.
  void contract(const double* table, Partials& out) {
    const Cell& shape = pixels_.shape;
    const Index width = round_up(count_[2], kPad);
    const Index layer = rows_ * width;
    layers_.assign(count_[0] * layer, 0.0);
    for (Index i = 0; i < count_[0]; ++i) {
      const Index corner = ((first_[0] + i) * shape[1] + first_[1]) * shape[2] + first_[2];
      if (table != nullptr)
        contract_axis(taps_[1].data(), rows_, count_[1], table + corner, shape[2], width, &layers_[i * layer],
                      width);
      for (Index r = 0; r < rows_ && table == nullptr; ++r)
        kernels().add_float_rows(pixels_.floats + corner, shape[2], &taps_[1][r], count_[1], count_[2],
                                 pixels_.sign * pixels_.background, &layers_[i * layer + r * width]);
      if (count_[0] * count_[1] * width > (1 << 16)) checkpoint();
    }
    if (table == nullptr && pixels_.sign < 0) multiply(layers_, -1);
    if (d_ == 3) {
      reduced_.assign(rows_ * layer, 0.0);
      contract_axis(taps_[0].data(), rows_, count_[0], layers_.data(), layer, layer, reduced_.data(), layer);
    }
    out.clear(d_, rows_);
    out.add_last_axis(d_ == 3 ? reduced_.data() : layers_.data(), width, count_[2], taps_[2].data());
  }

  /// Sets support_ as if every pixel were valid, when it is a product over the axes. Returns its value.
  double weigh_window() {
    std::array<std::array<double, kTaps>, 3> sums{{{d_ == 2 ? 1.0 : 0.0}}};
    for (Index a = 3 - d_; a < 3; ++a) {
      for (Index i = 0; i < count_[a]; ++i) add_scaled(sums[a].data(), 1, &taps_[a][i * kTaps], kTaps);
    }
    support_.clear(d_, rows_);
    for_cells({}, {d_ == 3 ? rows_ - 1 : 0, rows_ - 1, rows_ - 1}, [&](const Cell& r) {
      support_.at(r[0], r[1], r[2]) = sums[0][r[0]] * sums[1][r[1]] * sums[2][r[2]];
    });
    return support_.at(0, 0, 0);
  }

  const Image& image_;
  const Pixels& pixels_;
  Index d_;
  bool log_;
  GaussianTaps gaussian_{1};
  Index rows_ = 0;
  // In a whole window of fine pixels, the kernel sums to a constant, whose inverse is even_share_.
  bool even_ = false;
  double even_share_ = 1;
  Cell first_{}, count_{1, 1, 1};
  std::array<Vector, 3> taps_;
  Vector layers_, reduced_;
  Partials sum_, support_;
};

}  // namespace

std::unique_ptr<Probe> Image::probe(bool log) const { return std::make_unique<ImageProbe>(*this, log); }

}  // namespace stableridge::core
