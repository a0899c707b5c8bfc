#include "stableridge/images/pixel_level.hpp"

#include <optional>

namespace stableridge::core {
namespace {

/// The level is undefined where less of the kernel than this is on valid pixels.
constexpr double kLeastSupport = 0.4;

/// The image less its ground.
class Relief {
 public:
  Relief(const PixelLevel& level, const Point& units) : level_(level), image_(level.grids->image, units) {
    if (!level.grids->ground.empty()) ground_.emplace(level.grids->ground, units);
    if (!level.grids->support.empty()) support_.emplace(level.grids->support, units);
  }

  /// The kernel's share on valid pixels, over the usual one, or 0 where the level is undefined.
  double support(const double* x) {
    const Pixels& pixels = level_.pixels();
    for (Index a = 3 - pixels.ndim; a < 3; ++a) {
      const double place = x[a + pixels.ndim - 3] / pixels.spacing[a];
      if (!(place >= -0.5 && place <= static_cast<double>(pixels.shape[a]) - 0.5)) return 0;
    }
    const double share = support_ ? support_->value(x) / pixels.usual_share : 1.0;
    return share < kLeastSupport ? 0.0 : std::min(share, 1.0);
  }

  /// Writes the derivatives of the given order, 1 to 3, as a full tensor.
  template <class Size>
  void write(Size d, Index order, double* out) const {
    const auto at = [&](Index i) { return (*own_)[i] - (*under_)[i]; };
    for (Index a = 3 - d; a < 3; ++a) {
      if (order == 1) *out++ = at(kPartial[a]);
      for (Index b = 3 - d; b < 3 && order > 1; ++b) {
        if (order == 2) *out++ = at(kPartial[a] + kPartial[b]);
        for (Index c = 3 - d; c < 3 && order > 2; ++c) *out++ = at(kPartial[a] + kPartial[b] + kPartial[c]);
      }
    }
  }

  /// Returns the image's own height. `order` is 2 or 3.
  double locate(const double* x, Index order) {
    own_ = &image_.partials(x, order);
    static constexpr SplinePartials kLevel{};
    under_ = ground_ ? &ground_->partials(x, order) : &kLevel;
    return (*own_)[0];
  }

  double height(const double* x) { return image_.value(x); }
  void estimate_heights(const double* x, const double* way, std::span<const double> factors,
                        double* out) const {
    image_.rough_values(x, way, factors, out);
  }

 private:
  const PixelLevel& level_;
  GridReader image_;
  std::optional<GridReader> ground_, support_;
  const SplinePartials* own_ = nullptr;
  const SplinePartials* under_ = nullptr;
};

template <Index D>
class PixelGauge final : public Gauge {
 public:
  explicit PixelGauge(const PixelLevel& level)
      : Gauge(D), noise_(level.grids->noise.get()), relief_(level, level.deviations) {}

  bool read(const double* x) override {
    const double support = relief_.support(x);
    if (support == 0) return false;
    height = relief_.locate(x, 2);
    relief_.write(std::integral_constant<Index, D>(), 1, gradient.data());
    relief_.write(std::integral_constant<Index, D>(), 2, hessian.data());
    noise = support < 1 ? noise_->at(x) / std::sqrt(support) : noise_->at(x);
    return true;
  }

  void read_heights(const double* x, const double* way, std::span<const double> factors,
                    double* out) override {
    for (const double factor : factors) {
      std::array<double, D> place{};
      for (Index a = 0; a < D; ++a) place[a] = x[a] + factor * way[a];
      *out++ = relief_.height(place.data());
    }
  }

  void estimate_heights(const double* x, const double* way, std::span<const double> factors,
                        double* out) override {
    relief_.estimate_heights(x, way, factors, out);
  }

 private:
  const NoiseMap* noise_;
  Relief relief_;
};

class ReliefProbe final : public Probe {
 public:
  ReliefProbe(const PixelLevel& level, const Point& units) : ndim_(units.size()), relief_(level, units) {}

  bool evaluate(const double* x, Index order) override {
    if (relief_.support(x) == 0) return false;
    jet.prepare(ndim_, order);
    jet.value() = relief_.locate(x, 3);
    for (Index j = 1; j <= order; ++j)
      with_size(ndim_, [&](auto d) { relief_.write(d, j, jet.tensors[j].data()); });
    return jet.finish(false);
  }

 private:
  Index ndim_;
  Relief relief_;
};

class ReliefField final : public Field {
 public:
  explicit ReliefField(const PixelLevel& level)
      : Field(Space::open(level.space().ndim()), level.bandwidth()), level_(level) {}

  std::unique_ptr<Probe> probe(bool /*log*/) const override {
    return std::make_unique<ReliefProbe>(level_, Point(Vector(ndim(), scale()).data(), ndim()));
  }

 private:
  const PixelLevel& level_;
};

}  // namespace

PixelLevel::PixelLevel(std::shared_ptr<const Pixels> pixels, double bandwidth)
    : Level(Space::open(pixels->ndim), bandwidth), exact_(std::move(pixels), bandwidth, kSharpest) {
  for (Index a = 0; a < deviations.size(); ++a) deviations[a] = exact_.deviation(3 - deviations.size() + a);
  tolerance = 1e-3;
}

std::unique_ptr<Gauge> PixelLevel::gauge() const {
  if (space().ndim() == 2) return std::make_unique<PixelGauge<2>>(*this);
  return std::make_unique<PixelGauge<3>>(*this);
}

void PixelLevel::with_ridge_field(Index /*evaluations*/, const Work& work) const { work(ReliefField(*this)); }

}  // namespace stableridge::core
