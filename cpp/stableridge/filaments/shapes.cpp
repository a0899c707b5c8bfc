#include "stableridge/filaments/shapes.hpp"

#include <array>
#include <numbers>

namespace stableridge::core {
namespace {

using std::numbers::pi;

/// exp(−x)·I₀(x), to six digits.
double scaled_bessel(double x) {
  if (x > 15) return (1 + (1 + (4.5 + 37.5 / x / 8) / x / 8) / x / 8) / std::sqrt(2 * pi * x);
  double sum = 1;
  double term = 1;
  for (double k = 1; term > 1e-9 * sum; ++k) sum += term *= square(x / (2 * k));
  return sum * std::exp(-x);
}

double blurred_wall(double r, double radius, double blur) {
  return std::exp(-square((r - radius) / blur) / 2) * scaled_bessel(r * radius / square(blur)) /
         (2 * pi * square(blur));
}

double radius_of(Core core, double hardness) {
  return std::sqrt(hardness * (core == Core::kBand ? 3 : (core == Core::kDisc ? 4 : 2)));
}

/// At a distance `r`, if the blur has the deviation `soft`, which is from 0 to 1.
double value_of(Core core, double soft, double r) {
  const double radius = std::max(radius_of(core, 1 - square(soft)), 1e-4);
  const double unit = std::numbers::sqrt2 * soft;
  if (core == Core::kBand)
    return (std::erf((r + radius) / unit) - std::erf((r - radius) / unit)) / (4 * radius);
  if (core == Core::kWall) return blurred_wall(r, radius, soft);
  // The mean of a disc's chords, each blurred along itself, by Gauss and Chebyshev's rule.
  constexpr Index kChords = 24;
  double sum = 0;
  for (Index i = 0; i < kChords; ++i) {
    const double angle = pi * (static_cast<double>(i) + 0.5) / kChords;
    const double half = radius * std::sin(angle);
    const double away = (r - radius * std::cos(angle)) / unit;
    if (std::abs(away) < 5) sum += half * std::exp(-square(away)) * std::erf(half / unit);
  }
  return sum * std::sqrt(pi) / kChords / unit / (pi * square(radius));
}

/// One core's values, over the softness and the distance.
class Table {
 public:
  explicit Table(Core core) {
    for (Index i = 0; i < kRows * kColumns; ++i) {
      const Index row = i / kColumns;
      values_[i] = value_of(core, kLeastSoft + kRowStep * static_cast<double>(row),
                            kColumnStep * static_cast<double>(i % kColumns));
    }
  }

  void sample(double soft, double step, std::span<double> out) const {
    const double place = std::clamp((soft - kLeastSoft) / kRowStep, 0.0, kRows - 1.001);
    const double* low = &values_[floor_index(place) * kColumns];
    const double up = place - std::floor(place);
    for (Index i = 0; i < length(out); ++i) {
      const double at = std::min(static_cast<double>(i) * step / kColumnStep, kColumns - 1.001);
      const auto column = static_cast<Index>(at);
      const auto between = [&](Index k) { return low[k] + up * (low[k + kColumns] - low[k]); };
      out[i] = between(column) + (at - static_cast<double>(column)) * (between(column + 1) - between(column));
    }
  }

 private:
  /// A profile's steps cannot show a sharper edge than this.
  static constexpr double kLeastSoft = 0.15;
  static constexpr Index kRows = 35;
  static constexpr double kRowStep = (1 - kLeastSoft) / (kRows - 1);
  static constexpr Index kColumns = 121;
  static constexpr double kColumnStep = 1.0 / 24;

  std::array<double, kRows * kColumns> values_{};
};

template <Core Form>
const Table& table() {
  static const Table kTable(Form);
  return kTable;
}

}  // namespace

Shape::Shape(Core form, double share) : core(form), hardness(share), width(2 * radius_of(core, hardness)) {
  if (core == Core::kWall || hardness == 1) {
    peak = core == Core::kBand ? 1 / width : 4 / (pi * square(width));
    return;
  }
  const double soft = std::sqrt(1 - hardness);
  peak = value_of(core, soft, 0);
  double low = 0;
  double high = 3;
  for (Index round = 0; round < 30; ++round) {
    const double middle = (low + high) / 2;
    (2 * value_of(core, soft, middle) > peak ? low : high) = middle;
  }
  width = low + high;
}

void Shape::sample(double blurred, double step, std::span<double> out) const {
  if (hardness > 0) {
    const Table& values = core == Core::kBand
                              ? table<Core::kBand>()
                              : (core == Core::kDisc ? table<Core::kDisc>() : table<Core::kWall>());
    return values.sample(std::sqrt(1 - hardness * (1 - blurred)), step, out);
  }
  // The ratio of each value to the last falls by a constant factor.
  double ratio = std::exp(-square(step) / 2);
  const double factor = square(ratio);
  double value = peak;
  for (double& entry : out) {
    entry = value;
    value = value > 1e-30 ? value * ratio : 0.0;
    ratio = ratio > 1e-30 ? ratio * factor : 0.0;
  }
}

std::span<const Shape> shapes_in(Index ndim) {
  const auto softened = [](Core core) {
    std::vector<Shape> shapes;
    for (const double hardness : {0.0, 0.5, 0.7, 0.85, 0.95, 1.0}) shapes.emplace_back(core, hardness);
    if (core == Core::kDisc) shapes.insert(shapes.end(), {{Core::kWall, 0.9}, {Core::kWall, 1.0}});
    return shapes;
  };
  static const std::array kShapes{softened(Core::kBand), softened(Core::kDisc)};
  return kShapes[ndim - 2];
}

}  // namespace stableridge::core
